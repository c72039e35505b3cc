package io.echowidth.linalg.frontal;

import io.echowidth.bindings.NativeBlock;
import io.echowidth.bindings.Routines;
import io.echowidth.linalg.Blocks;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Entries;
import io.echowidth.linalg.Lapack;
import io.echowidth.linalg.SingularMatrixException;
import io.echowidth.linalg.frontal.Dissection.Part;
import io.echowidth.parallel.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The factors of a {@link Dissection}, and the Schur complement on the unknowns that it keeps.
 * Pivots are chosen within each front. Several threads may solve at once.
 */
public final class FrontalFactors implements AutoCloseable {
  /**
   * The LU factors of a front's inner block, and that block's inverse times the block beside it.
   */
  private record Step(ComplexMatrix lu, NativeBlock pivots, ComplexMatrix response) {}

  private final Dissection tree;
  private final @Nullable Step[] steps;
  private final @Nullable ComplexMatrix[] complements;
  private final double[] growth;

  public FrontalFactors(Dissection tree, Workers workers) {
    this.tree = tree;
    steps = new Step[tree.parts()];
    complements = new ComplexMatrix[tree.parts()];
    growth = new double[tree.parts()];
    try {
      for (List<Part> level : tree.levels.reversed()) {
        Lapack.forEach(workers, level.size(), i -> eliminate(level.get(i)));
      }
    } catch (RuntimeException | Error failure) {
      close();
      throw failure;
    }
  }

  private void eliminate(Part part) {
    int inner = part.inner().length;
    int outer = part.outer().length;
    try (ComplexMatrix front = ComplexMatrix.allocate(part.size(), part.size())) {
      assemble(part, front);
      ComplexMatrix complement = front.block(inner, inner, outer, outer).copy();
      complements[part.number()] = complement;
      if (inner == 0) {
        return;
      }
      ComplexMatrix beside = front.block(0, inner, inner, outer);
      Step step =
          new Step(
              front.block(0, 0, inner, inner).copy(),
              NativeBlock.allocate((long) Integer.BYTES * inner),
              beside.copy());
      steps[part.number()] = step;
      if (Routines.getrf(step.lu.dense(), step.pivots.segment()) != 0) {
        throw new SingularMatrixException(
            "the finite elements of a graded region, or of the strata, are singular");
      }
      // The kept unknowns may be of any scale.
      int later =
          (int) Arrays.stream(part.outer()).filter(unknown -> unknown < tree.eliminated).count();
      double before = Blocks.largest(front.block(0, 0, inner + later, inner + later).dense());
      if (outer > 0) {
        Routines.getrs(step.lu.dense(), step.pivots.segment(), false, step.response.dense());
        Entries.subtractProduct(complement, beside, true, step.response);
        growth[part.number()] =
            Blocks.largest(complement.block(0, 0, later, later).dense()) / before;
      }
    }
  }

  private void assemble(Part part, ComplexMatrix front) {
    if (part.halves().isEmpty()) {
      int[] unknowns = tree.cells.unknowns(part.cell());
      try (ComplexMatrix cell = ComplexMatrix.allocate(unknowns.length, unknowns.length)) {
        tree.cells.fill(part.cell(), cell);
        add(cell, unknowns, part, front);
      }
    }
    for (Part half : part.halves()) {
      try (ComplexMatrix complement = Objects.requireNonNull(complements[half.number()])) {
        complements[half.number()] = null;
        add(complement, half.outer(), part, front);
      }
    }
  }

  private static void add(ComplexMatrix block, int[] unknowns, Part part, ComplexMatrix front) {
    int[] places = new int[unknowns.length];
    Arrays.setAll(places, i -> part.place(unknowns[i]));
    double[] values = new double[2 * places.length];
    double[] sums = new double[2 * part.size()];
    for (int j = 0; j < places.length; j++) {
      block.read(j, 0, values);
      front.read(places[j], 0, sums);
      spread(values, places, sums);
      front.write(places[j], 0, sums);
    }
  }

  private static void spread(double[] values, int[] places, double[] sums) {
    for (int i = 0; i < places.length; i++) {
      sums[2 * places[i]] += values[2 * i];
      sums[2 * places[i] + 1] += values[2 * i + 1];
    }
  }

  /** Over the kept unknowns, in ascending order. */
  public ComplexMatrix complement() {
    return Objects.requireNonNull(complements[tree.root().number()]);
  }

  /**
   * The most by which an elimination enlarged the entries, and with them their rounding; at least
   * 1.
   */
  public double growth() {
    return Math.max(1, Blocks.largest(growth));
  }

  /**
   * Turns right-hand sides, with a row for each unknown, into those of the complement in the kept
   * rows.
   */
  public void forward(ComplexMatrix columns) {
    Lapack.run(
        1,
        () ->
            tree.levels.reversed().forEach(level -> level.forEach(part -> forward(part, columns))));
  }

  /**
   * Completes solutions whose kept rows are set. The others hold what {@link #forward} left, or
   * zero.
   */
  public void backward(ComplexMatrix columns) {
    Lapack.run(
        1, () -> tree.levels.forEach(level -> level.forEach(part -> backward(part, columns))));
  }

  private void forward(Part part, ComplexMatrix columns) {
    Step step = steps[part.number()];
    if (step != null) {
      try (ComplexMatrix inner = Entries.rows(columns, part.inner());
          ComplexMatrix outer = Entries.rows(columns, part.outer())) {
        Entries.subtractProduct(outer, step.response, true, inner);
        Routines.getrs(step.lu.dense(), step.pivots.segment(), false, inner.dense());
        Entries.putRows(inner, part.inner(), columns);
        Entries.putRows(outer, part.outer(), columns);
      }
    }
  }

  private void backward(Part part, ComplexMatrix columns) {
    Step step = steps[part.number()];
    if (step != null) {
      try (ComplexMatrix inner = Entries.rows(columns, part.inner());
          ComplexMatrix outer = Entries.rows(columns, part.outer())) {
        Entries.subtractProduct(inner, step.response, false, outer);
        Entries.putRows(inner, part.inner(), columns);
      }
    }
  }

  @Override
  public void close() {
    for (Step step : steps) {
      if (step != null) {
        step.lu.close();
        step.pivots.close();
        step.response.close();
      }
    }
    Arrays.stream(complements).filter(Objects::nonNull).forEach(ComplexMatrix::close);
  }
}
