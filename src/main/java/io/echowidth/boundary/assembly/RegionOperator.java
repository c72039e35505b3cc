package io.echowidth.boundary.assembly;

import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.FunctionSpace;
import io.echowidth.green.Image;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.special.Green;
import io.echowidth.special.PanelLoops;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The integral operators of one region on its elements, with the Gauss rules of each. */
final class RegionOperator {
  /** What all regions of one medium share. */
  record Kernel(
      Medium medium, FieldOperators operator, Green green, LogPart log, Complex wavenumber) {
    static Kernel of(Wave wave, Medium medium) {
      Complex wavenumber = wave.transverse(medium);
      return new Kernel(
          medium,
          new FieldOperators(wave, medium),
          wave.green(medium),
          new LogPart(wavenumber),
          wavenumber);
    }
  }

  final int region;
  final Kernel kernel;
  final double nepers;
  final List<Element> elements;
  final List<PanelQuadrature> quadratures = new ArrayList<>();

  /** For each of the background's images, those of all the elements. */
  final List<List<PanelQuadrature>> mirrored = new ArrayList<>();

  /** The integrals are computed to a relative error of exp(−nepers). */
  RegionOperator(Wave wave, FunctionSpace space, int region, Kernel kernel, double nepers) {
    this.region = region;
    this.kernel = kernel;
    this.nepers = nepers;
    elements = space.elementsIn(region);
    PanelLoops loops = wave.kernels().panelLoops();
    Complex k = kernel.wavenumber();
    elements.forEach(
        each -> quadratures.add(new PanelQuadrature(each.panel(), each.terms(), k, nepers, loops)));
    for (Image image : wave.background().images()) {
      mirrored.add(
          elements.stream()
              .map(
                  each ->
                      new PanelQuadrature(
                          each.panel().mapped(image.map()), each.terms(), k, nepers, loops))
              .toList());
    }
  }

  /** The place among its own elements of one that it has. */
  int placeOf(Element element) {
    return Collections.binarySearch(elements, element, Comparator.comparingInt(Element::number));
  }
}
