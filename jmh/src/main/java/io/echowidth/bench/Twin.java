package io.echowidth.bench;

import io.echowidth.special.Kernels;

/** Which kernels a benchmark runs on. */
public enum Twin {
  SIMD,
  SCALAR;

  Kernels warmKernels() {
    Kernels kernels = this == SIMD ? Kernels.best() : Kernels.scalar();
    kernels.warmUp();
    return kernels;
  }
}
