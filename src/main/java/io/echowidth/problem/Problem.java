package io.echowidth.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A complete scattering problem. Immutable; made by {@link #builder()} or read from a file. */
public final class Problem {
  private final List<Double> frequencies;
  private final List<Body> bodies;
  private final boolean groundPlane;
  private final @Nullable Substance background;
  private final List<Stratum> strata;
  private final OptionalDouble period;
  private final Source source;
  private final Observation observation;
  private final List<Taper> tapers;
  private final Settings settings;
  private final List<String> notices;

  private Problem(Builder builder, Source source) {
    frequencies = builder.frequencies;
    bodies = List.copyOf(builder.bodies);
    groundPlane = builder.groundPlane;
    background = builder.background;
    this.source = source;
    strata = builder.strata;
    period = builder.period;
    observation =
        period.isPresent() ? builder.observation.withBistatic(List.of()) : builder.observation;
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
    builder.background = background;
    builder.strata = strata;
    builder.period = period;
    return builder.source(source).observe(observation).settings(settings);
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

  /** The medium round everything, unless that is free space. */
  public Optional<Substance> background() {
    return Optional.ofNullable(background);
  }

  /** From the top down. Bodies replace them where they lie. */
  public List<Stratum> strata() {
    return strata;
  }

  /** The step in metres at which the bodies repeat along x, if they do. */
  public OptionalDouble period() {
    return period;
  }

  /** Throws IllegalStateException if its {@link #source} is of another kind. */
  public Excitation excitation() {
    if (source instanceof Excitation excitation) {
      return excitation;
    }
    throw new IllegalStateException("this problem has another kind of source; use source()");
  }

  public Source source() {
    return source;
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
        + List.of(frequencies, bodies, groundPlane, source, observation, tapers, settings)
        + (background == null ? "" : " in " + background)
        + (strata.isEmpty() ? "" : " over " + strata)
        + (period.isEmpty() ? "" : " every " + period.getAsDouble());
  }

  /** Collects the parts of a problem. A frequency and an excitation are required. */
  public static final class Builder {
    private List<Double> frequencies = List.of();
    private final List<Body> bodies = new ArrayList<>();
    private boolean groundPlane;
    private @Nullable Substance background;
    private List<Stratum> strata = List.of();
    private OptionalDouble period = OptionalDouble.empty();
    private @Nullable Source source;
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
      return source(value);
    }

    /** The same for any kind of source. */
    public Builder source(Source value) {
      source = value;
      return this;
    }

    /**
     * Fills the space round the bodies with a uniform medium. Then k and η0 in the conventions are
     * its own. A lossy one has near fields only.
     */
    public Builder background(Substance medium) {
      Require.that(
          medium instanceof Dispersion
              || medium instanceof Material.Tabulated
              || (medium instanceof Material.Dielectric plain
                  && plain.epsilon().isUniform()
                  && plain.mu().isUniform()),
          "the background must be a uniform dielectric or magnetic medium");
      background = Material.VACUUM.equals(medium) ? null : medium;
      return this;
    }

    /** Flat layers, from the top down. Plane waves then come from above. */
    public Builder strata(List<Stratum> descending) {
      LayeredRules.requireDescending(descending);
      strata = List.copyOf(descending);
      return this;
    }

    /** Repeats the bodies along x. Diffraction orders then take the place of a bistatic pattern. */
    public Builder period(double metres) {
      Require.positive("period", metres);
      period = OptionalDouble.of(metres);
      return this;
    }

    /** Replaces all that were added. */
    public Builder bodies(List<Body> all) {
      bodies.clear();
      bodies.addAll(all);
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
      if (source == null) {
        throw new InvalidProblemException("a problem needs an excitation");
      }
      // Without objects all that is left to compute is the source's own field.
      Require.that(
          !bodies.isEmpty() || period.isPresent() || hasOwnResult(source),
          "a problem needs at least one object, unless it has a line_source or observes the"
              + " near_field of a plane_wave");
      requireSpatialPattern(source instanceof Source.Dipole);
      if (source instanceof Source.GaussianBeam beam) {
        requireAboveGround(List.of(beam.phi()));
      }
      if (source instanceof Excitation.PlaneWave wave) {
        requireSound(wave);
      } else {
        Require.that(observation.monostatic().isEmpty(), "monostatic needs a plane_wave");
        Require.that(observation.length().isEmpty(), "observe.length needs a plane_wave");
      }
      Problem problem = new Problem(this, source);
      LayeredRules.check(problem);
      return problem;
    }

    private boolean hasOwnResult(Source alone) {
      return switch (alone) {
        case Excitation.PlaneWave _, Source.GaussianBeam _ -> !observation.nearField().isEmpty();
        case Excitation.VoltageSource _, Source.Gap _ -> false;
        default -> true;
      };
    }

    private void requireSpatialPattern(boolean dipole) {
      boolean spatial = !observation.pattern3dTheta().isEmpty();
      Require.that(dipole || !spatial, "observe.pattern_3d needs a dipole");
      Require.that(spatial || !dipole, "a dipole needs observe.pattern_3d, with theta and phi");
      Require.that(
          !dipole
              || (observation.bistatic().isEmpty()
                  && observation.nearField().isEmpty()
                  && tapers.isEmpty()),
          "a dipole has only a pattern_3d: that comes by reciprocity, which gives no currents to"
              + " taper, no near_field and no bistatic pattern");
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
      requireAboveGround(wave.phi());
      requireAboveGround(observation.monostatic());
    }

    private void requireAboveGround(List<Double> angles) {
      for (double phi : groundPlane ? angles : List.<Double>of()) {
        Require.that(
            Math.sin(Math.toRadians(phi)) > -1e-12,
            "a wave from phi = " + phi + " would come through the ground plane; use 0 to 180");
      }
    }
  }
}
