package io.echowidth.layer;

import io.echowidth.field.Pattern;
import io.echowidth.field.Radiators;
import io.echowidth.field.Window;
import io.echowidth.formulation.Goal;
import io.echowidth.formulation.Induced;
import java.util.ArrayList;
import java.util.List;

/** How far two sets of solutions differ in the results that a goal names. */
final class Discrepancy {
  private Discrepancy() {}

  /** The worst relative L2 difference; both lists follow {@link Goal#incidents}. */
  static double of(Goal goal, Window window, List<Induced> best, List<Induced> rivals) {
    double worst = 0;
    List<Pattern> backscatter = new ArrayList<>();
    List<Pattern> rivalBackscatter = new ArrayList<>();
    for (int i = 0; i < best.size(); i++) {
      Radiators one = best.get(i).radiators().tapered(window);
      Radiators other = rivals.get(i).radiators().tapered(window);
      if (i < goal.bistatic().size()) {
        for (List<Double> directions : List.of(goal.directions(), one.allRound())) {
          worst = Math.max(worst, between(one.patterns(directions), other.patterns(directions)));
        }
      } else {
        double phi = goal.monostatic().get(i - goal.bistatic().size()).phi();
        backscatter.add(one.pattern(phi));
        rivalBackscatter.add(other.pattern(phi));
      }
    }
    return Math.max(worst, between(backscatter, rivalBackscatter));
  }

  private static double between(List<Pattern> one, List<Pattern> other) {
    double difference = 0;
    double size = 0;
    for (int i = 0; i < one.size(); i++) {
      difference += one.get(i).minus(other.get(i)).power();
      size += Math.max(one.get(i).power(), other.get(i).power());
    }
    return difference == 0 ? 0 : Math.sqrt(difference / size);
  }
}
