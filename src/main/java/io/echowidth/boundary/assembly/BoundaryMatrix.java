package io.echowidth.boundary.assembly;

import io.echowidth.boundary.mesh.Absorber;
import io.echowidth.boundary.mesh.AbsorbingLinings;
import io.echowidth.boundary.mesh.AbsorbingStrips;
import io.echowidth.boundary.mesh.GapAlignment;
import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.FunctionSpace;
import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.exterior.Exterior;
import io.echowidth.exterior.ExteriorField;
import io.echowidth.exterior.WallPanel;
import io.echowidth.field.radiation.Clearance;
import io.echowidth.field.radiation.FarFieldSum;
import io.echowidth.field.radiation.PointCurrents;
import io.echowidth.field.source.Incident;
import io.echowidth.formulation.PointCoupling;
import io.echowidth.geometry.Cell;
import io.echowidth.green.Arrival;
import io.echowidth.green.Wave;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.MatrixBlocks;
import io.echowidth.linalg.SplitMatrix;
import io.echowidth.linalg.SystemMatrix;
import io.echowidth.material.Medium;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Point;
import io.echowidth.volume.GradedRegion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Galerkin equations on one mesh: the matrix, its right-hand sides and what solutions radiate.
 */
public final class BoundaryMatrix implements SystemMatrix, PointCoupling {
  /** Of the quadrature's error. The residual is then about as large, as measured on strips. */
  private static final double COMPRESSION_SHARE = 0.15;

  /** Compression is asked for no less than the rounding of one entry. */
  private static final double LEAST_COMPRESSION_ERROR = 1e-16;

  /** The share of the tolerance that the exterior of a cell first aims at. */
  private static final double EXTERIOR_SHARE = 0.1;

  private final MeshCriteria criteria;
  private final MediumRegions regions;
  private final List<Piece> pieces;
  private final FunctionSpace space;
  private final GradedRegions volumes;
  private final Optional<Exterior> exterior;
  private final CondensedRegions condensed;
  private final boolean symmetric;
  private @Nullable IncidentFieldTester outside;
  private @Nullable Clearance clearance;
  private List<RegionOperator> operators = List.of();
  private @Nullable BoundaryBlocks blocks;
  private volatile @Nullable Diagonal diagonal;

  public BoundaryMatrix(MeshCriteria criteria, List<Piece> pieces, Fineness fineness) {
    this.criteria = criteria;
    this.pieces = pieces;
    regions = criteria.regions();
    List<Absorber> absorbers = new ArrayList<>(AbsorbingStrips.place(regions, pieces));
    absorbers.addAll(AbsorbingLinings.place(regions, pieces));
    space = new FunctionSpace(regions, criteria.loops(), pieces, absorbers);
    volumes = new GradedRegions(criteria, space, fineness.volumes());
    Optional<Cell> cell = regions.context().layout().cell();
    exterior =
        cell.filter(_ -> !regions.isSealed())
            .map(
                own ->
                    Exterior.of(
                        regions.context(),
                        wallPanels(own),
                        EXTERIOR_SHARE * criteria.tolerance() / fineness.exteriorGain()));
    condensed =
        new CondensedRegions(
            Stream.concat(volumes.byRegion().values().stream(), exterior.stream()).toList(), space);
    symmetric =
        cell.filter(Cell::periodic).isEmpty()
            && regions.walls().stream().noneMatch(wall -> wall.law().couples());
  }

  private List<WallPanel> wallPanels(Cell cell) {
    List<WallPanel> panels = new ArrayList<>();
    for (Element element : space.elementsIn(0)) {
      Piece piece = Objects.requireNonNull(element.piece());
      EdgeCondition wall = regions.walls().get(piece.edge());
      panels.add(
          new WallPanel(
              piece.panel(),
              cell.sideOf(wall.edge()),
              piece.degree(),
              regions.mediumBeside(wall.right(), wall),
              CondensedRegions.currents(0, element)));
    }
    return panels;
  }

  /** Present for bodies in a cell, unless no field leaves them. */
  public Optional<Exterior> exterior() {
    return exterior;
  }

  public CondensedRegions condensed() {
    return condensed;
  }

  /** The plane waves in some sources, as an exterior takes them. */
  public List<Arrival> arrivals(List<Incident> parts) {
    return parts.stream()
        .flatMap(
            part -> part.arrivals(regions.wave(), regions.context().layout().bounds()).stream())
        .toList();
  }

  public MeshCriteria criteria() {
    return criteria;
  }

  public FunctionSpace space() {
    return space;
  }

  public GradedRegions volumes() {
    return volumes;
  }

  @Override
  public double ownBytes() {
    return condensed.bytes();
  }

  /** That of the last fill. */
  public Diagonal diagonal() {
    return Objects.requireNonNull(diagonal, "the matrix has not been filled");
  }

  @Override
  public int unknowns() {
    return space.unknowns();
  }

  @Override
  public boolean isSymmetric() {
    return symmetric;
  }

  @Override
  public boolean hasFaintUnknowns() {
    return !criteria.loops().isEmpty();
  }

  /** Fills one source element's columns at a time, in rounds that keep the threads apart. */
  @Override
  public void fill(ComplexMatrix matrix, Workers workers) {
    List<RegionOperator> own = operators(entryError());
    Diagonal filled = new Diagonal(unknowns());
    LowerTriangle triangle = new LowerTriangle(matrix, filled);
    for (List<Element> round : space.rounds()) {
      workers.forEach(
          round.size(),
          () -> {
            PairAssembler pairs = new PairAssembler(regions.wave(), triangle);
            return i -> {
              for (int region : round.get(i).regions()) {
                if (!regions.isCondensed(region)) {
                  pairs.addColumn(own.get(region), own.get(region).placeOf(round.get(i)));
                }
              }
            };
          });
    }
    space.shared().stream().forEach(triangle::fold);
    if (!symmetric) {
      matrix.mirrorLower();
    }
    SurfaceTerms.Sink sink =
        (row, column, re, im) -> {
          if (!symmetric || row >= column) {
            matrix.add(row, column, re, im);
          }
          if (row == column) {
            filled.add(row, re, im);
          }
        };
    space.elements().forEach(element -> SurfaceTerms.add(regions, element, sink));
    condensed.addAll(workers, sink);
    diagonal = filled;
  }

