package io.echowidth.linalg.iterative;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.Entries;
import io.echowidth.linalg.SingularMatrixException;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The directions Z that have been tried, combined so that their products A·Z are orthonormal. */
final class SearchSpace implements AutoCloseable {
  /** A product that falls to this share of itself when orthogonalised is done again. */
  private static final double REPEATED = 0.02;

  /** One of a block is dropped if the others leave no more than this share of its square. */
  private static final double DEPENDENT = 1e-6;

  private static final double LARGE_BYTES = 250e6;

  private final ComplexMatrix directions;
  private final ComplexMatrix products;
  private final TallMatrices tall;
  private int size;

  /** Pages cost nothing until directions fill them. */
  SearchSpace(int order, int capacity, Workers workers) {
    directions = ComplexMatrix.allocate(order, capacity);
    products = ComplexMatrix.allocate(order, capacity);
    tall = new TallMatrices(order, workers);
  }

  int size() {
    return size;
  }

  /** Whether what it holds counts beside the memory of a large system. */
  boolean isLarge() {
    return 2.0 * ComplexMatrix.ENTRY_BYTES * directions.rows() * size > LARGE_BYTES;
  }

  int room() {
    return directions.columns() - size;
  }

  void forget() {
    size = 0;
  }

  /** Where so many new directions are to be written, for {@link #accept}. */
  ComplexMatrix nextDirections(int count) {
    return directions.columns(size, count);
  }

  ComplexMatrix nextProducts(int count) {
    return products.columns(size, count);
  }

  /** Views one of the orthonormal products. */
  ComplexMatrix product(int place) {
    return products.columns(place, 1);
  }

  /** Takes in those that add to the space, with some spare columns for room to work. */
  void accept(int count, ComplexMatrix spare) {
    ComplexMatrix fresh = nextProducts(count);
    ComplexMatrix freshDirections = nextDirections(count);
    for (int round = 0; round < 2 && size > 0; round++) {
      double[] removed;
      try (ComplexMatrix shares = tall.inner(products.columns(0, size), fresh)) {
        tall.byRows(
            part -> {
              Entries.subtractProduct(
                  part.apply(fresh), part.apply(products.columns(0, size)), false, shares);
              Entries.subtractProduct(
                  part.apply(freshDirections),
                  part.apply(directions.columns(0, size)),
                  false,
                  shares);
            });
        removed = TallMatrices.norms(shares);
      }
      double[] left = TallMatrices.norms(fresh);
      if (IntStream.range(0, count).allMatch(i -> left[i] > REPEATED * removed[i])) {
        break;
      }
    }
    try (ComplexMatrix gram = tall.inner(fresh, fresh);
        ComplexMatrix mixing = orthonormalizing(gram)) {
      ComplexMatrix mixed = spare.columns(0, mixing.columns());
      tall.byRows(
          part -> {
            for (ComplexMatrix each : List.of(fresh, freshDirections)) {
              part.apply(mixed).clear();
              Entries.addProduct(part.apply(mixed), part.apply(each), false, mixing);
              part.apply(each.columns(0, mixing.columns())).copyFrom(part.apply(mixed));
            }
          });
      size += mixing.columns();
    }
  }

  /** The columns t with tᴴ·G·t = I, by Gram and Schmidt in the product that G defines. */
  private static ComplexMatrix orthonormalizing(ComplexMatrix gram) {
    int count = gram.rows();
    List<ComplexVector> kept = new ArrayList<>();
    for (int column = 0; column < count; column++) {
      ComplexVector next = new ComplexVector(count);
      next.re[column] = 1;
      for (ComplexVector earlier : kept) {
        Complex share = form(earlier, gram, next).negate();
        IntStream.range(0, count).forEach(i -> next.add(i, earlier.get(i).times(share)));
      }
      double square = form(next, gram, next).re();
      if (!Double.isFinite(square)) {
        throw new SingularMatrixException("a right-hand side or its solution is not finite");
      }
      if (square > DEPENDENT * gram.re(column, column)) {
        Arrays.setAll(next.re, i -> next.re[i] / Math.sqrt(square));
        Arrays.setAll(next.im, i -> next.im[i] / Math.sqrt(square));
        kept.add(next);
      }
    }
    ComplexMatrix mixing = ComplexMatrix.allocate(count, kept.size());
    IntStream.range(0, kept.size()).forEach(i -> kept.get(i).writeTo(mixing, i));
    return mixing;
  }

  private static Complex form(ComplexVector left, ComplexMatrix gram, ComplexVector right) {
    Complex sum = Complex.ZERO;
    for (int column = 0; column < gram.columns(); column++) {
      for (int row = 0; row < gram.rows(); row++) {
        Complex entry = new Complex(gram.re(row, column), gram.im(row, column));
        sum = sum.plus(left.get(row).conjugate().times(entry).times(right.get(column)));
      }
    }
    return sum;
  }

  /** Moves into the solutions what the directions from a place on can take from the residuals. */
  void reduce(int from, ComplexMatrix residuals, ComplexMatrix solutions) {
    if (from < size) {
      ComplexMatrix some = products.columns(from, size - from);
      try (ComplexMatrix shares = tall.inner(some, residuals)) {
        tall.byRows(
            part -> {
              Entries.subtractProduct(part.apply(residuals), part.apply(some), false, shares);
              Entries.addProduct(
                  part.apply(solutions),
                  part.apply(directions.columns(from, size - from)),
                  false,
                  shares);
            });
      }
    }
  }

  @Override
  public void close() {
    directions.close();
    products.close();
  }
}
