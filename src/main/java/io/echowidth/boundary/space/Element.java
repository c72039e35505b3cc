package io.echowidth.boundary.space;

import io.echowidth.boundary.mesh.Absorber;
import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.field.radiation.PanelCurrent;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.linalg.ComplexVector;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A panel with its unknowns.
 *
 * @param number its place among all elements
 * @param piece the stretch of an edge that it covers, or null if it is an absorber
 * @param regions those in which it has currents
 */
public record Element(
    int number,
    Panel panel,
    @Nullable Piece piece,
    @Nullable Absorber absorber,
    List<Integer> regions,
    List<PanelBasis> bases) {
  /** The Legendre polynomials that its functions are made of. */
  public int terms() {
    int terms = piece == null ? bases.getFirst().own : piece.degree();
    for (PanelBasis basis : bases) {
      if (!basis.component().isAxial()) {
        return terms + 1;
      }
    }
    return terms;
  }

  /** Whether it is half of a thin wire, and shares {@link WireHarmonics} with the other half. */
  public boolean isHarmonic() {
    return piece != null && piece.harmonic();
  }

  /** The currents of a solution that radiate in one region. */
  public PanelCurrent currentIn(int region, ComplexVector solution) {
    PanelCurrent current = new PanelCurrent(panel, terms());
    for (PanelBasis basis : bases) {
      if (basis.current.signIn(region) != 0) {
        basis.expand(solution, basis.current.signIn(region), current);
      }
    }
    return current;
  }

  /** On a sheet, the sum of both sides' J; elsewhere the currents on the side of the normal. */
  public PanelCurrent netCurrent(EdgeCondition wall, ComplexVector solution) {
    PanelCurrent current = new PanelCurrent(panel, terms());
    for (PanelBasis basis : bases) {
      if (!wall.isAuxiliary(basis.component())) {
        basis.expand(solution, 1, current);
      }
    }
    return current;
  }

  /** Its own unknowns and those that it shares. */
  public IntStream unknowns() {
    return bases.stream()
        .flatMapToInt(basis -> Arrays.stream(basis.unknown, 0, basis.count).distinct());
  }

  /** The unknowns of the loops that flow along it. */
  public IntStream loops() {
    return bases.stream()
        .flatMapToInt(
            basis ->
                IntStream.range(0, basis.count).filter(basis::isLoop).map(f -> basis.unknown[f]));
  }
}
