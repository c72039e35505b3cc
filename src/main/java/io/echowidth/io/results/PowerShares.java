package io.echowidth.io.results;

import io.echowidth.result.Diffraction;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/** Where a periodic body sends one polarization's power, over some incidences and frequencies. */
public record PowerShares(
    String polarization, Span reflectance, Span transmittance, Span absorptance) {

  /** The extremes of one share. */
  public record Span(double least, double most) {
    private static Span of(double value) {
      return new Span(value, value);
    }

    private static Span read(DataInput in) throws IOException {
      return new Span(in.readDouble(), in.readDouble());
    }

    private Span join(Span other) {
      return new Span(Math.min(least, other.least), Math.max(most, other.most));
    }
  }

  static PowerShares of(String polarization, Diffraction diffraction) {
    return new PowerShares(
        polarization,
        Span.of(diffraction.reflectance()),
        Span.of(diffraction.transmittance()),
        Span.of(diffraction.absorptance()));
  }

  PowerShares join(PowerShares other) {
    return new PowerShares(
        polarization,
        reflectance.join(other.reflectance),
        transmittance.join(other.transmittance),
        absorptance.join(other.absorptance));
  }

  void write(DataOutput out) throws IOException {
    out.writeUTF(polarization);
    for (Span span : List.of(reflectance, transmittance, absorptance)) {
      out.writeDouble(span.least());
      out.writeDouble(span.most());
    }
  }

  static PowerShares read(DataInput in) throws IOException {
    return new PowerShares(in.readUTF(), Span.read(in), Span.read(in), Span.read(in));
  }
}
