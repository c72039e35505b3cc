package io.echowidth.store;

import io.echowidth.result.Analysis;
import java.util.Optional;

/** Keeps the solves of an interpolated sweep, so that a resumed run need not repeat them. */
public interface Samples {
  /** Keeps nothing. */
  Samples NONE =
      new Samples() {
        @Override
        public Optional<Analysis> find(int part, double frequency) {
          return Optional.empty();
        }

        @Override
        public void keep(int part, Analysis sample) {}
      };

  /** A sweep whose polarizations are sampled apart has a part for each, counted from 0. */
  Optional<Analysis> find(int part, double frequency);

  /** Takes one that has no near field. */
  void keep(int part, Analysis sample);
}
