package io.echowidth.volume;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Lapack;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The basis of one degree as matrices for BLAS, which last as long as the program. Each has a
 * column for each function, and three blocks of rows: values, and derivatives by ξ and by η.
 */
final class BasisTables {
  private static final Map<Integer, BasisTables> TABLES = new ConcurrentHashMap<>();

  final int degree;
  final int size;
  final TriangleRule rule;

  /** The real entries of {@link #atNodes}, by columns. */
  final double[][] columns;

  /** At the nodes of the rule. */
  final ComplexMatrix atNodes;

  /** In orthonormal polynomials. */
  final ComplexMatrix modes;

  private BasisTables(int degree) {
    this.degree = degree;
    size = TriangleBasis.size(degree);
    rule = TriangleRule.forDegree(degree);
    int nodes = rule.size;
    columns = new double[size][3 * nodes];
    double[][] weighted = new double[size][nodes];
    for (int node = 0; node < nodes; node++) {
      TriangleBasis.Sloped[] functions = TriangleBasis.at(degree, rule.xi[node], rule.eta[node]);
      double[] orthonormal = TriangleBasis.orthonormal(degree, rule.xi[node], rule.eta[node]);
      for (int f = 0; f < size; f++) {
        columns[f][node] = functions[f].value();
        columns[f][nodes + node] = functions[f].byXi();
        columns[f][2 * nodes + node] = functions[f].byEta();
        weighted[f][node] = orthonormal[f] * rule.weights[node];
      }
    }
    atNodes = matrix(columns);
    modes = matrix(new double[size][3 * size]);
    ComplexMatrix projection = matrix(weighted);
    for (int block = 0; block < 3; block++) {
      Lapack.zgemm(
          1,
          projection,
          true,
          atNodes.rows(block * nodes, nodes),
          false,
          0,
          modes.rows(block * size, size));
    }
  }

  static BasisTables of(int degree) {
    BasisTables known = TABLES.get(degree);
    // Made outside the map's lock, since LAPACK may keep a caller waiting.
    return known != null
        ? known
        : TABLES.merge(degree, new BasisTables(degree), (first, _) -> first);
  }

  private static ComplexMatrix matrix(double[][] columns) {
    int rows = columns[0].length;
    MemorySegment memory =
        Arena.ofAuto()
            .allocate(ComplexMatrix.ENTRY_BYTES * rows * columns.length, ComplexMatrix.ENTRY_BYTES);
    ComplexMatrix matrix = ComplexMatrix.wrap(memory, rows, columns.length, rows);
    for (int column = 0; column < columns.length; column++) {
      matrix.setColumn(column, 0, columns[column], new double[rows], rows);
    }
    return matrix;
  }
}
