package io.echowidth.cli;

import io.echowidth.geometry.Layout;
import io.echowidth.geometry.arrangement.Contours;
import io.echowidth.io.outline.ImportedOutline;
import io.echowidth.io.outline.OutlineFile;
import io.echowidth.io.problem.ProblemFile;
import io.echowidth.io.results.Figures;
import io.echowidth.io.results.OutputSize;
import io.echowidth.problem.Contour;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Stratum;
import io.echowidth.report.Preview;
import io.echowidth.result.Size;
import io.echowidth.solver.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a problem or a geometry file, and says what is in it. */
final class CheckCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "Read a problem or a geometry file, and solve nothing.",
        "FILE",
        "A problem, a point list, a Gmsh mesh or a DXF drawing.",
        List.of(
            Option.flag("--json", "Print the facts as JSON."),
            Option.flag("--draw", "Draw the geometry in NAME.geometry.html, here."),
            new Option("--output", "PAGE", "Draw it in this file instead."),
            Option.MAX_MEMORY),
        "");
  }

  @Override
  public void run(Arguments arguments, Terminal terminal) throws IOException {
    Path file = arguments.file();
    long maxMemory = arguments.maxMemory();
    Path page =
        arguments.has("--draw") || arguments.has("--output")
            ? arguments.output(arguments.stem() + ".geometry.html")
            : null;
    Facts facts =
        OutlineFile.isOutline(file)
            ? outline(file, page, terminal)
            : problem(file, page, maxMemory, terminal);
    if (arguments.has("--json")) {
      facts.printJson(terminal);
    } else {
      facts.print(terminal);
    }
  }

  private static Facts outline(Path file, @Nullable Path page, Terminal terminal)
      throws IOException {
    ImportedOutline outline = OutlineFile.read(file, OutlineFile.Options.DEFAULT);
    List<String> warnings = outline.notices();
    terminal.warn(warnings);
    if (page != null) {
      Preview.write(page, String.valueOf(file.getFileName()), outline, warnings);
      terminal.note("drawn in " + page);
    }
    List<Contour> contours = outline.contours();
    long closed = contours.stream().filter(Contour::closed).count();
    Facts facts = new Facts(file, warnings);
    facts.add("format", outline.format(), "format", outline.format());
    outline.unit().ifPresent(unit -> facts.add("units", unit.name(), "units", unit.name()));
    facts.add("closed_outlines", closed, "closed outlines");
    facts.add("open_curves", contours.size() - closed, "open curves");
    facts.addExtent(Contours.length(contours), Contours.bounds(contours), "");
    return facts;
  }

  private static void addLayering(Facts facts, Problem problem) {
    List<Stratum> strata = problem.strata();
    if (!strata.isEmpty()) {
      String top = Figures.round(strata.getFirst().below(), 6);
      facts.add("strata", strata.size(), "strata", strata.size() + ", below y = " + top + " m");
    }
    problem
        .period()
        .ifPresent(period -> facts.add("period_m", period, "period", Figures.metres(period)));
  }

  private static Facts problem(Path file, @Nullable Path page, long maxMemory, Terminal terminal)
      throws IOException {
    Problem problem = ProblemFile.read(file, terminal::note);
    Sweep sweep = terminal.layOut(problem);
    Layout layout = sweep.layout();
    List<String> warnings = terminal.warnOfInput(problem, layout);
    // Before sizing: the picture may show why a problem is refused as too large.
    if (page != null) {
      Preview.write(page, String.valueOf(file.getFileName()), problem, layout, warnings);
      terminal.note("drawn in " + page);
    }
    Sweep.Plan plan = sweep.plan(maxMemory, Runtime.getRuntime().availableProcessors());
    Size size = plan.size();
    double length = layout.edges().stream().mapToDouble(edge -> edge.curve().length()).sum();
    double highest = Collections.max(problem.frequencies());
    double wavelengths = length * highest / FreeSpace.SPEED;
    String method = problem.settings().method().name().toLowerCase(Locale.ROOT);
    Facts facts = new Facts(file, warnings);
    facts.add("objects", problem.bodies().size(), "objects");
    addLayering(facts, problem);
    facts.addExtent(length, layout.bounds(), " m");
    facts.add("frequencies", problem.frequencies().size(), "frequencies");
    facts.add("highest_frequency_hz", highest, "highest frequency", Figures.hertz(highest));
    facts.add(
        "curve_wavelengths",
        wavelengths,
        "electrical length",
        Figures.round(wavelengths, 4) + " wavelengths");
    facts.add("method", method, "method", method);
    facts.add("unknowns", size.unknowns(), "unknowns");
    facts.add(
        "memory_bytes", size.memoryBytes(), "memory", Figures.bytes((double) size.memoryBytes()));
    OutputSize output = OutputSize.of(problem, plan.forecast());
    int frequencies = problem.frequencies().size();
    double bytes = output.bytes(frequencies, true, false);
    facts.add("output_rows", Math.round(frequencies * output.rows()), "rows of results");
    facts.add("output_bytes", Math.round(bytes), "output", "about " + Figures.bytes(bytes));
    return facts;
  }
}
