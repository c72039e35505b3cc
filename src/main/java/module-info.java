/** Electromagnetic scattering by infinite cylinders. Start at {@code io.echowidth.Echowidth}. */
module io.echowidth {
  requires com.fasterxml.jackson.core;
  requires exp4j;
  requires info.picocli;
  requires io.echowidth.bindings;
  requires jdk.incubator.vector;
  requires jdk.management;
  requires org.locationtech.jts;
  requires org.snakeyaml.engine;
  requires static transitive org.jspecify;

  exports io.echowidth;
  exports io.echowidth.problem;
  exports io.echowidth.result;
}
