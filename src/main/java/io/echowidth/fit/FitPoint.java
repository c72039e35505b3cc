package io.echowidth.fit;

/** A vector at a point, with the sketch of it that is fitted. */
final class FitPoint {
  private final double x;
  private final double[] values;
  private final double[] sketch;

  FitPoint(double x, double[] values) {
    this.x = x;
    this.values = values;
    sketch = Vectors.sketch(values);
  }

  double x() {
    return x;
  }

  double[] values() {
    return values;
  }

  double[] sketch() {
    return sketch;
  }
}
