package io.echowidth.cli;

import io.echowidth.Echowidth;
import io.echowidth.field.source.OwnPatterns;
import io.echowidth.io.problem.ProblemFile;
import io.echowidth.io.results.Job;
import io.echowidth.io.results.OutputSize;
import io.echowidth.io.results.ResultWriter;
import io.echowidth.io.results.Shard;
import io.echowidth.io.results.Totals;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.report.Report;
import io.echowidth.report.Sketcher;
import io.echowidth.solver.Resources;
import io.echowidth.solver.Sweep;
import io.echowidth.special.Kernels;
import io.echowidth.store.Forecast;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;

/** Solves one problem file into a directory of results. */
final class FileRun {
  private final Arguments arguments;
  private final Shard shard;
  private final Path directory;

  /** A shard writes in a directory of its own within the one given. */
  FileRun(Arguments arguments, Path results) {
    this.arguments = arguments;
    shard = arguments.shard();
    directory = shard.directory(results);
  }

  Path file() {
    return arguments.file();
  }

  /** Returns false, with nothing written, if the problem is not one to take on. */
  boolean solve(int threads, long maxMemory, Terminal terminal, Predicate<Sweep> takenOn)
      throws IOException {
    long start = System.nanoTime();
    Path file = file();
    Problem problem = ProblemFile.read(file, terminal::note);
    Sweep sweep = terminal.layOut(problem);
    if (!takenOn.test(sweep)) {
      return false;
    }
    List<String> early = terminal.warnOfInput(problem, sweep.layout());
    List<String> obstacle =
        sweep.whyNotInterpolated(arguments.has("--export-matrix")).stream().toList();
    terminal.warn(obstacle);
    early.addAll(obstacle);
    double unknowns = sweep.roughUnknowns();
    Kernels kernels = Startup.kernels(problem, unknowns);
    Job job =
        Job.of(
            Echowidth.version(),
            String.valueOf(file.getFileName()),
            problem,
            shard,
            !arguments.has("--no-report"),
            arguments.has("--export-matrix"));
    Totals totals;
    try (ResultWriter writer = new ResultWriter(directory, job)) {
      if (!prepare(writer, job, arguments.has("--resume"), terminal)) {
        terminal.say("Nothing to resume: the results in " + directory + " are complete.");
        return true;
      }
      // Meshing for the exact size takes time, so it is left out where the disk is ample.
      double ample = 8 * unknowns + 10_000;
      if (!writer.hasRoom(OutputSize.of(problem, new Forecast(ample, ample * ample, true, true)))) {
        writer.requireRoom(OutputSize.of(problem, sweep.plan(maxMemory, threads).forecast()));
      }
      Interruption interruption = new Interruption(() -> offerResume(writer, job, terminal));
      try (interruption;
          ProgressLine progress = new ProgressLine(terminal)) {
        Resources.MatrixSink exporter = job.matrices() ? exporter(writer) : null;
        // Waiting for the compiler is quicker than running the loops uncompiled.
        kernels.warmUp();
        stream(
            problem,
            sweep,
            job,
            new Resources(threads, maxMemory, kernels, () -> false, progress, exporter),
            writer);
        progress.report("writing the results", 1);
        totals = writer.finish(Report::write);
      } catch (IOException | RuntimeException | Error failure) {
        interruption.speak();
        throw failure;
      }
    }
    warnAfterwards(
        terminal,
        totals,
        early,
        obstacle.isEmpty() ? problem.settings().sweep() : Settings.Sampling.EVERY);
    Closing.print(terminal, job, totals, directory, start);
    return true;
  }

  private static void warnAfterwards(
      Terminal terminal, Totals totals, List<String> shown, Settings.Sampling tried) {
    List<String> late = new ArrayList<>(totals.warnings());
    late.removeAll(new HashSet<>(shown));
    terminal.warn(late);
    if (tried == Settings.Sampling.INTERPOLATE && !totals.isFitted()) {
      terminal.note("every frequency was solved, since no fit could be confirmed with fewer");
    }
  }

  private static void offerResume(ResultWriter writer, Job job, Terminal terminal) {
    if (writer.isResumable()) {
      terminal.note(
          writer.done()
              + " of "
              + job.size()
              + " frequencies are kept for --resume; add it to the same command to go on");
    } else if (writer.samplesKept() > 0) {
      terminal.note(
          writer.samplesKept()
              + " solves are kept for --resume; add it to the same command to go on");
    }
  }

  /** Says whether anything is left to do. */
  private static boolean prepare(ResultWriter writer, Job job, boolean resume, Terminal terminal)
      throws IOException {
    if (!resume) {
      if (writer.holdsUnfinishedRun()) {
        terminal.note("starting again; --resume would have continued the interrupted run here");
      }
      return true;
    }
    boolean unfinished = writer.resume();
    if (writer.done() > 0) {
      terminal.note("resuming after " + writer.done() + " of " + job.size() + " frequencies");
    }
    return unfinished;
  }

  private static void stream(
      Problem problem, Sweep sweep, Job job, Resources resources, ResultWriter writer)
      throws IOException {
    Sketcher sketcher = new Sketcher(job.title(), problem, sweep.layout());
    writer.begin(problem, new OwnPatterns(problem), sketcher::writeHeading, resources.threads());
    List<Double> remaining = new ArrayList<>();
    for (int i = writer.done(); i < job.size(); i++) {
      remaining.add(problem.frequencies().get(job.shard().position(i)));
    }
    sweep.stream(
        remaining,
        resources,
        writer::shelf,
        writer.samples(),
        analysis -> {
          int position = job.shard().position(writer.done());
          try {
            writer.append(analysis, out -> sketcher.write(position, analysis, out));
          } catch (IOException failed) {
            throw new UncheckedIOException(failed);
          }
        });
  }

  private static Resources.MatrixSink exporter(ResultWriter writer) {
    return (_, fields, matrix) -> {
      try {
        writer.export(fields.label(), matrix);
      } catch (IOException failed) {
        throw new UncheckedIOException(failed);
      }
    };
  }
}
