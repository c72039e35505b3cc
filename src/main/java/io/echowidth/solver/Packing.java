package io.echowidth.solver;

import io.echowidth.field.Field;
import io.echowidth.problem.Complex;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** Complex values as pairs of doubles, which is how they lie on a shelf. */
final class Packing {
  /** The doubles of one field. */
  static final int FIELD = 12;

  private Packing() {}

  static void add(double[] values, int at, Complex value) {
    values[at] += value.re();
    values[at + 1] += value.im();
  }

  static Complex complex(double[] values, int at) {
    return new Complex(values[at], values[at + 1]);
  }

  static void add(double[] values, int at, Field field) {
    add(values, at, field.ex());
    add(values, at + 2, field.ey());
    add(values, at + 4, field.ez());
    add(values, at + 6, field.hx());
    add(values, at + 8, field.hy());
    add(values, at + 10, field.hz());
  }

  static Field field(double[] values, int at) {
    return new Field(
        complex(values, at),
        complex(values, at + 2),
        complex(values, at + 4),
        complex(values, at + 6),
        complex(values, at + 8),
        complex(values, at + 10));
  }

  /** A list that makes each row when it is asked for. */
  static <T> List<T> rows(int count, IntFunction<T> row) {
    final class Rows extends AbstractList<T> implements RandomAccess {
      @Override
      public T get(int index) {
        return row.apply(Objects.checkIndex(index, count));
      }

      @Override
      public int size() {
        return count;
      }
    }
    return new Rows();
  }
}
