package io.separatrix.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * A value of Minibex: a matrix, a vector or one expression, with its entries by rows. Sizes that do
 * not fit raise {@link IllegalArgumentException}.
 */
record ExpressionMatrix(int rows, int columns, List<Expression> entries) {
  static ExpressionMatrix of(Expression entry) {
    return new ExpressionMatrix(1, 1, List.of(entry));
  }

  /** Sets matrices one below the other. */
  static ExpressionMatrix stack(List<ExpressionMatrix> parts) {
    int columns = parts.get(0).columns;
    List<Expression> entries = new ArrayList<>();
    for (ExpressionMatrix part : parts) {
      parts.get(0).require(part.columns == columns, part);
      entries.addAll(part.entries);
    }
    return new ExpressionMatrix(entries.size() / columns, columns, entries);
  }

  int size() {
    return entries.size();
  }

  Expression scalar() {
    if (size() != 1) {
      throw new IllegalArgumentException("expected one value, but found " + this);
    }
    return entries.get(0);
  }

  ExpressionMatrix map(UnaryOperator<Expression> operation) {
    return new ExpressionMatrix(rows, columns, entries.stream().map(operation).toList());
  }

  ExpressionMatrix combine(ExpressionMatrix other, BinaryOperator<Expression> operation) {
    require(rows == other.rows && columns == other.columns, other);
    List<Expression> results = new ArrayList<>(size());
    for (int i = 0; i < size(); i++) {
      results.add(operation.apply(entries.get(i), other.entries.get(i)));
    }
    return new ExpressionMatrix(rows, columns, results);
  }

  /** The number of products that {@link #times} makes. */
  long costOfTimes(ExpressionMatrix other) {
    return (long) size() * (size() == 1 ? other.size() : other.columns);
  }

  ExpressionMatrix times(ExpressionMatrix other) {
    if (size() == 1 || other.size() == 1) {
      return size() == 1 ? other.map(scalar()::mul) : map(entry -> entry.mul(other.scalar()));
    }
    require(columns == other.rows, other);
    List<Expression> results = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < other.columns; column++) {
        Expression sum = get(row, 0).mul(other.get(0, column));
        for (int k = 1; k < columns; k++) {
          sum = sum.add(get(row, k).mul(other.get(k, column)));
        }
        results.add(sum);
      }
    }
    return new ExpressionMatrix(rows, other.columns, results);
  }

  ExpressionMatrix transpose() {
    List<Expression> results = new ArrayList<>(size());
    for (int i = 0; i < size(); i++) {
      results.add(get(i % rows, i / rows));
    }
    return new ExpressionMatrix(columns, rows, results);
  }

  /** The part between two rows and two columns, counted from 0 with both ends included. */
  ExpressionMatrix part(int[] rowSpan, int[] columnSpan) {
    if (!isWithin(rowSpan, rows) || !isWithin(columnSpan, columns)) {
      throw new IllegalArgumentException("this index is outside " + this);
    }
    List<Expression> results = new ArrayList<>();
    for (int row = rowSpan[0]; row <= rowSpan[1]; row++) {
      results.addAll(
          entries.subList(row * columns + columnSpan[0], row * columns + columnSpan[1] + 1));
    }
    return new ExpressionMatrix(
        rowSpan[1] - rowSpan[0] + 1, columnSpan[1] - columnSpan[0] + 1, results);
  }

  private static boolean isWithin(int[] span, int count) {
    return 0 <= span[0] && span[0] <= span[1] && span[1] < count;
  }

  /** This in another size: one value fills it, and a vector may lie either way. */
  ExpressionMatrix as(int otherRows, int otherColumns) {
    List<Expression> filled = new ArrayList<>();
    ExpressionMatrix result = new ExpressionMatrix(otherRows, otherColumns, filled);
    boolean turned = Math.min(rows, columns) == 1 && rows == otherColumns && columns == otherRows;
    result.require(size() == 1 || turned || (rows == otherRows && columns == otherColumns), this);
    for (int i = 0; i < otherRows * otherColumns; i++) {
      filled.add(entries.get(i % size()));
    }
    return result;
  }

  private Expression get(int row, int column) {
    return entries.get(row * columns + column);
  }

  private void require(boolean fits, ExpressionMatrix other) {
    if (!fits) {
      throw new IllegalArgumentException("the sizes do not fit: " + this + " and " + other);
    }
  }

  @Override
  public String toString() {
    return rows == 1 && columns == 1 ? "one value" : rows + " by " + columns + " values";
  }
}
