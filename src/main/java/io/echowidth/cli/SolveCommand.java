package io.echowidth.cli;

import io.echowidth.Echowidth;
import io.echowidth.io.problem.ProblemFile;
import io.echowidth.io.results.Job;
import io.echowidth.io.results.OutputSize;
import io.echowidth.io.results.ResultWriter;
import io.echowidth.io.results.Shard;
import io.echowidth.io.results.Totals;
import io.echowidth.problem.Problem;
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

/** Solves a problem file into a directory of results. */
final class SolveCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "Solve a problem and write its tables, summary and report.",
        "FILE",
        "The problem, in YAML or JSON.",
        List.of(
            new Option(
                "--output", "DIR", "Where to write. Default: NAME.results for NAME.yaml, here."),
            new Option("--threads", "N", "Threads to use. Default: one for each core."),
            Option.MAX_MEMORY,
            Option.flag("--no-report", "Leave out report.html."),
            Option.flag("--export-matrix", "Also write each matrix, as matrix*.npy."),
            Option.flag("--resume", "Continue a sweep that was interrupted."),
            new Option(
                "--shard",
                "I/N",
                "Solve every Nth frequency from the Ith, into DIR/shard-I-of-N.")),
        "Earlier results in the directory are replaced only when the new ones are complete, and"
            + " other files in it are never touched.");
  }

  @Override
  public void run(Arguments arguments, Terminal terminal) throws IOException {
    long start = System.nanoTime();
    int threads = arguments.threads();
    long maxMemory = arguments.maxMemory();
    Shard shard = arguments.shard();
    Path file = arguments.file();
    Path directory = shard.directory(arguments.output(arguments.stem() + ".results"));
    Startup.preloadLapack();
    Problem problem = ProblemFile.read(file, terminal::note);
    Sweep sweep = terminal.layOut(problem);
    List<String> early = terminal.warnOfInput(problem, sweep.layout());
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
        return;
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
        solve(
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
    List<String> late = new ArrayList<>(totals.warnings());
    late.removeAll(new HashSet<>(early));
    terminal.warn(late);
    Closing.print(terminal, job, totals, directory, start);
  }

  private static void offerResume(ResultWriter writer, Job job, Terminal terminal) {
    if (writer.isResumable()) {
      terminal.note(
          writer.done()
              + " of "
              + job.size()
              + " frequencies are kept for --resume; add it to the same command to go on");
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

  private static void solve(
      Problem problem, Sweep sweep, Job job, Resources resources, ResultWriter writer)
      throws IOException {
    Sketcher sketcher = new Sketcher(job.title(), problem, sweep.layout());
    writer.begin(problem, sketcher::writeHeading, resources.threads());
    List<Double> remaining = new ArrayList<>();
    for (int i = writer.done(); i < job.size(); i++) {
      remaining.add(problem.frequencies().get(job.shard().position(i)));
    }
    sweep.stream(
        remaining,
        resources,
        writer::shelf,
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
