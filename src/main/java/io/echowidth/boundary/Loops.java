package io.echowidth.boundary;

import io.echowidth.geometry.Layout;
import io.echowidth.geometry.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Transverse currents that circulate without leaving charge. On a body much smaller than the
 * wavelength their equations are (ka)² times weaker than the rest, and would drown in the rounding
 * of the charge terms if they were sums of shared functions. So each gets an unknown of its own, in
 * place of one shared function.
 */
final class Loops {
  private static final double SMALL = 0.05;

  /** A constant current on one carrier, by its place in its wall's list. */
  record Leg(int edge, int carrier, double value) {}

  /** A loop; no other loop flows along its {@code own} leg. */
  record Loop(Leg own, List<Leg> legs) {}

  private Loops() {}

  /** The independent loops, or none on a body too large to need them. */
  static List<Loop> find(Regions regions) {
    Layout layout = regions.context().layout();
    if (regions.wave().transverse() * layout.bounds().diagonal() > SMALL) {
      return List.of();
    }
    Map<Leg, Integer> numbers = new LinkedHashMap<>();
    List<Map<Integer, Double>> rows = new ArrayList<>();
    for (Vertex vertex : layout.vertices()) {
      Junction junction = new Junction(regions, vertex);
      List<Integer> own = new ArrayList<>();
      for (Junction.Terminal terminal : junction.terminals()) {
        Leg leg = new Leg(terminal.edge(), terminal.carrier(), 1);
        numbers.putIfAbsent(leg, numbers.size());
        own.add(numbers.getOrDefault(leg, -1));
      }
      for (Map<Integer, Double> law : junction.laws()) {
        Map<Integer, Double> row = new HashMap<>();
        law.forEach((terminal, coefficient) -> row.put(own.get(terminal), coefficient));
        rows.add(row);
      }
    }
    List<Leg> units = List.copyOf(numbers.keySet());
    List<Loop> loops = new ArrayList<>();
    for (NullSpace.Solution solution : NullSpace.of(rows, units.size())) {
      List<Leg> legs = new ArrayList<>();
      solution
          .values()
          .forEach(
              (leg, value) ->
                  legs.add(new Leg(units.get(leg).edge(), units.get(leg).carrier(), value)));
      loops.add(new Loop(units.get(solution.free()), legs));
    }
    return loops;
  }
}
