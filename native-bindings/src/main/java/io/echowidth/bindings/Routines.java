package io.echowidth.bindings;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import io.echowidth.bindings.generated.OpenBlas;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * LAPACK and BLAS on {@link Dense} matrices. Shapes are checked here, because LAPACK answers a bad
 * argument by printing. Call these inside {@link LapackThreads#call}.
 *
 * <p>Factorisations return 0, or the position (from 1) of a pivot that is exactly zero. The {@code
 * _work} entry points are used because the plain ones scan the matrix for NaN first.
 */
public final class Routines {
  private static final int COLUMN_MAJOR = OpenBlas.LAPACK_COL_MAJOR();
  private static final byte LOWER = 'L';

  /** Columns of workspace for the blocked symmetric factorisation. */
  public static final int PANEL_WIDTH = 64;

  private Routines() {}

  /** Links the most used routines ahead of their first call. */
  public static void link() {
    var _ = OpenBlas.LAPACKE_zgesv_work$handle();
    var _ = OpenBlas.LAPACKE_zgetrs_work$handle();
  }

  /** Overwrites {@code a} with its LU factors and {@code b} with the solution, in double. */
  public static int gesv(Dense a, MemorySegment pivots, Dense b) {
    requireSystem(a, pivots, b);
    require(!a.single());
    return checked(
        OpenBlas.LAPACKE_zgesv_work(
            COLUMN_MAJOR,
            a.rows(),
            b.columns(),
            a.data(),
            a.leadingDimension(),
            pivots,
            b.data(),
            b.leadingDimension()));
  }

  /** Overwrites {@code a} with its LU factors. */
  public static int getrf(Dense a, MemorySegment pivots) {
    requireSystem(a, pivots, a);
    int n = a.rows();
    return checked(
        a.single()
            ? OpenBlas.LAPACKE_cgetrf_work(
                COLUMN_MAJOR, n, n, a.data(), a.leadingDimension(), pivots)
            : OpenBlas.LAPACKE_zgetrf_work(
                COLUMN_MAJOR, n, n, a.data(), a.leadingDimension(), pivots));
  }

  /** Overwrites {@code b} with the solution, given LU factors. */
  public static void getrs(Dense a, MemorySegment pivots, boolean transposed, Dense b) {
    requireSystem(a, pivots, b);
    byte form = (byte) (transposed ? 'T' : 'N');
    int n = a.rows();
    int lda = a.leadingDimension();
    int ldb = b.leadingDimension();
    checked(
        a.single()
            ? OpenBlas.LAPACKE_cgetrs_work(
                COLUMN_MAJOR, form, n, b.columns(), a.data(), lda, pivots, b.data(), ldb)
            : OpenBlas.LAPACKE_zgetrs_work(
                COLUMN_MAJOR, form, n, b.columns(), a.data(), lda, pivots, b.data(), ldb));
  }

  /**
   * Overwrites the lower triangle of a complex symmetric matrix with its L D Lᵀ factors, by rook
   * pivoting. Unlike the older routine's, these factors are solved at matrix-product speed.
   *
   * @param subdiagonal receives one entry per row: the parts of D off its diagonal
   */
  public static int sytrf(Dense a, MemorySegment subdiagonal, MemorySegment pivots) {
    requireSystem(a, pivots, new Dense(subdiagonal, a.rows(), 1, a.rows(), a.single()));
    int n = a.rows();
    int lda = a.leadingDimension();
    int size = Math.multiplyExact(n, PANEL_WIDTH);
    try (NativeBlock block = NativeBlock.allocate(16L * size)) {
      MemorySegment work = block.segment();
      return checked(
          a.single()
              ? OpenBlas.LAPACKE_csytrf_rk_work(
                  COLUMN_MAJOR, LOWER, n, a.data(), lda, subdiagonal, pivots, work, size)
              : OpenBlas.LAPACKE_zsytrf_rk_work(
                  COLUMN_MAJOR, LOWER, n, a.data(), lda, subdiagonal, pivots, work, size));
    }
  }

  /** Overwrites {@code b} with the solution, given what {@link #sytrf} left. */
  public static void sytrs(Dense a, MemorySegment subdiagonal, MemorySegment pivots, Dense b) {
    requireSystem(a, pivots, b);
    int n = a.rows();
    int lda = a.leadingDimension();
    int ldb = b.leadingDimension();
    checked(
        a.single()
            ? OpenBlas.LAPACKE_csytrs_3_work(
                COLUMN_MAJOR,
                LOWER,
                n,
                b.columns(),
                a.data(),
                lda,
                subdiagonal,
                pivots,
                b.data(),
                ldb)
            : OpenBlas.LAPACKE_zsytrs_3_work(
                COLUMN_MAJOR,
                LOWER,
                n,
                b.columns(),
                a.data(),
                lda,
                subdiagonal,
                pivots,
                b.data(),
                ldb));
  }

  /** Sets c = alpha op(a) op(b) + beta c in double, where op may transpose. */
  public static void gemm(
      double alpha,
      Dense a,
      boolean transposeA,
      Dense b,
      boolean transposeB,
      double beta,
      Dense c) {
    int inner = transposeA ? a.rows() : a.columns();
    require(!a.single() && !b.single() && !c.single());
    require(c.rows() == (transposeA ? a.columns() : a.rows()));
    require(c.columns() == (transposeB ? b.rows() : b.columns()));
    require(inner == (transposeB ? b.columns() : b.rows()));
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment factor = complex(arena, alpha);
      MemorySegment kept = complex(arena, beta);
      if (c.columns() == 1 && !transposeB && inner > 0) {
        // A matrix product would first copy all of a into its own layout.
        OpenBlas.cblas_zgemv(
            OpenBlas.CblasColMajor(),
            form(transposeA),
            a.rows(),
            a.columns(),
            factor,
            a.data(),
            a.leadingDimension(),
            b.data(),
            1,
            kept,
            c.data(),
            1);
      } else {
        OpenBlas.cblas_zgemm(
            OpenBlas.CblasColMajor(),
            form(transposeA),
            form(transposeB),
            c.rows(),
            c.columns(),
            inner,
            factor,
            a.data(),
            a.leadingDimension(),
            b.data(),
            b.leadingDimension(),
            kept,
            c.data(),
            c.leadingDimension());
      }
    }
  }

  /** Sets c = alpha a b + beta c in double, reading only the lower triangle of the symmetric a. */
  public static void symm(double alpha, Dense a, Dense b, double beta, Dense c) {
    require(!a.single() && !b.single() && !c.single());
    require(a.rows() == a.columns() && b.rows() == a.rows());
    require(c.rows() == b.rows() && c.columns() == b.columns());
    try (Arena arena = Arena.ofConfined()) {
      OpenBlas.cblas_zsymm(
          OpenBlas.CblasColMajor(),
          OpenBlas.CblasLeft(),
          OpenBlas.CblasLower(),
          c.rows(),
          c.columns(),
          complex(arena, alpha),
          a.data(),
          a.leadingDimension(),
          b.data(),
          b.leadingDimension(),
          complex(arena, beta),
          c.data(),
          c.leadingDimension());
    }
  }

  private static int form(boolean transposed) {
    return transposed ? OpenBlas.CblasTrans() : OpenBlas.CblasNoTrans();
  }

  private static MemorySegment complex(Arena arena, double real) {
    return arena.allocateFrom(JAVA_DOUBLE, real, 0);
  }

  private static void requireSystem(Dense a, MemorySegment pivots, Dense b) {
    require(a.rows() == a.columns() && b.rows() == a.rows() && a.single() == b.single());
    require(pivots.byteSize() >= 4L * a.rows());
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("the matrices do not match in shape or precision");
    }
  }

  private static int checked(int info) {
    if (info < 0) {
      throw new IllegalStateException("LAPACK rejected argument " + -info);
    }
    return info;
  }
}
