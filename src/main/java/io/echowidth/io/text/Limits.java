package io.echowidth.io.text;

/** Bounds on input, far above real use, past which a reader refuses at once. */
public final class Limits {
  /** The size of a problem file or a material table. */
  public static final int TEXT_BYTES = 32 << 20;

  /** The size of an outline file. */
  public static final int OUTLINE_BYTES = 256 << 20;

  /** Lists and mappings inside one another. */
  public static final int YAML_DEPTH = 32;

  /** Values in a problem file, each alias counted as all that it stands for. */
  public static final int YAML_VALUES = 4_000_000;

  /** Characters of one value in a problem file, or of one row in a table. */
  public static final int VALUE_LENGTH = 20_000;

  /** Points of a near-field grid. */
  public static final int NEAR_FIELD_POINTS = 5_000_000;

  /** Points of a list, and curves of an outline. */
  public static final int POINTS = 1_000_000;

  /** Angles in one set. */
  public static final int ANGLES = 1_000_000;

  /** Frequencies of a sweep, and rows of a material table. */
  public static final int FREQUENCIES = 100_000;

  /** Objects of a problem. */
  public static final int OBJECTS = 10_000;

  /** DXF blocks inside one another. */
  public static final int BLOCK_DEPTH = 64;

  /** The degree of a spline. */
  public static final int SPLINE_DEGREE = 25;

  /** The ratio of a spline's largest weight to its smallest. */
  public static final int WEIGHT_RATIO = 10_000;

  private Limits() {}
}
