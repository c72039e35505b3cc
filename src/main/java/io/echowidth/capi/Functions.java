package io.echowidth.capi;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.io.problem.Document;
import io.echowidth.io.problem.ProblemFile;
import io.echowidth.problem.Body;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.problem.Shape;
import io.echowidth.result.Response;
import java.lang.foreign.MemorySegment;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The functions of echowidth.h, by name. Each reads its arguments in the header's order. */
final class Functions {
  private final Handles<AtomicReference<Document>> problems = new Handles<>("problem");
  private final Handles<Solver> solvers = new Handles<>("solver");
  private final Handles<Result> results = new Handles<>("result");
  private final Gateway gateway;

  Functions(Gateway gateway) {
    this.gateway = gateway;
  }

  void call(String function, CallArguments in) {
    switch (function) {
      case "ew_problem_from_text" ->
          add(ProblemFile.document(in.text("text"), "problem", path(in), _ -> {}), in);
      case "ew_problem_from_file" -> add(readFile(in), in);
      case "ew_problem_from_mesh" -> add(Document.of(mesh(in)), in);
      case "ew_problem_set_tolerance" -> {
        AtomicReference<Document> problem = problems.get(in);
        double tolerance = in.real("tolerance");
        adjust(problem, s -> s.withMethod(Settings.Method.AUTO).withTolerance(tolerance));
      }
      case "ew_problem_set_classic" -> {
        AtomicReference<Document> problem = problems.get(in);
        double density = in.real("segments_per_wavelength");
        adjust(
            problem, s -> s.withMethod(Settings.Method.CLASSIC).withSegmentsPerWavelength(density));
      }
      case "ew_problem_set_linear" -> {
        AtomicReference<Document> problem = problems.get(in);
        Settings.Linear linear = choice(Settings.Linear.values(), in.text("name"));
        adjust(problem, s -> s.withLinear(linear));
      }
      case "ew_problem_set_sweep" -> {
        AtomicReference<Document> problem = problems.get(in);
        Settings.Sampling sweep = choice(Settings.Sampling.values(), in.text("name"));
        adjust(problem, s -> s.withSweep(sweep));
      }
      case "ew_problem_frequencies" ->
          Structs.list(in, document(in).problem().frequencies(), Structs::reals);
      case "ew_problem_solve" -> {
        Document document = document(in);
        Options options = options(in).withProgress(progress(in));
        results.create(
            in, () -> new Result(document, Echowidth.analyze(document.problem(), options)));
      }
      case "ew_problem_free" -> problems.remove(in);
      case "ew_solver_create" -> createSolver(in);
      case "ew_solver_free" -> solvers.remove(in).close();
      case "ew_result_free" -> results.remove(in);
      default -> {
        if (function.startsWith("ew_result_")) {
          read(function, results.get(in), in);
        } else {
          use(function, solvers.get(in), in);
        }
      }
    }
  }

  private void use(String function, Solver solver, CallArguments in) {
    switch (function) {
      case "ew_solver_set_plane_waves" -> {
        List<Polarization> polarization = polarization(in);
        double theta = in.real("theta");
        solver.excite(new Excitation.PlaneWave(polarization, in.reals("phi"), theta));
      }
      case "ew_solver_set_line_source" ->
          solver.excite(
              new Excitation.LineSource(
                  polarization(in),
                  new Point(in.real("x"), in.real("y")),
                  new Complex(in.real("strength_re"), in.real("strength_im"))));
      case "ew_solver_set_bistatic" -> solver.observe(o -> o.withBistatic(in.reals("phi")));
      case "ew_solver_set_monostatic" -> solver.observe(o -> o.withMonostatic(in.reals("phi")));
      case "ew_solver_set_near_field" -> solver.observe(o -> o.withNearField(in.points("points")));
      case "ew_solver_set_progress" -> solver.reportTo(progress(in));
      case "ew_solve_with" -> {
        String text = in.text("text");
        results.create(in, () -> solver.solve(text));
      }
      case "ew_solve" -> results.create(in, solver::solve);
      case "ew_solver_unknowns" -> new Structs(in.pointer("unknowns")).integer(solver.unknowns());
      case "ew_fill_matrix" -> solver.fillMatrix(in.pointer("matrix"), in.size(), in.size());
      case "ew_fill_right_hand_side" -> solver.fillRightHandSide(in.pointer("vector"), in.size());
      case "ew_radiate" -> {
        MemorySegment solution = in.pointer("solution");
        long count = in.size();
        results.create(in, () -> solver.radiate(solution, count));
      }
      default -> throw unknown(function);
    }
  }

  private Options.Progress progress(CallArguments in) {
    long callback = in.integer();
    long context = in.integer();
    return (stage, done) -> callback == 0 || gateway.report(callback, context, stage, done);
  }

