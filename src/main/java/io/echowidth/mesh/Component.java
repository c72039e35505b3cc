package io.echowidth.mesh;

/** A component of the surface currents. */
public enum Component {
  JZ,
  JT,
  MZ,
  MT;

  public boolean isAxial() {
    return this == JZ || this == MZ;
  }

  public boolean isElectric() {
    return this == JZ || this == JT;
  }

  /** Whether it belongs to the TM field at normal incidence. */
  public boolean isTm() {
    return this == JZ || this == MT;
  }

  /** The factor on it in an image in the ground plane, on a panel that is mirrored with it. */
  public int imageSign() {
    return isElectric() ? -1 : 1;
  }
}
