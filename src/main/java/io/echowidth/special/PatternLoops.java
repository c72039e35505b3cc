package io.echowidth.special;

/**
 * The inner loops of the multipole method. A complex array holds its real parts and then, a stated
 * distance on, its imaginary parts. Counts and distances are multiples of {@link Kernels#PAD}.
 */
public interface PatternLoops {
  /** Keeps a ratio finite exactly at a zero of a Bessel function. */
  double TINY = 1e-100;

  /** The twiddle factors of one pass of a Fourier transform, for pairs that lie so far apart. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Pass(int half, double[] re, double[] im) {
    /** What takes a count of pairs to a place within a block; one of odd length stands alone. */
    public int mask() {
      return Integer.bitCount(half) == 1 ? half - 1 : -1;
    }
  }

  /**
   * Replaces (a, b) with (a + b, w·(a − b)), for so many pairs in consecutive blocks. Unless the
   * pass's half is a power of two, there may be only one block.
   */
  void split(double[] data, int imaginary, int from, int pairs, Pass pass);

  /** The transpose of {@link #split}, which gives (a + w·b, a − w·b). */
  void join(double[] data, int imaginary, int from, int pairs, Pass pass);

  /**
   * One step down a continued fraction and a Horner sum, for rows of so many values: q ← 1/(1 −
   * ρ²·a·q) and s ← 1 + ρ·b·q·s. The old q lies two rows after the new one, which starts at a
   * place.
   *
   * @param rows those of ρ and of s
   * @param factors a and b, as real and imaginary parts
   */
  void nextRatios(double[] rows, double[] factors, double[] ratios, int at, int size);

  /**
   * Writes one complex row of a table: another times the factor, a row of ratios and the steps.
   *
   * @param imaginary the distance in the table from a real row to its imaginary one
   */
  void nextHarmonics(
      double factor,
      double[] ratios,
      int at,
      double[] steps,
      double[] table,
      int from,
      int to,
      int imaginary,
      int size);

  /** Adds a(i)·b(i xor flip) to sum(i). Both a and the sum have {@code count} real parts. */
  void multiplyAdd(double[] a, double[] bRe, double[] bIm, int flip, double[] sum, int count);

  /**
   * Writes out(m) = Σ kernel(m − n + terms − 1)·in(n) over n below {@code terms}, which is any
   * number. The imaginary parts of the kernel and of {@code in} start halfway through them.
   */
  void convolve(double[] kernel, double[] in, int terms, double[] out, int count);
}