  private static void read(String function, Result result, CallArguments in) {
    switch (function) {
      case "ew_result_far_field_error" -> new Structs(in.pointer("error")).farFieldError(result);
      case "ew_result_near_field_error" -> {
        OptionalDouble error = result.incidence(in.size()).nearFieldError();
        new Structs(in.pointer("error")).optional(error);
      }
      case "ew_result_summary" -> new Structs(in.pointer("out")).summary(result);
      case "ew_result_warnings" -> Structs.lines(in, result.warnings());
      case "ew_result_summary_json" -> Structs.text(in, result.held().summary());
      case "ew_result_tables" -> Structs.lines(in, result.held().tables().keySet());
      case "ew_result_columns" ->
          Structs.lines(
              in,
              result.columns(in.text("table")).stream()
                  .map(column -> column.name() + (column.isText() ? " text" : " number"))
                  .toList());
      case "ew_result_numbers" ->
          Structs.numbers(in, result.column(in.text("table"), in.text("column"), false).numbers());
      case "ew_result_texts" ->
          Structs.text(
              in,
              result.column(in.text("table"), in.text("column"), true).texts().stream()
                  .map(cell -> cell + "\n")
                  .collect(Collectors.joining()));
      case "ew_result_response" -> {
        Response response = response(result, in);
        new Structs(in.pointer("out")).response(response);
      }
      case "ew_result_power" -> {
        Result.Incidence incidence = result.incidence(in.size());
        new Structs(in.pointer("out")).power(incidence.analysis(), incidence.index());
      }
      case "ew_result_far_field" ->
          Structs.list(in, response(result, in).farField(), Structs::farField);
      case "ew_result_currents" ->
          Structs.list(in, response(result, in).currents(), Structs::current);
      case "ew_result_near_field" ->
          Structs.list(in, response(result, in).nearField(), Structs::nearField);
      default -> throw unknown(function);
    }
  }

  private void add(Document problem, CallArguments in) {
    problems.create(in, () -> new AtomicReference<>(problem));
  }

  private Document document(CallArguments in) {
    return Objects.requireNonNull(problems.get(in).get());
  }

  private static void adjust(AtomicReference<Document> problem, UnaryOperator<Settings> change) {
    problem.updateAndGet(
        old -> {
          Settings settings = change.apply(old.problem().settings());
          return old.with(old.problem().toBuilder().settings(settings).build());
        });
  }

  private static Document readFile(CallArguments in) {
    Path file = path(in);
    return ProblemFile.document(path(in).resolve(file), _ -> {});
  }

  private static Path path(CallArguments in) {
    try {
      return Path.of(in.text("path"));
    } catch (InvalidPathException e) {
      throw Status.BAD_ARGUMENT.because(e.toString());
    }
  }

  private static Problem mesh(CallArguments in) {
    List<Point> nodes = in.points("nodes");
    int[] ends = in.integerPairs("elements");
    long base = in.integer();
    if (base != 0 && base != 1) {
      throw Status.BAD_ARGUMENT.because("index_base must be 0 or 1, not " + base);
    }
    List<Shape.Mesh.Element> elements = new ArrayList<>();
    for (int i = 0; i < ends.length; i += 2) {
      long first = ends[i] - base;
      long second = ends[i + 1] - base;
      // Checked here too, so that the message counts as the caller does.
      if (Math.min(first, second) < 0
          || Math.max(first, second) >= nodes.size()
          || first == second) {
        throw Status.BAD_PROBLEM.because(
            "element "
                + (i / 2 + base)
                + " must join two different nodes numbered "
                + base
                + " to "
                + (nodes.size() - 1 + base)
                + ", not "
                + ends[i]
                + " and "
                + ends[i + 1]);
      }
      elements.add(new Shape.Mesh.Element((int) first + 1, (int) second + 1));
    }
    return Problem.builder()
        .frequency(in.real("frequency_hz"))
        .add(Body.of(new Shape.Mesh(nodes, elements)))
        .excitation(Excitation.planeWave(180, Polarization.TM))
        .build();
  }

  private void createSolver(CallArguments in) {
    Document document = document(in);
    double given = in.real("frequency_hz");
    double frequency = given == 0 ? document.problem().frequencies().getFirst() : given;
    Options options = options(in);
    solvers.create(in, () -> new Solver(document, frequency, options));
  }

  private static Options options(CallArguments in) {
    int threads = (int) in.integer();
    if (threads < 0) {
      throw Status.BAD_ARGUMENT.because("threads must not be negative");
    }
    return Options.DEFAULT.withThreads(threads).withMaxMemory(in.size());
  }

  private static List<Polarization> polarization(CallArguments in) {
    return List.of(Polarization.of(in.real("polarization")));
  }

  private static Response response(Result result, CallArguments in) {
    return result.incidence(in.size()).response();
  }

  private static RuntimeException unknown(String function) {
    return Status.UNAVAILABLE.because("the jars are of another release: they have no " + function);
  }

  private static <E extends Enum<E>> E choice(E[] choices, String name) {
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(name)) {
        return choice;
      }
    }
    String names = Arrays.toString(choices).toLowerCase(Locale.ROOT);
    throw Status.BAD_ARGUMENT.because("name must be one of " + names + ", not " + name);
  }
}
