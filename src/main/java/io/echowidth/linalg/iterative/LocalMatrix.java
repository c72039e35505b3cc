package io.echowidth.linalg.iterative;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.SplitMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Assembles the scaled matrix on a few patches, near each other or not. One thread uses it. */
final class LocalMatrix {
  private final Patches patches;
  private final NearPart near;
  private final SplitMatrix.Filler filler;
  private final double[] scales;

  /** Zero for each unknown between calls. */
  private final int[] marks;

  private double[] entries = {};
  private float[] scaled = {};

  LocalMatrix(Patches patches, NearPart near, SplitMatrix.Filler filler, double[] scales) {
    this.patches = patches;
    this.near = near;
    this.filler = filler;
    this.scales = scales;
    marks = new int[scales.length];
  }

  /** Those that no other patch shares. */
  int[] unknownsWithin(List<Integer> members) {
    int[] met = members.stream().flatMapToInt(this::unknownsOf).toArray();
    int[] whole =
        Arrays.stream(met)
            .filter(unknown -> ++marks[unknown] == patches.sharers(unknown))
            .toArray();
    Arrays.stream(met).forEach(unknown -> marks[unknown] = 0);
    return whole;
  }

  private IntStream unknownsOf(int patch) {
    return IntStream.range(0, patches.size(patch)).map(place -> patches.unknown(patch, place));
  }

  /** For each row of the members in turn, its place among some unknowns, or −1. */
  int[] places(List<Integer> members, int[] unknowns) {
    for (int i = 0; i < unknowns.length; i++) {
      marks[unknowns[i]] = i + 1;
    }
    int[] places =
        members.stream()
            .flatMapToInt(this::unknownsOf)
            .map(unknown -> marks[unknown] - 1)
            .toArray();
    Arrays.stream(unknowns).forEach(unknown -> marks[unknown] = 0);
    return places;
  }

  /** Its entries on those unknowns, for members in ascending order, until the next call. */
  float[] assemble(List<Integer> members, int[] unknowns, int[] rowPlaces) {
    int order = unknowns.length;
    if (entries.length < 2 * order * order) {
      entries = new double[2 * order * order];
      scaled = new float[entries.length];
    }
    Arrays.fill(entries, 0, 2 * order * order, 0);
    List<int[]> places = new ArrayList<>();
    for (int i = 0, row = 0; i < members.size(); row += places.get(i++).length) {
      places.add(Arrays.copyOfRange(rowPlaces, row, row + patches.size(members.get(i))));
    }
    for (int i = 0; i < members.size(); i++) {
      for (int j = 0; j <= i; j++) {
        int[] rows = places.get(i);
        int[] columns = places.get(j);
        boolean mirrored = j < i;
        try (ComplexMatrix rest = ComplexMatrix.allocate(rows.length, columns.length)) {
          filler.fillRest(members.get(i), members.get(j), rest);
          add(rest, rows, columns, mirrored, order);
        }
        near.block(members.get(i), members.get(j))
            .ifPresent(block -> add(block, rows, columns, mirrored, order));
      }
    }
    double[] own =
        IntStream.range(0, 2 * order).mapToDouble(i -> scales[unknowns[i / 2]]).toArray();
    for (int column = 0; column < order; column++) {
      round(own, own[2 * column], 2 * order * column);
    }
    return scaled;
  }

  private void round(double[] ofRows, double ofColumn, int start) {
    for (int i = 0; i < ofRows.length; i++) {
      scaled[start + i] = (float) (ofColumn * ofRows[i] * entries[start + i]);
    }
  }

  private void add(ComplexMatrix block, int[] rows, int[] columns, boolean mirrored, int order) {
    double[] values = new double[2 * rows.length];
    for (int j = 0; j < columns.length; j++) {
      if (columns[j] >= 0) {
        block.read(j, 0, values);
        add(values, rows, columns[j] * order, 1);
        if (mirrored) {
          add(values, rows, columns[j], order);
        }
      }
    }
  }

  private void add(double[] values, int[] places, int start, int stride) {
    for (int i = 0; i < places.length; i++) {
      if (places[i] >= 0) {
        entries[2 * (start + stride * places[i])] += values[2 * i];
        entries[2 * (start + stride * places[i]) + 1] += values[2 * i + 1];
      }
    }
  }
}
