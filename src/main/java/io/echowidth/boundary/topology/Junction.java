package io.echowidth.boundary.topology;

import io.echowidth.field.Component;
import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Kirchhoff's law at a vertex. In each region's wedge, with the sheets that lie within it, as much
 * transverse current leaves as arrives; electric current may also flow into the ground, or through
 * a {@link PointContact}.
 */
public final class Junction {
  /** One transverse current, by its place in its wall's list, at one end of that wall. */
  public record Terminal(int edge, int current, boolean outgoing) {}

  private final List<Terminal> terminals = new ArrayList<>();
  private final List<Map<Integer, Double>> laws = new ArrayList<>();

  public Junction(MediumRegions regions, Vertex vertex) {
    List<Arm> arms = regions.arms(vertex);
    for (Arm arm : arms) {
      List<EdgeCurrent> currents = regions.wall(arm).currents();
      for (int i = 0; i < currents.size(); i++) {
        if (!currents.get(i).component().isAxial()) {
          terminals.add(new Terminal(arm.edge(), i, arm.outgoing()));
        }
      }
    }
    if (terminals.isEmpty()) {
      return;
    }
    // Wedge i comes before arm i. On the ground there is one more, and the list does not wrap
    // round.
    int wedges = arms.size() + (vertex.grounded() ? 1 : 0);
    int[] run = new int[wedges];
    for (int i = 1; i < wedges; i++) {
      run[i] = run[i - 1] + (divides(regions, arms.get(i - 1)) ? 1 : 0);
    }
    int last = run[wedges - 1];
    if (!vertex.grounded() && !divides(regions, arms.getLast())) {
      Arrays.setAll(run, i -> run[i] == last ? 0 : run[i]);
    }
    List<PointContact> contacts = PointContact.at(regions, vertex, arms);
    for (int each = 0; each <= last; each++) {
      int wanted = each;
      boolean earthed = vertex.grounded() && (each == 0 || each == last);
      for (Component component :
          earthed ? List.of(Component.MT) : List.of(Component.JT, Component.MT)) {
        if (contacts.stream()
            .noneMatch(at -> at.component() == component && run[at.wedge()] == wanted)) {
          laws.add(law(regions, arms, run, each, component));
        }
      }
    }
  }

  private static boolean divides(MediumRegions regions, Arm arm) {
    return regions.before(arm) != regions.after(arm);
  }

  private Map<Integer, Double> law(
      MediumRegions regions, List<Arm> arms, int[] run, int wanted, Component component) {
    Map<Integer, Double> law = new HashMap<>();
    for (int i = 0; i < arms.size(); i++) {
      Arm arm = arms.get(i);
      int region =
          run[i] == wanted
              ? regions.before(arm)
              : run[(i + 1) % run.length] == wanted ? regions.after(arm) : MediumRegions.NONE;
      // The exterior of a cell takes any currents.
      for (int terminal = 0;
          terminal < terminals.size()
              && region != MediumRegions.NONE
              && !regions.isExterior(region);
          terminal++) {
        if (terminals.get(terminal).edge() == arm.edge()) {
          EdgeCurrent current = regions.wall(arm).currents().get(terminals.get(terminal).current());
          if (current.component() == component && current.signIn(region) != 0) {
            law.put(terminal, (arm.outgoing() ? 1.0 : -1.0) * current.signIn(region));
          }
        }
      }
    }
    return law;
  }

  public List<Terminal> terminals() {
    return terminals;
  }

  /** The independent ways for current to cross the vertex, as values at the terminals. */
  public List<NullSpace.Solution> flows() {
    List<Map<Integer, Double>> rows = new ArrayList<>();
    for (Map<Integer, Double> law : laws) {
      rows.add(new HashMap<>(law));
    }
    return NullSpace.of(rows, terminals.size());
  }

  /** Each law as coefficients of the terminals' values that sum to zero. */
  List<Map<Integer, Double>> laws() {
    return laws;
  }
}
