package io.echowidth.fit;

import io.echowidth.fit.Rational.Pole;
import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Samples some vectors at as few of a list of frequencies as a rational fit of each needs. A fit is
 * accepted only when it has predicted a run of further samples, agrees everywhere with the fit
 * before it, and has been sampled beside each of its narrow poles.
 */
public final class AdaptiveFit {
  /** The share of the tolerance within which samples must be right. */
  public static final double SAMPLE_ERROR = 0.01;

  /** The shares within which a fit meets the samples that it knows, and predicts others. */
  private static final double RESIDUAL = 0.01;

  private static final double PREDICTION = 0.1;

  /** A resonance whose skirt is under so many tolerances is near the limit of what is noticed. */
  private static final double FAINT_SKIRT = 1;

  /** The least relative height of a peak that counts as a resonance. */
  private static final double TALL_PEAK = 0.03;

  /** Fits that differ by so many tolerances need many more samples, so more are taken at once. */
  private static final double FAR_OFF = 100;

  private static final int FEWEST_FREQUENCIES = 16;
  private static final int FEWEST_PREDICTIONS = 4;

  /** Beyond so many samples two half bands are cheaper to fit, and better conditioned. */
  private static final int MOST_SAMPLES = 160;

  /** Beyond this share of a band, samples cost more than solving the rest plainly. */
  private static final double MOST_SHARE = 0.6;

  private static final double GOLDEN = 0.6180339887498949;

  /** Computes the vectors, each with its real and imaginary parts in turn. */
  public interface Sampler {
    /** Gives all the vectors at each place in turn, or an empty list to abandon the band. */
    List<List<double[]>> sample(List<Integer> places);
  }

  private final double[] frequencies;
  private final double tolerance;
  private final Sampler sampler;
  private final NavigableMap<Integer, List<FitPoint>> samples = new TreeMap<>();

  /**
   * @param frequencies increasing
   * @param tolerance for each vector's relative L2 error over a band
   */
  public AdaptiveFit(double[] frequencies, double tolerance, Sampler sampler) {
    this.frequencies = frequencies.clone();
    this.tolerance = tolerance;
    this.sampler = sampler;
  }

  /**
   * The confirmed fits between two places, ends included, where the vectors are analytic. What they
   * do not cover cannot be interpolated.
   */
  public List<Band> between(int first, int last) {
    int count = last - first + 1;
    if (count < FEWEST_FREQUENCIES || !take(seeds(first, last))) {
      return List.of();
    }
    NavigableMap<Integer, List<FitPoint>> known = samples.subMap(first, true, last, true);
    List<Rational> fits = refit(known, List.of());
    double[] doubts = new double[count];
    int predicted = 0;
    double error = 0;
    while (known.size() <= MOST_SHARE * count) {
      if (known.size() > MOST_SAMPLES) {
        int middle = new ArrayList<>(known.keySet()).get(known.size() / 2);
        return Stream.concat(between(first, middle).stream(), between(middle, last).stream())
            .toList();
      }
      double doubt = Arrays.stream(doubts).max().orElseThrow();
      List<Integer> places = nextPlaces(known, doubts, first, doubt > FAR_OFF * tolerance);
      if (predicted >= Math.max(FEWEST_PREDICTIONS, known.size() / 12)
          && doubt <= PREDICTION * tolerance) {
        List<Pole> poles = narrowPoles(fits, first, last);
        places = unsampledBeside(poles);
        if (places.isEmpty()) {
          return poles.stream().anyMatch(pole -> isBarelySeen(pole, known))
              ? List.of()
              : List.of(new Band(first, last, fits, Math.max(error, doubt)));
        }
      }
      if (!take(places)) {
        break;
      }
      double miss = miss(fits, places);
      boolean right = miss <= PREDICTION * tolerance;
      predicted = right ? predicted + places.size() : 0;
      error = right ? Math.max(error, miss) : 0;
      List<Rational> before = fits;
      fits = refit(known, before);
      for (int i = 0; i < count; i++) {
        doubts[i] = known.containsKey(first + i) ? 0 : disagreement(before, fits, first + i);
      }
    }
    return List.of();
  }

  /**
   * The ends, the middle and others evenly; and the few that break an even spacing, since a user
   * who adds a frequency to a list may know of a resonance there.
   */
  private List<Integer> seeds(int first, int last) {
    Set<Integer> seeds = new TreeSet<>();
    for (int i = first + 1; i < last; i++) {
      double ratio = (frequencies[i + 1] - frequencies[i]) / (frequencies[i] - frequencies[i - 1]);
      if (Math.abs(Math.log(ratio)) > 0.2) {
        seeds.addAll(List.of(i - 1, i, i + 1));
      }
    }
    if (seeds.size() > (last - first) / 4) {
      seeds.clear();
    }
    int gaps = last - first < 4 * FEWEST_FREQUENCIES ? 4 : 8;
    for (long i = 0; i <= gaps; i++) {
      seeds.add(first + (int) (i * (last - first) / gaps));
    }
    seeds.removeAll(samples.keySet());
    return List.copyOf(seeds);
  }

