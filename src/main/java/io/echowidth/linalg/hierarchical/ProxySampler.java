package io.echowidth.linalg.hierarchical;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Entries;
import io.echowidth.linalg.MatrixBlocks;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Stands for a far cell by line sources in a thin band round its box. By Green's theorem those can
 * make the field of whatever the box holds, so no outlying part of a cell can be missed.
 */
record ProxySampler(MatrixBlocks blocks, MatrixBlocks.Proxies proxies, ScaledMatrix matrix)
    implements FarSampler {
  /** The band's depth is a radian, so that it holds dipoles too, or this share of the gap. */
  private static final double BAND = 0.15;

  @Override
  public int fewest() {
    return 1;
  }

  @Override
  public Samples sample(List<Draws> draws, int[] unknowns, SplittableRandom random) {
    int kinds = proxies.kinds();
    int[] owners = new int[kinds * draws.stream().mapToInt(Draws::count).sum()];
    ComplexMatrix rows = ComplexMatrix.allocate(owners.length, unknowns.length);
    List<Point> points = new ArrayList<>();
    int filled = 0;
    for (int i = 0; i < draws.size(); i++) {
      Draws some = draws.get(i);
      int region = some.far().region();
      double margin = Math.min(1 / blocks.wavenumber(region).abs(), BAND * some.far().gap());
      int start = filled + kinds * points.size();
      Arrays.fill(owners, start, start + kinds * some.count(), i);
      for (int draw = some.first(); draw < some.first() + some.count(); draw++) {
        points.add(FarSampler.onOutline(some.far().cell().box(), margin, draw, random));
      }
      if (i + 1 == draws.size() || draws.get(i + 1).far().region() != region) {
        int count = kinds * points.size();
        proxies.fill(region, points, unknowns, rows.block(filled, 0, count, unknowns.length));
        filled += count;
        points.clear();
      }
    }
    double[] ones = new double[owners.length];
    Arrays.fill(ones, 1);
    Entries.scale(rows, ones, column -> matrix.scales()[unknowns[column]]);
    return new Samples(rows, owners);
  }
}
