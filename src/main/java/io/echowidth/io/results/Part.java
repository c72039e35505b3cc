package io.echowidth.io.results;

/** The files to which each frequency appends. Only a shard publishes those that are not tables. */
enum Part {
  FAR_FIELD("far_field.csv"),
  CURRENTS("currents.csv"),
  NEAR_FIELD("near_field.csv"),
  PATTERN_3D("pattern_3d.csv"),
  ORDERS("orders.csv"),
  RUNS("shard.runs"),
  DIGESTS("shard.digests"),
  SKETCHES("shard.sketches");

  private final String file;

  Part(String file) {
    this.file = file;
  }

  String file() {
    return file;
  }

  boolean isTable() {
    return file.endsWith(".csv");
  }
}
