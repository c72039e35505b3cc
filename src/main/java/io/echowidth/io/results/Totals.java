package io.echowidth.io.results;

import io.echowidth.problem.FreeSpace;
import io.echowidth.result.Analysis;
import io.echowidth.result.FarField;
import io.echowidth.result.Response;
import io.echowidth.result.Run;
import io.echowidth.result.Solution;
import io.echowidth.store.StoredAnalysis;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The headline figures of a run. Each frequency leaves a digest on disk and the totals are read
 * from those, so a resumed or merged sweep has the same ones as a sweep solved in one go.
 */
public final class Totals {
  private static final int MOST_WARNINGS = 1000;

  /** Comes in a digest before the number of runs, and is followed by the fit's error. */
  private static final int INTERPOLATED = -1;

  /** Stands in a digest for the peaks, and is followed by the shares of the power. */
  private static final int PERIODIC = -1;

  /** How many polarizations, from the first, are shown to people. */
  public static final int MOST_POLARIZATIONS = 4;

  /** The largest echo width of one polarization, in metres, and where it is seen. */
  public record Peak(String polarization, double width, double frequency, double phi) {
    /** The width in wavelengths, by which peaks are compared, as the plots show them. */
    public double level() {
      return width * frequency / FreeSpace.SPEED;
    }

    /** Mirror-image directions differ by rounding alone, which does not count. */
    private boolean exceeds(Peak other) {
      return level() > other.level() * (1 + 1e-9);
    }
  }

  private record Occurrence(double firstFrequency, int count) {}

  private final List<String> notices = new ArrayList<>();
  private final Map<String, Occurrence> warnings = new LinkedHashMap<>();
  private final Map<String, Peak> peaks = new LinkedHashMap<>();
  private final Map<String, Peak> backscatter = new LinkedHashMap<>();
  private final Map<String, PowerShares> shares = new LinkedHashMap<>();
  private int frequencies;
  private int interpolated;
  private int halfSolved;
  private int unlisted;
  private int unknowns;
  private double error = -1;
  private double seconds;

  private Totals() {}

  static void writeHeading(List<String> notices, OutputStream target) throws IOException {
    writeTexts(new DataOutputStream(target), notices);
  }

  static void writeDigest(StoredAnalysis results, OutputStream target) throws IOException {
    Analysis analysis = results.outline();
    Solution solution = analysis.solution();
    DataOutputStream out = new DataOutputStream(target);
    out.writeDouble(solution.frequency());
    writeTexts(out, solution.warnings());
    if (analysis.interpolationError().isPresent()) {
      out.writeInt(INTERPOLATED);
      out.writeDouble(analysis.interpolationError().getAsDouble());
    }
    out.writeInt(solution.runs().size());
    for (int i = 0; i < solution.runs().size(); i++) {
      Run run = solution.runs().get(i);
      out.writeInt(run.unknowns());
      out.writeDouble(analysis.farFieldError(i).orElse(-1));
      out.writeDouble(run.seconds());
    }
    if (!solution.responses().isEmpty() && analysis.diffraction(0).isPresent()) {
      writeShares(out, analysis);
    } else {
      writeEchoes(out, results);
    }
  }

  private static void writeShares(DataOutput out, Analysis analysis) throws IOException {
    List<Response> responses = analysis.solution().responses();
    Map<String, PowerShares> shares = new LinkedHashMap<>();
    for (int i = 0; i < responses.size(); i++) {
      String label = responses.get(i).polarization().label();
      shares.merge(
          label, PowerShares.of(label, analysis.diffraction(i).orElseThrow()), PowerShares::join);
    }
    out.writeInt(PERIODIC);
    out.writeInt(shares.size());
    for (PowerShares each : shares.values()) {
      each.write(out);
    }
  }

  private static void writeEchoes(DataOutput out, StoredAnalysis results) throws IOException {
    Solution solution = results.outline().solution();
    Map<String, Peak> peaks = new LinkedHashMap<>();
    Map<String, Peak> backscatter = new LinkedHashMap<>();
    for (int i = 0; i < solution.responses().size(); i++) {
      Response response = solution.responses().get(i);
      String label = response.polarization().label();
      for (FarField field :
          response.phi().isPresent() ? results.farField(i) : List.<FarField>of()) {
        Peak peak =
            new Peak(label, field.echoWidth().orElseThrow(), solution.frequency(), field.phi());
        keepLarger(peaks, peak);
        if (isBackscatter(response, field)) {
          keepLarger(backscatter, peak);
        }
      }
    }
    writePeaks(out, peaks);
    writePeaks(out, backscatter);
  }

  private static void writePeaks(DataOutput out, Map<String, Peak> peaks) throws IOException {
    out.writeInt(peaks.size());
    for (Peak peak : peaks.values()) {
      out.writeUTF(peak.polarization());
      out.writeDouble(peak.width());
      out.writeDouble(peak.phi());
    }
  }

