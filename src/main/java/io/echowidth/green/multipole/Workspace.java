package io.echowidth.green.multipole;

import io.echowidth.problem.Complex;
import io.echowidth.special.Kernels;
import io.echowidth.special.PatternLoops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The working arrays of one thread, which grow to the largest disc that it meets. */
final class Workspace {
  static final int SOURCE = 0;
  static final int SPARE = 1;
  static final int MIRRORED = 2;
  static final int COS = 3;
  static final int SIN = 4;

  final Harmonics harmonics;
  final PatternLoops loops;
  final RecentValues recent = new RecentValues();
  private final double[][] buffers = new double[5][0];

  /** The sums of values, and then the incoming series at each depth. */
  private final List<double[][]> stack = new ArrayList<>();

  Workspace(Complex wavenumber, Kernels kernels) {
    harmonics = new Harmonics(wavenumber, kernels);
    loops = kernels.patternLoops();
  }

  /** One of the named arrays, with at least this length and any contents. */
  double[] buffer(int name, int length) {
    buffers[name] = Harmonics.room(buffers[name], length);
    return buffers[name];
  }

  /** An array for each channel, zero up to a length. */
  double[][] sums(int channels, int length) {
    return atDepth(-1, channels, length);
  }

  /** The same, and apart from those of any other depth; there may be spare ones. */
  double[][] atDepth(int depth, int channels, int length) {
    while (stack.size() <= depth + 1) {
      stack.add(new double[0][]);
    }
    if (stack.get(depth + 1).length < channels) {
      stack.set(depth + 1, new double[channels][0]);
    }
    double[][] arrays = stack.get(depth + 1);
    for (int channel = 0; channel < channels; channel++) {
      arrays[channel] = Harmonics.room(arrays[channel], length);
      Arrays.fill(arrays[channel], 0, length, 0);
    }
    return arrays;
  }
}
