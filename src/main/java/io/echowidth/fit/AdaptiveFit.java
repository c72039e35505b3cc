package io.echowidth.fit;

import io.echowidth.fit.Rational.Pole;
import io.echowidth.problem.Complex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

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

  /** Two places, ends included, between which the vectors are analytic. */
  private record Range(int first, int last) {
    int count() {
      return last - first + 1;
    }
  }

  private final double[] frequencies;
  private final double tolerance;
  private final NavigableMap<Integer, List<FitPoint>> samples = new TreeMap<>();
  private final List<Band> bands = new ArrayList<>();

  /** Those still to be fitted; the fields below belong to the first. */
  private final Deque<Range> ranges = new ArrayDeque<>();

  private List<Integer> wanted = List.of();
  private List<Rational> fits = List.of();
  private double[] doubts = new double[0];
  private int predicted;
  private double error;

  /**
   * Begins to fit between two places, ends included, where the vectors are analytic. The caller
   * brings what is {@link #wanted} until nothing is, so several fits can share one batch of solves.
   *
   * @param frequencies increasing
   * @param tolerance for each vector's relative L2 error over a band
   */
  public AdaptiveFit(double[] frequencies, double tolerance, int first, int last) {
    this.frequencies = frequencies.clone();
    this.tolerance = tolerance;
    ranges.add(new Range(first, last));
    begin();
  }

  /** The places to sample next. */
  public List<Integer> wanted() {
    return wanted;
  }

  /**
   * Takes all the vectors at each wanted place, each with its real and imaginary parts in turn.
   *
   * @return the fits that they confirm; what none covers in the end cannot be interpolated
   */
  public List<Band> take(List<List<double[]>> taken) {
    bands.clear();
    advance(taken);
    return List.copyOf(bands);
  }

  private void advance(List<List<double[]>> taken) {
    for (int i = 0; i < wanted.size(); i++) {
      double x = frequencies[wanted.get(i)];
      samples.put(wanted.get(i), taken.get(i).stream().map(own -> new FitPoint(x, own)).toList());
    }
    Range range = ranges.getFirst();
    NavigableMap<Integer, List<FitPoint>> known =
        samples.subMap(range.first(), true, range.last(), true);
    List<Rational> before = fits;
    fits = refit(known, before);
    if (!before.isEmpty()) {
      double miss = miss(before, wanted);
      boolean right = miss <= PREDICTION * tolerance;
      predicted = right ? predicted + wanted.size() : 0;
      error = right ? Math.max(error, miss) : 0;
      for (int i = 0; i < range.count(); i++) {
        int place = range.first() + i;
        doubts[i] = known.containsKey(place) ? 0 : disagreement(before, fits, place);
      }
    }
    wanted = decide(range, known);
    if (wanted.isEmpty()) {
      ranges.remove(range);
      begin();
    }
  }

  /** Turns to the next range that is worth a fit. */
  private void begin() {
    ranges.removeIf(range -> range.count() < FEWEST_FREQUENCIES);
    if (!ranges.isEmpty()) {
      Range range = ranges.getFirst();
      fits = List.of();
      doubts = new double[range.count()];
      predicted = 0;
      error = 0;
      wanted = seeds(range.first(), range.last());
      if (wanted.isEmpty()) {
        advance(List.of());
      }
    }
  }

  /** The next places; none if the range is confirmed, halved or given up. */
  private List<Integer> decide(Range range, NavigableMap<Integer, List<FitPoint>> known) {
    if (known.size() > MOST_SHARE * range.count()) {
      return List.of();
    }
    if (known.size() > MOST_SAMPLES) {
      int middle = new ArrayList<>(known.keySet()).get(known.size() / 2);
      ranges.addFirst(new Range(middle, range.last()));
      ranges.addFirst(new Range(range.first(), middle));
      return List.of();
    }
    double doubt = Arrays.stream(doubts).max().orElseThrow();
    if (predicted < Math.max(FEWEST_PREDICTIONS, known.size() / 12)
        || !(doubt <= PREDICTION * tolerance)) {
      return nextPlaces(known, doubts, range.first(), doubt > FAR_OFF * tolerance);
    }
    List<Pole> poles = narrowPoles(fits, range.first(), range.last());
    List<Integer> places = unsampledBeside(poles);
    if (places.isEmpty() && poles.stream().noneMatch(pole -> isBarelySeen(pole, known))) {
      bands.add(new Band(range.first(), range.last(), fits, Math.max(error, doubt)));
    }
    return places;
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