  private boolean take(List<Integer> places) {
    List<List<double[]>> taken = sampler.sample(places);
    for (int i = 0; i < taken.size(); i++) {
      double x = frequencies[places.get(i)];
      samples.put(places.get(i), taken.get(i).stream().map(own -> new FitPoint(x, own)).toList());
    }
    return taken.size() == places.size();
  }

  /** Starts from most of the earlier support, so that the degree can still fall. */
  private List<Rational> refit(NavigableMap<Integer, List<FitPoint>> known, List<Rational> before) {
    List<Rational> fits = new ArrayList<>();
    for (int i = 0; i < known.firstEntry().getValue().size(); i++) {
      int vector = i;
      List<FitPoint> start = before.isEmpty() ? List.of() : before.get(i).support();
      fits.add(
          Rational.fit(
              known.values().stream().map(all -> all.get(vector)).toList(),
              start.subList(0, start.size() * 7 / 8),
              RESIDUAL * tolerance));
    }
    return fits;
  }

  private double miss(List<Rational> fits, List<Integer> places) {
    double miss = 0;
    for (int place : places) {
      for (int i = 0; i < fits.size(); i++) {
        FitPoint sample = Objects.requireNonNull(samples.get(place)).get(i);
        miss = Math.max(miss, fits.get(i).miss(sample.x(), sample.sketch()));
      }
    }
    return miss;
  }

  private double disagreement(List<Rational> before, List<Rational> fits, int place) {
    double x = frequencies[place];
    double most = 0;
    for (int i = 0; i < fits.size(); i++) {
      most = Math.max(most, fits.get(i).miss(x, before.get(i).sketchAt(x)));
    }
    return most;
  }

  /** The places that lie strictly between two samples. */
  private record Gap(int low, int high) {
    int width() {
      return high - low;
    }
  }

  private static List<Gap> gaps(NavigableMap<Integer, List<FitPoint>> known) {
    List<Integer> places = List.copyOf(known.keySet());
    return IntStream.range(1, places.size())
        .mapToObj(i -> new Gap(places.get(i - 1), places.get(i)))
        .filter(gap -> gap.width() > 1)
        .sorted(Comparator.comparingInt(Gap::width).reversed())
        .toList();
  }

  /** Half go where the last two fits differ most, and half into the widest other gaps. */
  private static List<Integer> nextPlaces(
      NavigableMap<Integer, List<FitPoint>> known, double[] doubts, int first, boolean farOff) {
    int half = (farOff ? 2 : 1) + known.size() / 64;
    Comparator<Integer> byDoubt = Comparator.comparingDouble(place -> doubts[place - first]);
    List<Gap> gaps = gaps(known);
    TreeSet<Integer> places = new TreeSet<>();
    gaps.stream()
        .map(gap -> IntStream.range(gap.low() + 1, gap.high()).boxed().max(byDoubt).orElseThrow())
        .filter(place -> doubts[place - first] > 0)
        .sorted(byDoubt.reversed())
        .limit(half)
        .forEach(places::add);
    for (Gap gap : gaps) {
      if (places.size() < 2 * half && places.subSet(gap.low(), gap.high()).isEmpty()) {
        // Off the middle, since samples on a lattice would alias a distant echo.
        double share = 0.4 + 0.2 * ((known.size() + places.size()) * GOLDEN % 1);
        places.add(gap.low() + (int) Math.round(share * gap.width()));
      }
    }
    return List.copyOf(places);
  }

  /** Those within the band that are nearer the real axis than the frequencies are to each other. */
  private List<Pole> narrowPoles(List<Rational> fits, int first, int last) {
    return fits.stream()
        .flatMap(fit -> fit.poles().stream())
        .filter(p -> p.place().re() > frequencies[first] && p.place().re() < frequencies[last])
        .filter(p -> Math.abs(p.place().im()) < spacing(p))
        .toList();
  }

  private int below(Pole pole) {
    int found = Arrays.binarySearch(frequencies, pole.place().re());
    return found >= 0 ? found : -found - 2;
  }

  private double spacing(Pole pole) {
    return frequencies[below(pole) + 1] - frequencies[below(pole)];
  }

  private List<Integer> unsampledBeside(List<Pole> poles) {
    Set<Integer> places = new TreeSet<>();
    for (Pole pole : poles) {
      int below = below(pole);
      int nearest = pole.place().re() - frequencies[below] < spacing(pole) / 2 ? below : below + 1;
      double distance = pole.place().minus(Complex.of(frequencies[nearest])).abs();
      if (pole.strength() > PREDICTION * tolerance * distance && !samples.containsKey(nearest)) {
        places.add(nearest);
      }
    }
    return List.copyOf(places);
  }

  /**
   * Whether a tall resonance would hardly show from the middle of the widest gap. Resonances come
   * in families of rising Q, so the next may not have shown at all. Poles that only fit the
   * samples' own errors are fainter still.
   */
  private boolean isBarelySeen(Pole pole, NavigableMap<Integer, List<FitPoint>> known) {
    double skirt = pole.strength() / (spacing(pole) * gaps(known).getFirst().width() / 2);
    return skirt < FAINT_SKIRT * tolerance
        && skirt > RESIDUAL * tolerance
        && pole.strength() > TALL_PEAK * Math.abs(pole.place().im());
  }
}
