package io.echowidth.boundary.space;

import io.echowidth.boundary.mesh.Absorber;
import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.topology.CurrentLoops;
import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.boundary.topology.EdgeCurrent;
import io.echowidth.boundary.topology.Junction;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.boundary.topology.NullSpace;
import io.echowidth.field.Component;
import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The unknowns on a mesh. They are numbered element by element, a shared one where it is first met,
 * so that two elements meet above the diagonal only in the rows of shared unknowns.
 */
public final class FunctionSpace {
  private final List<Element> elements = new ArrayList<>();
  private final BitSet shared = new BitSet();
  private final BitSet transverse = new BitSet();
  private final List<List<Element>> byRegion = new ArrayList<>();
  private final int[] firstOfEdge;

  /** An element of each unknown, and all those of the shared ones. */
  private final int[] owners;

  private final Map<Integer, List<Element>> sharers = new HashMap<>();

  private int unknowns;

  /**
   * The value of a shared function on one current at one end of a piece, or all along it for end 0.
   */
  private record Share(int function, int current, int end, double value) {}

  public FunctionSpace(
      MediumRegions regions,
      List<CurrentLoops.Loop> loops,
      List<Piece> pieces,
      List<Absorber> absorbers) {
    firstOfEdge = new int[regions.walls().size() + 1];
    for (Piece piece : pieces) {
      firstOfEdge[piece.edge() + 1]++;
    }
    for (int edge = 1; edge < firstOfEdge.length; edge++) {
      firstOfEdge[edge] += firstOfEdge[edge - 1];
    }
    List<List<Share>> shares = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      shares.add(new ArrayList<>());
    }
    int functions = shareAtVertices(regions, shares);
    functions = shareAlongEdges(regions, pieces, shares, functions);
    loops.forEach(loop -> replaceWithLoop(loop, shares));
    int[] numbers = new int[functions];
    Arrays.fill(numbers, -1);
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      EdgeCondition wall = regions.walls().get(piece.edge());
      int twin = piece.harmonic() ? firstOfEdge[nextEdge(regions, wall)] : i;
      if (twin != i && pieces.get(twin).harmonic()) {
        numberHarmonics(piece, wall, twin);
      } else {
        number(piece.withHarmonic(false), wall, shares.get(i), numbers);
      }
    }

    for (Absorber absorber : absorbers) {
      List<PanelBasis> bases = new ArrayList<>();
      for (Component component : List.of(Component.JZ, Component.MZ)) {
        if (regions.context().fields().has(component)) {
          bases.add(
              new PanelBasis(
                  new EdgeCurrent(component, absorber.region(), MediumRegions.NONE),
                  absorber.loads().size(),
                  unknowns));
          unknowns += absorber.loads().size();
        }
      }
      elements.add(
          new Element(
              elements.size(),
              absorber.panel(),
              null,
              absorber,
              List.of(absorber.region()),
              bases));
    }
    owners = new int[unknowns];
    regions.media().forEach(medium -> byRegion.add(new ArrayList<>()));
    for (Element element : elements) {
      element.regions().forEach(region -> byRegion.get(region).add(element));
      for (PanelBasis basis : element.bases()) {
        for (int f = 0; f < basis.count; f++) {
          transverse.set(basis.unknown[f], !basis.component().isAxial());
          owners[basis.unknown[f]] = element.number();
          if (f >= basis.own) {
            sharers.computeIfAbsent(basis.unknown[f], key -> new ArrayList<>(2)).add(element);
          }
        }
      }
    }
  }

  private int shareAtVertices(MediumRegions regions, List<List<Share>> shares) {
    int function = 0;
    for (Vertex vertex : regions.context().layout().vertices()) {
      Junction junction = new Junction(regions, vertex);
      for (NullSpace.Solution flow : junction.flows()) {
        for (Map.Entry<Integer, Double> entry : flow.values().entrySet()) {
          Junction.Terminal terminal = junction.terminals().get(entry.getKey());
          int piece =
              terminal.outgoing()
                  ? firstOfEdge[terminal.edge()]
                  : firstOfEdge[terminal.edge() + 1] - 1;
          shares
              .get(piece)
              .add(
                  new Share(
                      function,
                      terminal.current(),
                      terminal.outgoing() ? -1 : 1,
                      entry.getValue()));
        }
        function++;
      }
    }
    return function;
  }

  private static int shareAlongEdges(
      MediumRegions regions, List<Piece> pieces, List<List<Share>> shares, int first) {
    int function = first;
    for (int i = 0; i < pieces.size(); i++) {
      List<EdgeCurrent> currents = regions.walls().get(pieces.get(i).edge()).currents();
      for (int current = 0; current < currents.size() && pieces.get(i).to() < 1; current++) {
        if (!currents.get(current).component().isAxial()) {
          shares.get(i).add(new Share(function, current, 1, 1));
          shares.get(i + 1).add(new Share(function++, current, -1, 1));
        }
      }
    }
    return function;
  }

  /**
   * The loop takes over the function at the end of its own edge's first piece. That lies within the
   * edge, or on a thin wire between its halves.
   */
  private void replaceWithLoop(CurrentLoops.Loop loop, List<List<Share>> shares) {
    int first = firstOfEdge[loop.own().edge()];
    int function =
        shares.get(first).stream()
            .filter(share -> share.current() == loop.own().current() && share.end() == 1)
            .findFirst()
            .orElseThrow()
            .function();
    for (CurrentLoops.Leg leg : loop.legs()) {
      for (int piece = firstOfEdge[leg.edge()]; piece < firstOfEdge[leg.edge() + 1]; piece++) {
        shares.get(piece).removeIf(share -> share.function() == function && share.end() != 0);
        shares.get(piece).add(new Share(function, leg.current(), 0, leg.value()));
      }
    }
  }

  private void number(Piece piece, EdgeCondition wall, List<Share> shares, int[] numbers) {
    List<PanelBasis> bases = new ArrayList<>();
    for (EdgeCurrent current : wall.currents()) {
      bases.add(new PanelBasis(current, piece.degree(), unknowns));
      unknowns += bases.getLast().own;
    }
    for (Share share : shares) {
      if (numbers[share.function()] < 0) {
        shared.set(unknowns);
        numbers[share.function()] = unknowns++;
      }
      bases.get(share.current()).addShared(numbers[share.function()], share.end(), share.value());
    }
    elements.add(new Element(elements.size(), piece.panel(), piece, null, wall.regions(), bases));
  }

  private static int nextEdge(MediumRegions regions, EdgeCondition wall) {
    return regions.context().layout().vertices().get(wall.edge().end()).arms().stream()
        .filter(Arm::outgoing)
        .findFirst()
        .orElseThrow()
        .edge();
  }

  /** The harmonics take the place of all other functions; the first is the wire's loop. */
  private void numberHarmonics(Piece piece, EdgeCondition wall, int twin) {
    boolean second = twin < elements.size();
    int first = second ? elements.get(twin).bases().getFirst().ranked[0] : unknowns;
    List<PanelBasis> bases = new ArrayList<>();
    for (EdgeCurrent current : wall.currents()) {
      bases.add(WireHarmonics.basis(current, piece.degree(), first, second));
      first += WireHarmonics.COUNT;
    }
    if (!second) {
      shared.set(unknowns, first);
      unknowns = first;
    }
    elements.add(new Element(elements.size(), piece.panel(), piece, null, wall.regions(), bases));
  }

  /** Those of the pieces, in their order, and then the absorbers. */
  public List<Element> elements() {
    return elements;
  }

  /** Those with currents in a region, in the same order. */
  public List<Element> elementsIn(int region) {
    return byRegion.get(region);
  }

  /** The {@link EdgeCurrent#rowSign} of an unknown. */
  public int rowSign(int unknown) {
    return transverse.get(unknown) ? -1 : 1;
  }

  public int unknowns() {
    return unknowns;
  }

  /** The elements on which any of some unknowns lie, in their order. */
  public List<Element> supports(int[] some) {
    Map<Integer, Element> found = new TreeMap<>();
    for (int unknown : some) {
      found.put(owners[unknown], elements.get(owners[unknown]));
      if (shared.get(unknown)) {
        sharers
            .getOrDefault(unknown, List.of())
            .forEach(element -> found.put(element.number(), element));
      }
    }
    return List.copyOf(found.values());
  }

  /** The unknowns that belong to more than one element. */
  public BitSet shared() {
    return shared;
  }

  /** The element that covers a place on an edge, if that edge carries currents. */
  public Optional<Element> elementAt(int edge, double parameter) {
    int low = firstOfEdge[edge];
    int high = firstOfEdge[edge + 1] - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Objects.requireNonNull(elements.get(middle).piece()).to() < parameter) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == high ? Optional.of(elements.get(low)) : Optional.empty();
  }

  /**
   * Groups of elements within which no two share an unknown, so that they can be filled at once.
   */
  public List<List<Element>> rounds() {
    List<List<Element>> rounds = new ArrayList<>();
    Map<Integer, BitSet> roundsOfUnknown = new HashMap<>();
    for (Element element : elements) {
      List<BitSet> own = new ArrayList<>();
      BitSet taken = new BitSet();
      for (PanelBasis basis : element.bases()) {
        for (int f = basis.own; f < basis.count; f++) {
          own.add(roundsOfUnknown.computeIfAbsent(basis.unknown[f], unknown -> new BitSet()));
          taken.or(own.getLast());
        }
      }
      int round = taken.nextClearBit(0);
      if (round == rounds.size()) {
        rounds.add(new ArrayList<>());
      }
      rounds.get(round).add(element);
      own.forEach(each -> each.set(round));
    }
    return rounds;
  }
}
