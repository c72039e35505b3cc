package io.echowidth.boundary;

/** The relative far-field error of a solution, and where on the mesh it arises. */
final class Estimate {
  private double truncation;
  private double rounding;
  private final double[] shares;
  private final double[] decays;

  Estimate(int pieces) {
    shares = new double[pieces];
    decays = new double[pieces];
  }

  /** Takes in the errors of one more result, keeping the worst of each. */
  void include(double error, double roundingError, double[] byPiece, double[] decayByPiece) {
    truncation = Math.max(truncation, error);
    rounding = Math.max(rounding, roundingError);
    for (int i = 0; i < shares.length; i++) {
      if (byPiece[i] > shares[i]) {
        shares[i] = byPiece[i];
        decays[i] = decayByPiece[i];
      }
    }
  }

  /** From the terms that the mesh leaves out. */
  double truncation() {
    return truncation;
  }

  /** From rounding, which refinement does not reduce. */
  double rounding() {
    return rounding;
  }

  /** The error that one piece would cause alone. */
  double share(int piece) {
    return shares[piece];
  }

  /** The factor by which that falls with two more degrees. */
  double decay(int piece) {
    return decays[piece];
  }
}
