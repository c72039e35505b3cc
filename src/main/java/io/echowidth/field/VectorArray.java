package io.echowidth.field;

import io.echowidth.problem.Complex;
import io.echowidth.special.Kernels;

/**
 * An electric and a magnetic complex vector at each of many points: E and η0·H, or η0·J and M. The
 * first index of {@link #re} and {@link #im} is a component, and the second a point.
 */
public final class VectorArray {
  public static final int EX = 0;
  public static final int EY = 1;
  public static final int EZ = 2;
  public static final int HX = 3;
  public static final int HY = 4;
  public static final int HZ = 5;
  public static final int COMPONENTS = 6;

  public final double[][] re;
  public final double[][] im;

  /** Zero vectors, in arrays padded for the kernels. */
  public VectorArray(int points) {
    re = new double[COMPONENTS][Kernels.padded(points)];
    im = new double[COMPONENTS][Kernels.padded(points)];
  }

  public Complex get(int component, int point) {
    return new Complex(re[component][point], im[component][point]);
  }

  public void add(int component, int point, double real, double imaginary) {
    re[component][point] += real;
    im[component][point] += imaginary;
  }

  /** Adds a factor times (real, imaginary). */
  public void addProduct(int component, int point, Complex factor, double real, double imaginary) {
    add(
        component,
        point,
        factor.re() * real - factor.im() * imaginary,
        factor.re() * imaginary + factor.im() * real);
  }

  public void add(int point, Field field) {
    add(EX, point, field.ex().re(), field.ex().im());
    add(EY, point, field.ey().re(), field.ey().im());
    add(EZ, point, field.ez().re(), field.ez().im());
    add(HX, point, field.hx().re(), field.hx().im());
    add(HY, point, field.hy().re(), field.hy().im());
    add(HZ, point, field.hz().re(), field.hz().im());
  }

  public Field field(int point) {
    return new Field(
        get(EX, point),
        get(EY, point),
        get(EZ, point),
        get(HX, point),
        get(HY, point),
        get(HZ, point));
  }

  public void scale(int point, double factor) {
    for (int component = 0; component < COMPONENTS; component++) {
      re[component][point] *= factor;
      im[component][point] *= factor;
    }
  }
}
