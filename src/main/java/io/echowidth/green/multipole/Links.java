package io.echowidth.green.multipole;

import io.echowidth.green.Image;
import io.echowidth.green.multipole.Translations.Factor;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The translations and shifts that reach each target disc. For products within one tree they are
 * kept, and one serves both ways between two discs. Several threads may use it.
 */
final class Links {
  /** A source disc, or its image, as one target sees it. */
  sealed interface Link {
    Disc source();
  }

  record ByTerms(Disc source, int image, Convolution convolution) implements Link {}

  record ByTransforms(Disc source, int image, Factor factor) implements Link {}

  /**
   * All that reaches a disc.
   *
   * @param fourier for the links by transforms, and for the shift from a large parent
   * @param shift from a small parent
   */
  record Inputs(List<Link> links, Fourier fourier, @Nullable Convolution shift) {}

  /** In place of an image's number. */
  static final int DIRECT = -1;

  private record Pair(int lower, int higher, int size) {}

  private final Translations translations;
  private final Truncation truncation;
  private final Interactions lists;
  private final List<Image> images;
  private final boolean keep;
  private final AtomicReferenceArray<@Nullable Inputs> kept;
  private final Map<Pair, Factor> shared = new ConcurrentHashMap<>();

  Links(Translations translations, Interactions lists, List<Image> images, boolean keep) {
    this.translations = translations;
    this.lists = lists;
    this.images = images;
    this.keep = keep;
    truncation = translations.truncation;
    kept = new AtomicReferenceArray<>(keep ? lists.targets().discs().size() : 0);
  }

  /** The parent is null if it has no series to hand down. */
  Inputs of(Disc target, @Nullable Disc parent, Workspace work) {
    Inputs inputs = keep ? kept.get(target.number()) : null;
    if (inputs == null) {
      inputs = make(target, parent, work);
      if (keep) {
        kept.set(target.number(), inputs);
      }
    }
    return inputs;
  }

  private Inputs make(Disc target, @Nullable Disc parent, Workspace work) {
    int order = target.series().order();
    Convolution shift = null;
    if (parent != null && truncation.isSmall(parent)) {
      double[] kernel =
          translations.shiftKernel(
              parent.x() - target.x(), parent.y() - target.y(), parent, target, work);
      shift = Convolution.downward(parent.series(), target.series(), kernel);
    } else if (parent != null) {
      order = Math.max(order, parent.series().order());
    }
    for (Disc source : lists.far(target)) {
      order =
          isByTerms(source, target)
              ? order
              : Math.max(order, Math.max(source.series().order(), order(source, target)));
    }
    Fourier fourier = translations.fourier(order);
    List<Link> links = new ArrayList<>();
    for (Disc source : lists.far(target)) {
      for (int image = DIRECT; image < images.size(); image++) {
        Point centre = new Point(source.x(), source.y());
        centre = image == DIRECT ? centre : images.get(image).map().apply(centre);
        double x = target.x() - centre.x();
        double y = target.y() - centre.y();
        if (isByTerms(source, target)) {
          links.add(new ByTerms(source, image, translations.convolution(x, y, source, target)));
        } else if (keep && image == DIRECT) {
          links.add(new ByTransforms(source, image, bothWays(source, target, fourier, work)));
        } else {
          links.add(
              new ByTransforms(
                  source,
                  image,
                  translations.translation(x, y, order(source, target), fourier, work)));
        }
      }
    }
    return new Inputs(links, fourier, shift);
  }

  private boolean isByTerms(Disc source, Disc target) {
    return truncation.isSmall(source) && truncation.isSmall(target);
  }

  /** An image is the further, so this order does for it too. */
  private int order(Disc source, Disc target) {
    return truncation.translationOrder(source, target, source.distanceTo(target));
  }

  private Factor bothWays(Disc source, Disc target, Fourier fourier, Workspace work) {
    boolean upward = source.number() < target.number();
    Disc lower = upward ? source : target;
    Disc higher = upward ? target : source;
    Factor factor =
        shared.computeIfAbsent(
            new Pair(lower.number(), higher.number(), fourier.size),
            _ ->
                translations.translation(
                    higher.x() - lower.x(),
                    higher.y() - lower.y(),
                    order(lower, higher),
                    fourier,
                    work));
    return upward ? factor : new Factor(factor.re(), factor.im(), Fourier.OPPOSITE);
  }
}