  /** The blocks that cover the diagonal take the place of a fill for {@link #diagonal}. */
  @Override
  public synchronized Optional<MatrixBlocks> blocks() {
    if (blocks == null) {
      Diagonal recorded = new Diagonal(unknowns());
      double error = entryError();
      double accuracy =
          Math.max(LEAST_COMPRESSION_ERROR, COMPRESSION_SHARE * criteria.quadratureLoss() * error);
      blocks = new BoundaryBlocks(regions, space, condensed, operators(), accuracy, recorded);
      diagonal = Objects.requireNonNullElse(diagonal, recorded);
    }
    return Optional.of(blocks);
  }

  @Override
  public synchronized Optional<SplitMatrix> split() {
    if (!regions.isIterated() || unknowns() == 0) {
      return Optional.empty();
    }
    return BoundarySplit.of(criteria, space, operators(), filled -> diagonal = filled);
  }

  /** Blocks and products share them, and so the tables of their rules. */
  private List<RegionOperator> operators() {
    if (operators.isEmpty()) {
      operators = operators(entryError());
    }
    return operators;
  }

  /** Across a narrow gap the two sides' integrals nearly cancel. */
  private double entryError() {
    return criteria.quadratureError() * GapAlignment.narrowness(criteria, pieces);
  }

  private List<RegionOperator> operators(double error) {
    double nepers = -Math.log(Math.max(MeshCriteria.LEAST_QUADRATURE_ERROR, error));
    Wave wave = regions.wave();
    Map<Medium, RegionOperator.Kernel> kernels = new HashMap<>();
    List<RegionOperator> made = new ArrayList<>();
    for (Medium medium : regions.media()) {
      // That of a condensed region only keeps its place in the list.
      Medium uniform = regions.isCondensed(made.size()) ? regions.media().getFirst() : medium;
      RegionOperator.Kernel kernel =
          kernels.computeIfAbsent(uniform, key -> RegionOperator.Kernel.of(wave, key));
      made.add(new RegionOperator(wave, space, made.size(), kernel, nepers));
    }
    return made;
  }

  @Override
  public List<Medium> media() {
    return regions.media();
  }

  @Override
  public Part part(int region, List<Integer> unknowns) {
    List<Element> elements =
        new ArrayList<>(space.supports(unknowns.stream().mapToInt(i -> i).toArray()));
    elements.removeIf(element -> !element.regions().contains(region));
    return new IncidentFieldTester(regions, elements, region, List.of());
  }

  /** All the unknowns, as the space outside the bodies sees them. */
  public synchronized IncidentFieldTester outside() {
    if (outside == null) {
      outside = new IncidentFieldTester(regions, space.elementsIn(0), 0, List.of());
    }
    return outside;
  }

  /** Over the panels of the pieces. */
  public synchronized Clearance clearance() {
    if (clearance == null) {
      clearance =
          new Clearance(
              pieces.stream().map(Piece::panel).toList(),
              piece ->
                  wallOf(piece).left() != MediumRegions.NONE
                      && !regions.isExterior(wallOf(piece).left()),
              piece -> wallOf(piece).right() != MediumRegions.NONE);
    }
    return clearance;
  }

  public EdgeCondition wallOf(int piece) {
    return regions.walls().get(pieces.get(piece).edge());
  }

  public ComplexVector rightHandSide(Incident incident) {
    ComplexVector tested = new ComplexVector(unknowns());
    for (Incident part : regions.parts(incident)) {
      int region = regions.regionOf(part);
      GradedRegion volume = volumes.byRegion().get(region);
      if (volume != null) {
        volume.test(part, tested);
        continue;
      }
      if (regions.isExterior(region)) {
        exterior.orElseThrow().test(arrivals(List.of(part)), tested);
        continue;
      }
      List<Point> singular = part.singularPoints();
      IncidentFieldTester tester =
          singular.isEmpty()
              ? outside()
              : new IncidentFieldTester(regions, space.elementsIn(region), region, singular);
      Medium medium = regions.media().get(region);
      tester.test(
          (x, y, count, field) -> part.addField(regions.wave(), medium, x, y, count, field),
          tested);
    }
    return tested;
  }

  /** The currents that give the scattered far field of a solution for some sources. */
  public FarFieldSum radiators(ComplexVector solution, List<Incident> parts) {
    return radiators(
        solution, parts, exterior.map(beyond -> beyond.solve(solution, arrivals(parts))));
  }

  /** The same, given its field in any exterior. */
  public FarFieldSum radiators(
      ComplexVector solution, List<Incident> parts, Optional<ExteriorField> beyond) {
    int room = parts.stream().mapToInt(Incident::currentPoints).sum();
    PointCurrents points =
        beyond
            .map(field -> field.radiators(room))
            .orElseGet(() -> outside().currents(solution, room));
    for (Incident part : parts) {
      if (part.isImpressed()) {
        if (regions.regionOf(part) == 0) {
          part.addCurrents(1, points);
        }
      } else if (regions.regionOf(part) != 0) {
        // The surface then radiates the whole field, of which the source's own is not scattered.
        part.addCurrents(-1, points);
      }
    }
    return new FarFieldSum(points);
  }
}
