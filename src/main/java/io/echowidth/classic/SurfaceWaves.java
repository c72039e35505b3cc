package io.echowidth.classic;

import io.echowidth.field.Wave;
import io.echowidth.formulation.Context;
import io.echowidth.mesh.SurfaceLaw;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Material;
import io.echowidth.problem.Settings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Finds smooth bodies round which a slow surface wave runs almost undamped. It resonates sharply,
 * and pulses get its speed right to first order only, so their error there is many times the usual
 * one while every other check passes.
 */
final class SurfaceWaves {
  /** Over kρ: faster waves leak away round a bend, and slower ones are hardly excited. */
  private static final double FASTEST = 1.2;

  private static final double SLOWEST = 5;
  private static final double STEP = 0.02;

  /** The cosine of the turn at a corner that radiates the wave away. */
  private static final double CORNER = 0.8;

  private SurfaceWaves() {}

  /** The first such body, if there is one. */
  static OptionalInt ringing(Context context, SegmentMesh mesh) {
    Map<Material, Boolean> guides = new HashMap<>();
    Map<Integer, Boolean> rings = new LinkedHashMap<>();
    for (int i = 0; i < mesh.size(); i++) {
      Segment segment = mesh.segment(i);
      Segment before =
          i > 0 && mesh.node(i - 1, 1) == mesh.node(i, -1) ? mesh.segment(i - 1) : segment;
      boolean passes =
          !mesh.isSheet(i)
              && segment.tx() * before.tx() + segment.ty() * before.ty() > CORNER
              && guides.computeIfAbsent(
                  mesh.surface(i),
                  surface -> guides(SurfaceLaw.of(surface, context.frequency()), context));
      rings.merge(mesh.edge(i).body(), passes, Boolean::logicalAnd);
    }
    return rings.keySet().stream().filter(rings::get).mapToInt(body -> body).findFirst();
  }

  private static boolean guides(SurfaceLaw law, Context context) {
    // Grooves that run round the body guide a wave too, but IBC gets that one right.
    if (context.problem().settings().impedanceEquation() == Settings.ImpedanceEquation.IBC
        && !law.couples()
        && law.tt().minus(Complex.ONE).abs() < 1e-9
        && law.zz().abs() < 0.1) {
      return false;
    }
    Wave wave = context.wave();
    for (int sense = -1; sense <= 1; sense += 2) {
      Complex last = dispersion(law, wave, sense * FASTEST);
      for (int i = 1; FASTEST + i * STEP < SLOWEST; i++) {
        Complex next = dispersion(law, wave, sense * (FASTEST + i * STEP));
        // The secant puts a root within a step of the real axis.
        if (next.abs() < next.minus(last).abs()) {
          return true;
        }
        last = next;
      }
    }
    return false;
  }

  // det(A·E − (I − A)·J) on a plane, for fields that vary as exp(−kρ·√(β² − 1)·n + j·kρ·β·t). The
  // columns of E = [1, 0; −q, −p] and J = [p, −q; 0, −1] are the waves of unit Ez and unit η0·Hz.
  private static Complex dispersion(SurfaceLaw law, Wave wave, double beta) {
    Complex p = new Complex(0, Math.sqrt(beta * beta - 1) / wave.sinTheta());
    double q = beta * wave.cosTheta() / wave.sinTheta();
    Complex openZ = Complex.ONE.minus(law.zz());
    return new Tensor(
            law.zz().minus(law.zt().times(q)).minus(openZ.times(p)),
            openZ.times(q).minus(law.zt().times(p)).minus(law.zt()),
            law.tz().minus(law.tt().times(q)).plus(law.tz().times(p)),
            Complex.ONE.minus(law.tt()).minus(law.tt().times(p)).minus(law.tz().times(q)))
        .determinant();
  }
}
