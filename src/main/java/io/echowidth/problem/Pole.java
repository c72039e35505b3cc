package io.echowidth.problem;

/**
 * A term of a {@link Dispersion.Poles dispersive} ε. Frequencies are in Hz. Later releases may add
 * kinds, so give a switch over it a default.
 */
public sealed interface Pole {
  /** What it adds to ε at a frequency. */
  Complex at(double frequency);

  boolean hasGain();

  /** Δ/(1 + j2πfτ), with the relaxation time τ in seconds. */
  record Debye(double delta, double time) implements Pole {
    public Debye {
      Require.finite("delta", delta);
      Require.positive("time", time);
    }

    @Override
    public Complex at(double frequency) {
      return Complex.of(delta).over(new Complex(1, 2 * Math.PI * frequency * time));
    }

    @Override
    public boolean hasGain() {
      return delta < 0;
    }
  }

  /** −fp²/(f² − jfγ). */
  record Drude(double plasma, double damping) implements Pole {
    public Drude {
      Require.positive("plasma", plasma);
      Require.finite("damping", damping);
    }

    @Override
    public Complex at(double frequency) {
      return Complex.of(-plasma * plasma / frequency).over(new Complex(frequency, -damping));
    }

    @Override
    public boolean hasGain() {
      return damping < 0;
    }
  }

  /** Δ·f0²/(f0² − f² + jfγ). */
  record Lorentz(double delta, double resonance, double damping) implements Pole {
    public Lorentz {
      Require.finite("delta", delta);
      Require.positive("resonance", resonance);
      Require.finite("damping", damping);
    }

    @Override
    public Complex at(double frequency) {
      double detuning = (resonance - frequency) * (resonance + frequency);
      return Complex.of(delta * resonance * resonance)
          .over(new Complex(detuning, frequency * damping));
    }

    @Override
    public boolean hasGain() {
      return delta < 0 || damping < 0;
    }
  }
}
