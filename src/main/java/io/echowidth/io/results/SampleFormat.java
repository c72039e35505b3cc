package io.echowidth.io.results;

import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Settings;
import io.echowidth.result.Analysis;
import io.echowidth.result.Current;
import io.echowidth.result.FarField;
import io.echowidth.result.Response;
import io.echowidth.result.Run;
import io.echowidth.result.Solution;
import io.echowidth.result.Widths;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** An analysis by the automatic method, without near fields, as bytes that keep every bit. */
final class SampleFormat {
  private SampleFormat() {}

  private record Restored(
      Solution solution,
      List<Settings.Linear> linears,
      List<Integer> steps,
      List<Optional<Complex>> blockages,
      List<OptionalDouble> imbalances)
      implements Analysis {
    @Override
    public Optional<Complex> blockageWidth(int response) {
      return blockages.get(response);
    }

    @Override
    public OptionalDouble energyImbalance(int response) {
      return imbalances.get(response);
    }

    @Override
    public OptionalDouble farFieldError(int run) {
      return solution.runs().get(run).errorEstimate();
    }

    @Override
    public Settings.Linear linear(int run) {
      return linears.get(run);
    }

    @Override
    public int iterations(int run) {
      return steps.get(run);
    }

    @Override
    public OptionalDouble nearFieldError(int response) {
      return OptionalDouble.empty();
    }
  }

  private interface Encoder<T> {
    void write(DataOutput out, T item) throws IOException;
  }

  private interface Decoder<T> {
    T read(DataInputStream in) throws IOException;
  }

  static void write(DataOutput out, Analysis analysis) throws IOException {
    Solution solution = analysis.solution();
    out.writeDouble(solution.frequency());
    writeList(out, solution.runs(), SampleFormat::writeRun);
    writeList(out, solution.responses(), SampleFormat::writeResponse);
    writeList(out, solution.meshNodes(), (to, node) -> writeReals(to, node.x(), node.y()));
    writeList(out, solution.warnings(), Texts::write);
    for (int run = 0; run < solution.runs().size(); run++) {
      out.writeUTF(analysis.linear(run).name());
      out.writeInt(analysis.iterations(run));
    }
    for (int response = 0; response < solution.responses().size(); response++) {
      writeList(
          out, analysis.blockageWidth(response).stream().toList(), SampleFormat::writeComplexes);
    }
    for (int response = 0; response < solution.responses().size(); response++) {
      out.writeDouble(analysis.energyImbalance(response).orElse(Double.NaN));
    }
  }

  /** The stream must end where the sample does. */
  static Analysis read(DataInputStream in) throws IOException {
    Solution solution =
        new Solution(
            in.readDouble(),
            readList(in, SampleFormat::readRun),
            readList(in, SampleFormat::readResponse),
            readList(in, SampleFormat::readPoint),
            readList(in, Texts::read));
    List<Settings.Linear> linears = new ArrayList<>();
    List<Integer> steps = new ArrayList<>();
    for (int run = 0; run < solution.runs().size(); run++) {
      linears.add(Settings.Linear.valueOf(in.readUTF()));
      steps.add(in.readInt());
    }
    List<Optional<Complex>> blockages = new ArrayList<>();
    while (blockages.size() < solution.responses().size()) {
      blockages.add(readIfAny(in, SampleFormat::readComplex));
    }
    List<OptionalDouble> imbalances = new ArrayList<>();
    while (imbalances.size() < solution.responses().size()) {
      // A stored sample may end before these.
      imbalances.add(in.available() > 0 ? readOptional(in) : OptionalDouble.empty());
    }
    return new Restored(solution, linears, steps, blockages, imbalances);
  }

  private static void writeRun(DataOutput out, Run run) throws IOException {
    out.writeUTF(run.fields());
    out.writeUTF(run.method());
    out.writeUTF(run.scheme());
    out.writeInt(run.unknowns());
    writeReals(out, run.errorEstimate().orElse(Double.NaN), run.reciprocalCondition());
    out.writeInt(run.passes());
    writeReals(out, run.seconds(), run.fillSeconds(), run.solveSeconds());
  }

  private static Run readRun(DataInputStream in) throws IOException {
    return new Run(
        in.readUTF(),
        in.readUTF(),
        in.readUTF(),
        in.readInt(),
        readOptional(in),
        in.readDouble(),
        in.readInt(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble());
  }

  private static void writeResponse(DataOutput out, Response response) throws IOException {
    out.writeDouble(response.polarization().angle());
    out.writeUTF(response.polarization().label());
    writeReals(out, response.theta(), response.phi().orElse(Double.NaN));
    out.writeBoolean(response.monostatic());
    writeList(out, response.farField(), SampleFormat::writeFarField);
    writeList(out, response.currents(), SampleFormat::writeCurrent);
    writeList(
        out,
        response.widths().stream().toList(),
        (to, w) -> writeReals(to, w.scattering(), w.absorption(), w.extinction()));
    writeList(out, response.admittance().stream().toList(), SampleFormat::writeComplexes);
  }

  private static Response readResponse(DataInputStream in) throws IOException {
    return new Response(
        new Polarization(in.readDouble(), in.readUTF()),
        in.readDouble(),
        readOptional(in),
        in.readBoolean(),
        readList(in, SampleFormat::readFarField),
        readList(in, SampleFormat::readCurrent),
        List.of(),
        readIfAny(in, _ -> new Widths(in.readDouble(), in.readDouble(), in.readDouble())),
        readIfAny(in, SampleFormat::readComplex));
  }

  private static void writeFarField(DataOutput out, FarField field) throws IOException {
    out.writeDouble(field.phi());
    writeComplexes(out, field.tm(), field.te());
    out.writeDouble(field.echoWidth().orElse(Double.NaN));
  }

  private static FarField readFarField(DataInputStream in) throws IOException {
    return new FarField(in.readDouble(), readComplex(in), readComplex(in), readOptional(in));
  }

  private static void writeCurrent(DataOutput out, Current current) throws IOException {
    out.writeInt(current.body());
    writeReals(out, current.distance(), current.position().x(), current.position().y());
    writeComplexes(out, current.jz(), current.jt(), current.mz(), current.mt());
  }

  private static Current readCurrent(DataInputStream in) throws IOException {
    return new Current(
        in.readInt(),
        in.readDouble(),
        readPoint(in),
        readComplex(in),
        readComplex(in),
        readComplex(in),
        readComplex(in));
  }

  private static <T> void writeList(DataOutput out, List<T> items, Encoder<T> encoder)
      throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      encoder.write(out, item);
    }
  }

  private static <T> List<T> readList(DataInputStream in, Decoder<T> decoder) throws IOException {
    List<T> items = new ArrayList<>();
    for (int i = in.readInt(); i > 0; i--) {
      items.add(decoder.read(in));
    }
    return items;
  }

  private static <T> Optional<T> readIfAny(DataInputStream in, Decoder<T> decoder)
      throws IOException {
    return readList(in, decoder).stream().findAny();
  }

  private static void writeReals(DataOutput out, double... values) throws IOException {
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  private static void writeComplexes(DataOutput out, Complex... values) throws IOException {
    for (Complex value : values) {
      writeReals(out, value.re(), value.im());
    }
  }

  private static OptionalDouble readOptional(DataInputStream in) throws IOException {
    double value = in.readDouble();
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private static Complex readComplex(DataInputStream in) throws IOException {
    return new Complex(in.readDouble(), in.readDouble());
  }

  private static Point readPoint(DataInputStream in) throws IOException {
    return new Point(in.readDouble(), in.readDouble());
  }
}
