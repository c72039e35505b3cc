package io.echowidth.boundary.estimate;

import io.echowidth.exterior.ExteriorField.Rounding;

/** The relative far-field error of a solution, by cause, and where on the mesh it arises. */
final class Estimate {
  private double truncation;
  private double amplification;
  private double coupling;
  private double iteration;
  private double stall;
  private double exterior;
  private Rounding exteriorRounding = new Rounding(0, "");
  private final VolumeErrors volumes = new VolumeErrors();
  private final double[] shares;
  private final double[] decays;
  private ContactError.Worst contacts = ContactError.Worst.NONE;

  Estimate(int pieces) {
    shares = new double[pieces];
    decays = new double[pieces];
  }

  /** Takes in the absolute errors of one more result, keeping the worst of each over its size. */
  void include(TruncationError.Measure missing, double sensitivity, double size) {
    truncation = Math.max(truncation, missing.total / size);
    amplification = Math.max(amplification, sensitivity / size);
    for (int i = 0; i < shares.length; i++) {
      if (missing.shares[i] / size > shares[i]) {
        shares[i] = missing.shares[i] / size;
        decays[i] = missing.decays[i];
      }
    }
  }

  void include(ContactError.Worst other, double size) {
    if (other.error() / size > contacts.error()) {
      contacts = new ContactError.Worst(other.error() / size, other.vertex());
    }
  }

  void includeIteration(double relative) {
    iteration = Math.max(iteration, relative);
  }

  /** Takes in the relative residual at which an iteration stalled, or 0, and its error. */
  void includeStall(double residual, double error) {
    stall = residual;
    includeIteration(error);
  }

  /** From the residual that an iteration left. */
  double iteration() {
    return iteration;
  }

  double stall() {
    return stall;
  }

  void includeCoupling(double relative) {
    coupling = Math.max(coupling, relative);
  }

  /** The nearest mode's share of the results, times its distance from resonance. */
  double coupling() {
    return coupling;
  }

  VolumeErrors volumes() {
    return volumes;
  }

  /** From the terms that the panels leave out. */
  double truncation() {
    return truncation;
  }

  void includeExterior(double ofGrid, Rounding ofRounding) {
    exterior = Math.max(exterior, ofGrid);
    exteriorRounding =
        ofRounding.error() <= exteriorRounding.error() ? exteriorRounding : ofRounding;
  }

  /** From rounding beyond a cell, as near a Wood anomaly. */
  Rounding exteriorRounding() {
    return exteriorRounding;
  }

  /** From the grid round a cell. */
  double exterior() {
    return exterior;
  }

  /** From panels, triangles and that grid together. */
  double discretization() {
    return truncation + volumes.total() + exterior;
  }

  /** The factor on the relative error of the matrix entries. At a resonance it is about the Q. */
  double amplification() {
    return amplification;
  }

  /** From the unknown size of point contacts, which refinement does not reduce. */
  ContactError.Worst contacts() {
    return contacts;
  }

  /** The error that one piece would cause alone. */
  double share(int piece) {
    return shares[piece];
  }

  /** The factor by which that falls with two more degrees. */
  double decay(int piece) {
    return decays[piece];
  }

  /** The piece with the largest share. */
  int worstPiece() {
    int worst = 0;
    for (int i = 1; i < shares.length; i++) {
      worst = shares[i] > shares[worst] ? i : worst;
    }
    return worst;
  }
}
