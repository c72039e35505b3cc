package io.echowidth.exterior;
import io.echowidth.volume.AxialFactors;
import io.echowidth.linalg.ComplexMatrix;
import java.util.Arrays;
import io.echowidth.problem.Complex;
import io.echowidth.linalg.ComplexVector;
import java.util.List;

/**
 * One rectangle of a {@link StrataGrid}.
 *
 * @param unknowns by the function along y, then that along x, and then the field; −1 where a floor leaves none
 * @param floor the factor on the integral along its bottom, for each field
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record GridRectangle(GridStep column, GridStep row, AxialFactors factors, int[] unknowns, List<Complex> floor) {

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
            slope.times(row.stiffness[y]).plus(factors.mass(electric[field]).times(row.mass[y])).plus(y == 0 ? floor.get(field) : Complex.ZERO);
      }
      if (row.mass[y].absSquared() > 0 || row.mixed[y] != 0 || onMass[0].absSquared() > 0) {
        fillAlongX(y / row.size, y % row.size, onStiffness, onMass, rows, into);
      }
    }
  }

  private void fillAlongX(int testY, int trialY, Complex[] onStiffness, Complex[] onMass, int[] rows, ComplexMatrix into) {
    for (int x = 0; x < column.mixed.length; x++) {
      int testX = x / column.size;
      int trialX = x % column.size;
      if (column.mass[x].absSquared() == 0 && column.mixed[x] == 0 && column.mixed[trialX * column.size + testX] == 0) {
        continue;
      }
      for (int field = 0; field < fields(); field++) {
        Complex entry = onStiffness[field].times(column.stiffness[x]).plus(onMass[field].times(column.mass[x]));
        add(rows[place(testX, testY, field)], rows[place(trialX, trialY, field)], entry, into);
      }
      if (fields() == 2) {
        double crossed =
            column.mixed[x] * row.mixed[trialY * row.size + testY]
                - column.mixed[trialX * column.size + testX] * row.mixed[testY * row.size + trialY];
        add(rows[place(testX, testY, 0)], rows[place(trialX, trialY, 1)], factors.cross().times(crossed), into);
        add(rows[place(trialX, trialY, 1)], rows[place(testX, testY, 0)], factors.cross().times(crossed), into);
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
    for (int i = 0; i < unknowns.length; i++) {
      int x = i / fields() % column.size;
      int y = i / fields() / column.size;
      int rank = Math.min(column.rank(x), row.rank(y));
      if (unknowns[i] >= 0 && (rank < 2 || x == ends[0] || y == ends[1])) {
        double slope = size(factors.slope(electric[i % fields()]));
        double mass = size(factors.mass(electric[i % fields()]));
        double massX = size(column.mass[x * (column.size + 1)]);
        double massY = size(row.mass[y * (row.size + 1)]);
        double ofX = slope * size(column.stiffness[x * (column.size + 1)]);
        double ofY = slope * size(row.stiffness[y * (row.size + 1)]);
        double square = Math.pow(solution.abs(unknowns[i]), 2);
        if (rank < 2) {
          energies[rank] += square * (ofX * massY + massX * ofY + mass * massX * massY);
        }
        // An echo goes with the admittance of the wave that was cut off.
        energies[2] += x == ends[0] ? square * Math.sqrt(slope * massY * (ofY + mass * massY)) : 0;
        energies[2] += y == ends[1] ? square * Math.sqrt(slope * massX * (ofX + mass * massX)) : 0;
      }
    }
    return Arrays.stream(energies).map(Math::sqrt).toArray();
  }

  private static double size(Complex value) {
    return Math.sqrt(value.absSquared());
  }
}
