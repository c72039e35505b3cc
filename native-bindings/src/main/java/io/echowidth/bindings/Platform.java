package io.echowidth.bindings;

/** The operating system and processor, named as the OpenBLAS jars name them. */
final class Platform {
  private static final String OS = System.getProperty("os.name");
  static final boolean LINUX = OS.equals("Linux");
  static final boolean WINDOWS = OS.startsWith("Windows");

  private Platform() {}

  static String name() {
    String arch = System.getProperty("os.arch");
    String system = LINUX ? "linux" : WINDOWS ? "windows" : OS.startsWith("Mac") ? "macosx" : OS;
    return system + "-" + arch.replace("amd64", "x86_64").replace("aarch64", "arm64");
  }
}