  /** Whether a direction is the one that the wave came from. */
  public static boolean isBackscatter(Response response, FarField field) {
    double turns = (field.phi() - response.phi().orElse(Double.NaN)) / 360;
    return Math.abs(turns - Math.rint(turns)) < 1e-11;
  }

  private static void keepLarger(Map<String, Peak> peaks, Peak peak) {
    Peak old = peaks.get(peak.polarization());
    if (old == null || peak.exceeds(old)) {
      peaks.put(peak.polarization(), peak);
    }
  }

  private static void writeTexts(DataOutput out, List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      Texts.write(out, text);
    }
  }

  private static List<String> readTexts(DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int i = in.readInt(); i > 0; i--) {
      texts.add(Texts.read(in));
    }
    return texts;
  }

  static Totals read(InputStream source, int frequencies) throws IOException {
    DataInputStream in = new DataInputStream(source);
    Totals totals = new Totals();
    totals.notices.addAll(readTexts(in));
    while (totals.frequencies < frequencies) {
      totals.addDigest(in);
    }
    return totals;
  }

  private void addDigest(DataInputStream in) throws IOException {
    frequencies++;
    double frequency = in.readDouble();
    for (String warning : readTexts(in)) {
      Occurrence old = warnings.getOrDefault(warning, new Occurrence(frequency, 0));
      if (old.count() > 0 || warnings.size() < MOST_WARNINGS) {
        warnings.put(warning, new Occurrence(old.firstFrequency(), old.count() + 1));
      } else {
        unlisted++;
      }
    }
    int runs = in.readInt();
    if (runs == INTERPOLATED) {
      error = Math.max(error, in.readDouble());
      runs = in.readInt();
      interpolated += runs == 0 ? 1 : 0;
      halfSolved += runs == 0 ? 0 : 1;
    }
    for (int i = 0; i < runs; i++) {
      unknowns = Math.max(unknowns, in.readInt());
      error = Math.max(error, in.readDouble());
      seconds += in.readDouble();
    }
    int count = in.readInt();
    if (count == PERIODIC) {
      for (int i = in.readInt(); i > 0; i--) {
        PowerShares more = PowerShares.read(in);
        shares.merge(more.polarization(), more, PowerShares::join);
      }
    } else {
      addPeaks(in, count, frequency, peaks);
      addPeaks(in, in.readInt(), frequency, backscatter);
    }
  }

  private static void addPeaks(
      DataInputStream in, int count, double frequency, Map<String, Peak> kind) throws IOException {
    for (int i = 0; i < count; i++) {
      keepLarger(kind, new Peak(in.readUTF(), in.readDouble(), frequency, in.readDouble()));
    }
  }

  /** The reader's notices, then each distinct warning with the frequencies at which it arose. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(notices);
    for (Map.Entry<String, Occurrence> entry : warnings.entrySet()) {
      int count = entry.getValue().count();
      if (count >= frequencies) {
        all.add(entry.getKey());
      } else {
        String first = Figures.hertz(entry.getValue().firstFrequency());
        String others = count > 1 ? " (first of " + count + " frequencies)" : "";
        all.add("at " + first + others + ": " + entry.getKey());
      }
    }
    if (unlisted > 0) {
      all.add(unlisted + " further warnings are not listed");
    }
    return all;
  }

  public int frequencies() {
    return frequencies;
  }

  /** How many of the frequencies come wholly from a fit. */
  public int interpolated() {
    return interpolated;
  }

  /** How many of the others were solved for one polarization only. */
  public int halfSolved() {
    return halfSolved;
  }

  /** Whether a fit gave anything. */
  public boolean isFitted() {
    return interpolated + halfSolved > 0;
  }

  /** Of the largest system. */
  public int unknowns() {
    return unknowns;
  }

  /** The largest estimate of the far field's error, if any run has one. */
  public OptionalDouble error() {
    return error < 0 ? OptionalDouble.empty() : OptionalDouble.of(error);
  }

  /** The times of all systems added up, though some may have been solved side by side. */
  public double seconds() {
    return seconds;
  }

  /** Over all directions, for each polarization. Of equal ones, it is the backscatter. */
  public List<Peak> peaks() {
    List<Peak> all = new ArrayList<>();
    for (Peak peak : peaks.values()) {
      Peak back = backscatter.getOrDefault(peak.polarization(), peak);
      all.add(peak.exceeds(back) ? peak : back);
    }
    return all;
  }

  /** For each polarization of a periodic body, which has no peaks. */
  public List<PowerShares> shares() {
    return List.copyOf(shares.values());
  }

  /** Over the directions that waves came from, where those were observed. */
  public List<Peak> backscatter() {
    return List.copyOf(backscatter.values());
  }
}
