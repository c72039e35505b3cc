package io.echowidth.store;

import io.echowidth.result.Analysis;
import java.util.Optional;

/** Keeps the solves of an interpolated sweep, so that a resumed run need not repeat them. */
public interface Samples {
  /** Keeps nothing. */
  Samples NONE =
      new Samples() {
        @Override
        public Optional<Analysis> find(double frequency) {
          return Optional.empty();
        }

        @Override
        public void keep(Analysis sample) {}
      };

  Optional<Analysis> find(double frequency);

  /** Takes one that has no near field. */
  void keep(Analysis sample);
}
