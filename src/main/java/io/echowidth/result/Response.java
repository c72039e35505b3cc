package io.echowidth.result;

import io.echowidth.problem.Complex;
import io.echowidth.problem.Polarization;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What one incident field gives at one frequency.
 *
 * @param theta where a plane wave comes from; 90 for any other source
 * @param phi where a plane wave comes from; absent for any other source
 * @param monostatic whether this is one angle of a monostatic sweep, which has only its backscatter
 * @param widths present for a plane wave outside a monostatic sweep, unless currents are tapered
 * @param admittance present for a voltage source: its current over its voltage
 */
public record Response(
    Polarization polarization,
    double theta,
    OptionalDouble phi,
    boolean monostatic,
    List<FarField> farField,
    List<Current> currents,
    List<NearField> nearField,
    Optional<Widths> widths,
    Optional<Complex> admittance) {
  public Response {
    farField = List.copyOf(farField);
    currents = List.copyOf(currents);
    nearField = List.copyOf(nearField);
  }
}
