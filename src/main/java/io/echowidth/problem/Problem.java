package io.echowidth.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A complete scattering problem. Immutable; made by {@link #builder()} or read from a file. */
public final class Problem {
  private final List<Double> frequencies;
  private final List<Body> bodies;
  private final boolean groundPlane;
  private final Excitation excitation;
  private final Observation observation;
  private final List<Taper> tapers;
  private final Settings settings;
  private final List<String> notices;

  private Problem(Builder builder, Excitation excitation) {
    frequencies = builder.frequencies;
    bodies = List.copyOf(builder.bodies);
    groundPlane = builder.groundPlane;
    this.excitation = excitation;
    observation = builder.observation;
    tapers = List.copyOf(builder.tapers);
    settings = builder.settings;
    notices = List.copyOf(builder.notices);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from this problem. */
  public Builder toBuilder() {
    Builder builder = builder().frequencies(frequencies).groundPlane(groundPlane);
    builder.bodies.addAll(bodies);
    builder.tapers.addAll(tapers);
    builder.notices.addAll(notices);
    return builder.excitation(excitation).observe(observation).settings(settings);
  }

  /** In Hz. */
  public List<Double> frequencies() {
    return frequencies;
  }

  /** In order: where solids overlap, the later one holds. */
  public List<Body> bodies() {
    return bodies;
  }

  /** Whether a perfect conductor fills y &lt; 0. */
  public boolean groundPlane() {
    return groundPlane;
  }

  public Excitation excitation() {
    return excitation;
  }

  public Observation observation() {
    return observation;
  }

  /** Windows on the radiating currents; their weights multiply. */
  public List<Taper> tapers() {
    return tapers;
  }

  public Settings settings() {
    return settings;
  }

  /** What the reader of the input wants the user to know, such as parts of a drawing it skipped. */
  public List<String> notices() {
    return notices;
  }

  /** What results call a body: its name, or else its number counted from 1. */
  public String label(int body) {
    String name = bodies.get(body).name();
    return name.isEmpty() ? Integer.toString(body + 1) : name;
  }

  /** An error about one body, which says where that body was defined. */
  public InvalidProblemException invalid(int body, String cause) {
    String origin = bodies.get(body).origin();
    return new InvalidProblemException(
        (origin.isEmpty() ? "" : origin + ": ") + "object " + label(body) + ": " + cause);
  }

  /** Everything that decides a result; two problems with the same text have the same results. */
  @Override
  public String toString() {
    return "Problem"
        + List.of(frequencies, bodies, groundPlane, excitation, observation, tapers, settings);
  }

  /** Collects the parts of a problem. A frequency and an excitation are required. */
  public static final class Builder {
    private List<Double> frequencies = List.of();
    private final List<Body> bodies = new ArrayList<>();
    private boolean groundPlane;
    private @Nullable Excitation excitation;
    private Observation observation = Observation.everyDegree();
    private final List<Taper> tapers = new ArrayList<>();
    private Settings settings = Settings.DEFAULT;
    private final List<String> notices = new ArrayList<>();

    private Builder() {}

    public Builder frequency(double hertz) {
      return frequencies(List.of(hertz));
    }

    public Builder frequencies(List<Double> hertz) {
      hertz.forEach(frequency -> Require.positive("frequency", frequency));
      frequencies = List.copyOf(hertz);
      return this;
    }

    public Builder wavelength(double metres) {
      Require.positive("wavelength", metres);
      return frequency(FreeSpace.SPEED / metres);
    }

    public Builder add(Body body) {
      bodies.add(body);
      return this;
    }

    public Builder groundPlane(boolean present) {
      groundPlane = present;
      return this;
    }

    public Builder excitation(Excitation value) {
      excitation = value;
      return this;
    }

    public Builder observe(Observation value) {
      observation = Objects.requireNonNull(value);
      return this;
    }

    public Builder taper(Taper taper) {
      tapers.add(taper);
      return this;
    }

    public Builder settings(Settings value) {
      settings = Objects.requireNonNull(value);
      return this;
    }

    public Builder notice(String text) {
      notices.add(text);
      return this;
    }

    /**
     * Makes the problem.
     *
     * @throws InvalidProblemException if a part is missing or the parts contradict each other
     */
    public Problem build() {
      Require.that(!frequencies.isEmpty(), "a problem needs a frequency or a wavelength");
      if (excitation == null) {
        throw new InvalidProblemException("a problem needs an excitation");
      }
      // Without objects all that is left to compute is the source's own field.
      Require.that(
          !bodies.isEmpty()
              || excitation instanceof Excitation.LineSource
              || (excitation instanceof Excitation.PlaneWave && !observation.nearField().isEmpty()),
          "a problem needs at least one object, unless it has a line_source or observes the"
              + " near_field of a plane_wave");
      if (excitation instanceof Excitation.PlaneWave wave) {
        requireSound(wave);
      } else {
        Require.that(observation.monostatic().isEmpty(), "monostatic needs a plane_wave");
        Require.that(observation.length().isEmpty(), "observe.length needs a plane_wave");
      }
      return new Problem(this, excitation);
    }

    private void requireSound(Excitation.PlaneWave wave) {
      boolean sweepOnly =
          !observation.monostatic().isEmpty()
              && observation.bistatic().isEmpty()
              && observation.nearField().isEmpty();
      Require.that(
          sweepOnly || !wave.phi().isEmpty(),
          "plane_wave needs phi, the direction that it comes from, unless only monostatic is"
              + " observed");
      Require.that(
          observation.length().isEmpty() || wave.theta() == 90,
          "observe.length holds at normal incidence only (theta: 90)");
      if (groundPlane) {
        for (List<Double> angles : List.of(wave.phi(), observation.monostatic())) {
          for (double phi : angles) {
            Require.that(
                Math.sin(Math.toRadians(phi)) > -1e-12,
                "a wave from phi = " + phi + " would come through the ground plane; use 0 to 180");
          }
        }
      }
    }
  }
}
