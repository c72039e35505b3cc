package io.echowidth.io.problem;

import io.echowidth.io.text.LengthUnit;
import io.echowidth.io.text.Limits;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Stratum;
import io.echowidth.problem.Substance;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** Reads {@code strata} and {@code period}, and finds the key that does not suit them. */
record LayeringReader(List<Stratum> strata, OptionalDouble period) {

  static LayeringReader read(KeyReader keys, LengthUnit unit, MaterialReader materials) {
    boolean bare = !keys.has("strata") || keys.get("strata").isEmpty();
    return new LayeringReader(
        bare ? List.of() : readStrata(keys.get("strata"), unit, materials),
        keys.has("period")
            ? OptionalDouble.of(keys.get("period").positive() * unit.metres())
            : OptionalDouble.empty());
  }

  static LayeringReader of(Problem problem) {
    return new LayeringReader(problem.strata(), problem.period());
  }

  private static List<Stratum> readStrata(Value list, LengthUnit unit, MaterialReader materials) {
    List<Stratum> strata = new ArrayList<>();
    for (Value item : list.items(Limits.OBJECTS)) {
      KeyReader keys = item.named("a stratum").keys(Section.STRATUM);
      double below = keys.get("below").real() * unit.metres();
      Value material = keys.get("material");
      Substance substance = materials.read(material);
      boolean misplaced =
          !strata.isEmpty() && (below >= strata.getLast().below() || strata.getLast().isOpaque());
      strata.add(material.checked(() -> new Stratum(below, substance)));
      if (misplaced) {
        // The builder words the refusal. Asking it for every stratum would take quadratic time.
        item.checked(() -> Problem.builder().strata(strata));
      }
    }
    return strata;
  }

  void addTo(Problem.Builder problem) {
    period.ifPresent(problem::period);
    problem.strata(strata);
  }

  /**
   * Tries one key's part on a problem that is otherwise sound, so that a refusal names its line.
   */
  void admit(Value key, UnaryOperator<Problem.Builder> part) {
    if (!strata.isEmpty() || period.isPresent()) {
      Problem.Builder plain =
          Problem.builder()
              .frequency(1)
              .excitation(Excitation.planeWave(90, Polarization.TM))
              .observe(atOrigin());
      addTo(plain);
      key.checked(() -> part.apply(plain).build());
    }
  }

  /** The same for the keys of {@code observe}, with a notice of one that a period overrides. */
  void admitObservation(Value observe, Observation observation, Problem.Builder problem) {
    KeyReader keys = observe.keys(Section.OBSERVE);
    if (keys.has("monostatic")) {
      Observation echoes = atOrigin().withMonostatic(observation.monostatic());
      admit(keys.get("monostatic"), plain -> plain.observe(echoes));
    }
    if (observation.length().isPresent()) {
      Observation finite = atOrigin().withLength(observation.length().getAsDouble());
      admit(keys.get("length"), plain -> plain.observe(finite));
    }
    if (keys.has("bistatic") && period.isPresent()) {
      problem.notice(
          keys.get("bistatic").place()
              + ": bistatic has no effect with a period; the orders take the far field's place");
    }
  }

  /** A problem without objects needs a near field. */
  private static Observation atOrigin() {
    return Observation.NONE.withNearField(List.of(Point.ORIGIN));
  }
}
