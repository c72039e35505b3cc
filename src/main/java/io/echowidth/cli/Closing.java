package io.echowidth.cli;

import io.echowidth.io.results.Figures;
import io.echowidth.io.results.Job;
import io.echowidth.io.results.PowerShares;
import io.echowidth.io.results.ResultWriter;
import io.echowidth.io.results.Shard;
import io.echowidth.io.results.Totals;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The few lines with which a run ends. */
final class Closing {
  private Closing() {}

  static void print(Terminal terminal, Job job, Totals totals, Path directory, long startNanos) {
    boolean sweep = job.frequencies() > 1;
    Shard shard = job.shard();
    terminal.say(
        job.title()
            + (shard.isWhole() ? "" : ", shard " + shard.index() + " of " + shard.count())
            + (sweep ? ": " + totals.frequencies() + " frequencies" : ""));
    if (totals.isFitted()) {
      terminal.row(
          "solved",
          (totals.frequencies() - totals.interpolated())
              + (job.currents() ? ", which alone have currents and total widths" : "")
              + (totals.halfSolved() > 0
                  ? ", " + totals.halfSolved() + " of them for one polarization"
                  : "")
              + "; the other far fields are interpolated");
    }
    terminal.row("unknowns", (sweep ? "up to " : "") + totals.unknowns());
    terminal.row(
        "estimated error",
        totals.error().isPresent()
            ? (sweep ? "up to " : "") + Figures.round(totals.error().getAsDouble(), 2)
            : "not estimated");
    terminal.row("time", Figures.seconds((System.nanoTime() - startNanos) / 1e9));
    List<Totals.Peak> peaks = totals.peaks();
    List<Totals.Peak> back = new ArrayList<>(totals.backscatter());
    peaks(terminal, "peak echo width", peaks, back, sweep);
    back.removeAll(peaks);
    peaks(terminal, "backscatter", back, List.of(), sweep);
    shares(terminal, "reflectance", totals.shares(), PowerShares::reflectance);
    shares(terminal, "transmittance", totals.shares(), PowerShares::transmittance);
    shares(terminal, "absorptance", totals.shares(), PowerShares::absorptance);
    terminal.row("results", directory.toString());
    if (job.report() && shard.isWhole()) {
      terminal.row("pictures", directory.resolve(ResultWriter.REPORT).toString());
    }
  }

  private static void shares(
      Terminal terminal,
      String label,
      List<PowerShares> all,
      Function<PowerShares, PowerShares.Span> share) {
    for (int i = 0; i < Math.min(all.size(), Totals.MOST_POLARIZATIONS); i++) {
      PowerShares.Span span = share.apply(all.get(i));
      String least = fraction(span.least());
      String most = fraction(span.most());
      terminal.row(
          i == 0 ? label : "",
          all.get(i).polarization() + "  " + (least.equals(most) ? most : least + " to " + most));
    }
  }

  /** To six places and not six digits, since the error of a share is an absolute one. */
  private static String fraction(double value) {
    return Figures.round(Math.rint(1e6 * value) / 1e6, 6);
  }

  private static void peaks(
      Terminal terminal,
      String label,
      List<Totals.Peak> all,
      List<Totals.Peak> back,
      boolean sweep) {
    for (int i = 0; i < Math.min(all.size(), Totals.MOST_POLARIZATIONS); i++) {
      Totals.Peak peak = all.get(i);
      double decibels = 10 * Math.log10(peak.level());
      terminal.row(
          i == 0 ? label : "",
          peak.polarization()
              + "  "
              + Figures.round(Math.rint(100 * decibels) / 100, 6)
              + " dB re wavelength ("
              + Figures.metres(peak.width())
              + ") at phi = "
              + Figures.round(peak.phi(), 6)
              + (sweep ? ", " + Figures.hertz(peak.frequency()) : "")
              + (back.contains(peak) ? ", in backscatter" : ""));
    }
  }
}
