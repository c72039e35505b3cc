package io.echowidth.exterior;

import io.echowidth.field.Field;
import io.echowidth.formulation.Context;
import io.echowidth.formulation.Fields;
import io.echowidth.geometry.Cell;
import io.echowidth.green.Stack;
import io.echowidth.green.Wave;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.volume.AxialFactors;
import io.echowidth.volume.BorderCurrent;
import java.util.Arrays;
import java.util.List;

/** What both kinds of exterior start from: the cell, the strata and the currents on the walls. */
final class Surround {
  final Context context;
  final Cell cell;
  final Stack stack;
  final Wave wave;
  final List<WallPanel> walls;

  /** Of the walls' currents, in ascending order. */
  final int[] unknowns;

  /** For each axial field of the system, whether it is Ez. */
  final boolean[] electric;

  Surround(Context context, List<WallPanel> walls) {
    this.context = context;
    this.walls = walls;
    cell = context.layout().cell().orElseThrow();
    wave = context.wave();
    stack = wave.background().stack().orElseThrow();
    unknowns =
        walls.stream()
            .flatMap(wall -> wall.currents().stream())
            .mapToInt(BorderCurrent::unknown)
            .sorted()
            .distinct()
            .toArray();
    electric =
        context.fields() == Fields.COUPLED
            ? new boolean[] {true, false}
            : new boolean[] {context.fields().hasTm()};
  }

  List<WallPanel> on(Cell.Side side) {
    return walls.stream().filter(wall -> wall.side() == side).toList();
  }

  double load(Medium inside, boolean ofEz) {
    return AxialFactors.load(
        wave, inside, Math.min(cell.width(), cell.box().maxY() - cell.box().minY()), ofEz);
  }

  /** The wavenumber of a medium, or that of the one above if its waves fade faster than a rate. */
  double travelling(Medium medium, double fading) {
    Complex wavenumber = wave.transverse(medium);
    return Math.max(wave.transverse(), -wavenumber.im() > fading ? 0 : Math.abs(wavenumber.re()));
  }

  /** The currents of a solution, in the order of {@link #unknowns}. */
  ComplexVector own(ComplexVector solution) {
    ComplexVector own = new ComplexVector(unknowns.length);
    Arrays.setAll(own.re, i -> solution.re[unknowns[i]]);
    Arrays.setAll(own.im, i -> solution.im[unknowns[i]]);
    return own;
  }

  /** Adds a vector in that order to one over all the unknowns. */
  void spread(ComplexVector own, ComplexVector into) {
    for (int i = 0; i < unknowns.length; i++) {
      into.add(unknowns[i], own.get(i));
    }
  }

  /** Ez or Hz. */
  static Complex value(Field field, boolean ofEz) {
    return ofEz ? field.ez() : field.hz();
  }

  /** The flux into the exterior that goes with it: H or −E along the wall. */
  static Complex flux(Field field, Cell.Side side, boolean ofEz) {
    return ofEz
        ? field.hx().times(side.alongX).plus(field.hy().times(side.alongY))
        : field.ex().times(-side.alongX).minus(field.ey().times(side.alongY));
  }
}
