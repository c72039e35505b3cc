package io.echowidth.boundary.mesh;

import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.field.Component;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.material.Medium;
import java.util.List;

/**
 * A resistive strip that radiates in a region but lies outside it, where that region's field is
 * zero. So it carries no current in a true solution, and damps the false ones.
 *
 * @param loads the resistance of each Legendre polynomial, times |ε| for J and times |μ| for M
 */
public record Absorber(Panel panel, int region, List<Double> loads) {
  /** The entry of one function of a current. */
  public double load(MediumRegions regions, Component component, int degree) {
    Medium medium = regions.media().get(region);
    return loads.get(degree) / (component.isElectric() ? medium.epsilon() : medium.mu()).abs();
  }
}
