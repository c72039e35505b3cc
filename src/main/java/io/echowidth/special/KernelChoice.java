package io.echowidth.special;

/** Chooses the kernels for this process, once. */
final class KernelChoice {
  static final Kernels BEST = Kernels.scalar();

  private KernelChoice() {}
}
