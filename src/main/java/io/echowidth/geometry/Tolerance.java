package io.echowidth.geometry;

/**
 * The two distances by which contact is judged.
 *
 * @param snap things closer than this touch
 * @param near a gap narrower than this is worth a warning
 */
record Tolerance(double snap, double near) {
  /** The tolerance for shapes that fill a box, lit at no less than a wavelength. */
  static Tolerance of(Bounds box, double wavelength) {
    double size = box.diagonal();
    double snap = Math.max(Math.min(1e-9 * size, 1e-7 * wavelength), rounding(box));
    return new Tolerance(snap, Math.max(snap, 1e-6 * size));
  }

  /** The distance below which coordinates in a box cannot tell points apart after some sums. */
  static double rounding(Bounds box) {
    return 64 * Math.ulp(box.reach());
  }

  Tolerance widened(double factor) {
    return new Tolerance(snap * factor, Math.max(near, snap * factor));
  }
}
