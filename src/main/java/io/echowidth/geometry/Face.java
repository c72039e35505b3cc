package io.echowidth.geometry;

import io.echowidth.problem.Dispersion;
import io.echowidth.problem.Graded;
import io.echowidth.problem.Material;
import io.echowidth.problem.Substance;

/**
 * What fills one side of an edge: the part of a solid body that no later solid covers, connected or
 * not, or else the space outside all solids.
 *
 * @param body the body's place in the problem, or −1 outside
 * @param material the body's material, or vacuum outside
 */
public record Face(int body, Substance material) {
  /** The space outside every solid. */
  public static final Face OUTSIDE = new Face(-1, Material.VACUUM);

  /** The conductor below a ground plane. */
  public static final Face GROUND = new Face(-1, Material.PEC);

  /** Whether fields enter it. */
  public boolean isPenetrable() {
    return material instanceof Material.Dielectric
        || material instanceof Material.Tabulated
        || material instanceof Dispersion
        || material instanceof Graded;
  }

  /** Whether its ε or μ varies from place to place. */
  public boolean isGraded() {
    return Graded.of(material).isPresent();
  }
}
