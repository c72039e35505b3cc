package io.echowidth.linalg;

import io.echowidth.problem.Complex;

/** One complex number for each unknown: a solution, or a right-hand side in the making. */
public final class ComplexVector {
  public final double[] re;
  public final double[] im;

  public ComplexVector(int unknowns) {
    re = new double[unknowns];
    im = new double[unknowns];
  }

  /** A copy of one column. */
  public static ComplexVector of(ComplexMatrix columns, int column) {
    ComplexVector copy = new ComplexVector(columns.rows());
    columns.getColumn(column, copy.re, copy.im);
    return copy;
  }

  public void writeTo(ComplexMatrix columns, int column) {
    columns.setColumn(column, 0, re, im, re.length);
  }

  public Complex get(int unknown) {
    return new Complex(re[unknown], im[unknown]);
  }

  public double abs(int unknown) {
    return Math.sqrt(re[unknown] * re[unknown] + im[unknown] * im[unknown]);
  }

  public void add(int unknown, Complex value) {
    re[unknown] += value.re();
    im[unknown] += value.im();
  }

  /** The product without conjugation. */
  public Complex dot(ComplexVector other) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < re.length; i++) {
      real += re[i] * other.re[i] - im[i] * other.im[i];
      imaginary += re[i] * other.im[i] + im[i] * other.re[i];
    }
    return new Complex(real, imaginary);
  }

  public double rms() {
    double squares = 0;
    for (int i = 0; i < re.length; i++) {
      squares += re[i] * re[i] + im[i] * im[i];
    }
    return Math.sqrt(squares / re.length);
  }
}
