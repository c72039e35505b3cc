package io.echowidth.exterior;

import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.problem.Complex;
import io.echowidth.volume.AxialFactors;
import java.util.Arrays;
import java.util.List;

/**
 * One rectangle of a {@link StrataGrid}.
 *
 * @param unknowns by the function along y, then that along x, and then the field; −1 where a floor
 *     leaves none
 * @param floor the factor on the integral along its bottom, for each field
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record GridRectangle(
    GridStep column, GridStep row, AxialFactors factors, int[] unknowns, List<Complex> floor) {

  int fields() {
    return floor.size();
  }

  int place(int alongX, int alongY, int field) {
    return (alongY * column.size + alongX) * fields() + field;
  }

  /** Adds its weak form to a matrix in which its unknowns have some rows, or −1. */
  void fill(boolean[] electric, int[] rows, ComplexMatrix into) {
    for (int y = 0; y < row.mixed.length; y++) {
      Complex[] onStiffness = new Complex[fields()];
      Complex[] onMass = new Complex[fields()];
      for (int field = 0; field < fields(); field++) {
        Complex slope = factors.slope(electric[field]);
        onStiffness[field] = slope.times(row.mass[y]);
        onMass[field] =
            slope
                .times(row.stiffness[y])
                .plus(factors.mass(electric[field]).times(row.mass[y]))
                .plus(y == 0 ? floor.get(field) : Complex.ZERO);
      }
      if (row.mass[y].absSquared() > 0 || row.mixed[y] != 0 || onMass[0].absSquared() > 0) {
        fillAlongX(y / row.size, y % row.size, onStiffness, onMass, rows, into);
      }
    }
  }

  private void fillAlongX(
      int testY,
      int trialY,
      Complex[] onStiffness,
      Complex[] onMass,
      int[] rows,
      ComplexMatrix into) {
    for (int x = 0; x < column.mixed.length; x++) {
      int testX = x / column.size;
      int trialX = x % column.size;
      if (column.mass[x].absSquared() == 0
          && column.mixed[x] == 0
          && column.mixed[trialX * column.size + testX] == 0) {
        continue;
      }
      for (int field = 0; field < fields(); field++) {
        Complex entry =
            onStiffness[field].times(column.stiffness[x]).plus(onMass[field].times(column.mass[x]));
        add(rows[place(testX, testY, field)], rows[place(trialX, trialY, field)], entry, into);
      }
      if (fields() == 2) {
        double crossed =
            column.mixed[x] * row.mixed[trialY * row.size + testY]
                - column.mixed[trialX * column.size + testX] * row.mixed[testY * row.size + trialY];
        add(
            rows[place(testX, testY, 0)],
            rows[place(trialX, trialY, 1)],
            factors.cross().times(crossed),
            into);
        add(
            rows[place(trialX, trialY, 1)],
            rows[place(testX, testY, 0)],
            factors.cross().times(crossed),
            into);
      }
    }
  }

  private static void add(int row, int column, Complex value, ComplexMatrix into) {
    if (row >= 0 && column >= 0) {
      into.add(row, column, value.re(), value.im());
    }
  }

  /**
   * The roots of the energies of a solution's last terms and of those before, and of what reaches
   * the end of the grid.
   *
   * @param ends the function along x and that along y that lie at an end, or −1
   */
  double[] tails(boolean[] electric, ComplexVector solution, int[] ends) {
    double[] energies = new double[3];
    for (int field = 0; field < fields(); field++) {
      double slope = size(factors.slope(electric[field]));
      double mass = size(factors.mass(electric[field]));
      for (int axis = 0; axis < 2; axis++) {
        GridStep step = axis == 0 ? column : row;
        for (int back = 0; back < 4 && step.isElement(); back++) {
          int f = step.size - 2 - back;
          double[] across = across(solution, field, axis, f);
          double own = step.mass[f * (step.size + 1)].re();
          energies[back / 2] +=
              (slope * step.stiffness[f * (step.size + 1)].re() + mass * own) * across[1]
                  + slope * own * across[0];
        }
        if (ends[axis] >= 0) {
          // An echo goes with the admittance of the wave that was cut off.
          double[] across = across(solution, field, axis, ends[axis]);
          energies[2] += Math.sqrt(slope * across[1] * (slope * across[0] + mass * across[1]));
        }
      }
    }
    return Arrays.stream(energies).map(Math::sqrt).toArray();
  }

  /** The {@link GridStep#energies} along the other axis, of one function along this one. */
  private double[] across(ComplexVector solution, int field, int axis, int function) {
    GridStep other = axis == 0 ? row : column;
    Complex[] coefficients = new Complex[other.size];
    for (int f = 0; f < other.size; f++) {
      int unknown = unknowns[axis == 0 ? place(function, f, field) : place(f, function, field)];
      coefficients[f] = unknown < 0 ? Complex.ZERO : solution.get(unknown);
    }
    return other.energies(coefficients);
  }

  private static double size(Complex value) {
    return Math.sqrt(value.absSquared());
  }
}
