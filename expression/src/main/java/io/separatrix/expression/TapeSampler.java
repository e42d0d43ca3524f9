package io.separatrix.expression;

import static io.separatrix.interval.Rounding.addUp;
import static io.separatrix.interval.Rounding.mulUp;
import static io.separatrix.interval.Rounding.subUp;

import io.separatrix.contractors.SmoothFunction.Sampler;
import io.separatrix.interval.Interval;
import java.util.Arrays;

/**
 * Evaluates a tape at many points of one box in plain doubles, an operation at a time, with one
 * error bound for the whole box.
 *
 * <p>Every computed value lies in its node's range on the box. For + − × ÷ and √ that is because
 * the exact result on such operands does, and rounding cannot pass a bound that is a double; any
 * other result is clamped. The slopes s and t of an operation hold between any two points of those
 * ranges. So its error is at most |s| and |t| times those of its operands, plus its own rounding,
 * which is a fraction of the range's magnitude.
 */
final class TapeSampler implements Sampler {
  /** The relative error of one rounding. An underflow errs by less than the least normal double. */
  private static final double ROUNDING = 0x1p-53;

  /**
   * What {@link QuickFunctions} lacks is done on intervals, and is unknown if they come out wider
   * than this.
   */
  private static final double ELEMENTARY = 0x1p-46;

  /** The most doubles to hold at once. */
  private static final int MOST_CELLS = 1 << 18;

  private final Tape tape;
  private final Values ranges;
  private final double error;
  private double[][] rows = {};
  private int width;

  TapeSampler(Tape tape, Values ranges, double error) {
    this.tape = tape;
    this.ranges = ranges;
    this.error = error;
  }

  /** Bounds the error at the root, with room to round the value ± the bound. May be infinite. */
  static double errorBound(Tape tape, Values ranges) {
    double[] errors = new double[tape.size];
    double[] slopes = new double[4];
    for (int node = tape.axes.length; node < tape.firstOperation; node++) {
      errors[node] = subUp(ranges.hi(node), ranges.lo(node));
    }
    for (int node = tape.firstOperation; node < tape.size; node++) {
      double own = ownError(tape, ranges, node);
      if (own == Double.POSITIVE_INFINITY || !Slopes.partials(tape, ranges, node, slopes, 0)) {
        return Double.POSITIVE_INFINITY;
      }
      double first = mulUp(Math.max(-slopes[0], slopes[1]), errors[tape.first[node]]);
      double second = mulUp(Math.max(-slopes[2], slopes[3]), errors[tape.second[node]]);
      errors[node] = addUp(addUp(first, second), own);
    }
    double atRoot = errors[tape.root];
    return addUp(atRoot, mulUp(2 * ROUNDING, addUp(ranges.mag(tape.root), atRoot)));
  }

  private static double ownError(Tape tape, Values ranges, int node) {
    double quick = QuickFunctions.error(tape, ranges, node);
    if (!Double.isNaN(quick)) {
      return addUp(quick, Double.MIN_NORMAL);
    }
    double fraction =
        switch (tape.operations[node]) {
          case NEG, ADD, SUB, MUL, DIV, SQR, SQRT, ABS, MIN, MAX -> ROUNDING;
          // A power by repeated squaring carries n − 1 roundings; twice that covers their
          // products. For a negative n, the intervals are within two doubles.
          case POWN -> 2 * ROUNDING * (ranges.mag(tape.second[node]) + 4);
          default -> ELEMENTARY;
        };
    return addUp(mulUp(fraction, ranges.mag(node)), Double.MIN_NORMAL);
  }

  @Override
  public void values(double[][] coordinates, int count, double[] lo, double[] hi) {
    if (width == 0) {
      allocate(Math.max(1, Math.min(lo.length, MOST_CELLS / tape.size)));
    }
    for (int first = 0; first < count; first += width) {
      int size = Math.min(width, count - first);
      for (int i = 0; i < tape.axes.length; i++) {
        System.arraycopy(coordinates[tape.axes[i]], first, rows[i], 0, size);
      }
      for (int node = tape.firstOperation; node < tape.size; node++) {
        evaluate(node, size);
      }
      widen(rows[tape.root], size, lo, hi, first);
    }
  }

  @Override
  public double curvature(double[] speeds) {
    return Curvature.along(tape, ranges, speeds);
  }

  private void allocate(int size) {
    width = size;
    rows = new double[tape.size][];
    for (int node = 0; node < tape.size; node++) {
      rows[node] = new double[size];
      if (tape.isConstant(node)) {
        Arrays.fill(rows[node], ranges.lo(node));
      }
    }
  }

  private void widen(double[] values, int size, double[] lo, double[] hi, int first) {
    for (int i = 0; i < size; i++) {
      lo[first + i] = values[i] - error;
      hi[first + i] = values[i] + error;
    }
  }

  private void evaluate(int node, int size) {
    double[] a = rows[tape.first[node]];
    double[] b = rows[tape.second[node]];
    double[] out = rows[node];
    switch (tape.operations[node]) {
      case ADD -> add(a, b, out, size);
      case SUB -> subtract(a, b, out, size);
      case MUL, SQR -> multiply(a, b, out, size);
      case DIV -> divide(a, b, out, size);
      case NEG, ABS, SQRT, MIN, MAX -> algebraic(tape.operations[node], a, b, out, size);
      default -> {
        Operation operation = tape.operations[node];
        if (operation == Operation.POWN && b[0] >= 1) {
          power(a, (int) b[0], out, size);
        } else if (!Double.isNaN(QuickFunctions.error(tape, ranges, node))) {
          QuickFunctions.apply(operation, a, b, out, size);
        } else {
          onIntervals(node, a, b, out, size);
        }
        clamp(out, size, ranges.lo(node), ranges.hi(node));
      }
    }
  }

  private static void add(double[] a, double[] b, double[] out, int size) {
    for (int i = 0; i < size; i++) {
      out[i] = a[i] + b[i];
    }
  }

  private static void subtract(double[] a, double[] b, double[] out, int size) {
    for (int i = 0; i < size; i++) {
      out[i] = a[i] - b[i];
    }
  }

  private static void multiply(double[] a, double[] b, double[] out, int size) {
    for (int i = 0; i < size; i++) {
      out[i] = a[i] * b[i];
    }
  }

  private static void divide(double[] a, double[] b, double[] out, int size) {
    for (int i = 0; i < size; i++) {
      out[i] = a[i] / b[i];
    }
  }

  private static void algebraic(Operation kind, double[] a, double[] b, double[] out, int size) {
    for (int i = 0; i < size; i++) {
      out[i] =
          switch (kind) {
            case NEG -> -a[i];
            case ABS -> Math.abs(a[i]);
            case SQRT -> Math.sqrt(a[i]);
            case MIN -> Math.min(a[i], b[i]);
            default -> Math.max(a[i], b[i]);
          };
    }
  }

  private static void power(double[] base, int n, double[] out, int size) {
    System.arraycopy(base, 0, out, 0, size);
    for (int bit = Integer.highestOneBit(n) >> 1; bit > 0; bit >>= 1) {
      multiply(out, out, out, size);
      if ((n & bit) != 0) {
        multiply(out, base, out, size);
      }
    }
  }

  /** A constant exponent goes in whole, since the slopes take no account of its error. */
  private void onIntervals(int node, double[] a, double[] b, double[] out, int size) {
    Operation operation = tape.operations[node];
    boolean fixed = tape.isConstant(tape.second[node]);
    Interval constant = ranges.get(tape.second[node]);
    double widest = 0.5 * ownError(tape, ranges, node);
    for (int i = 0; i < size; i++) {
      if (!Double.isFinite(a[i]) || !Double.isFinite(b[i])) {
        out[i] = Double.NaN;
      } else {
        Interval value = operation.apply(Interval.of(a[i]), fixed ? constant : Interval.of(b[i]));
        out[i] = Math.abs(value.hi() - value.lo()) <= widest ? value.lo() : Double.NaN;
      }
    }
  }

  private static void clamp(double[] values, int size, double lo, double hi) {
    for (int i = 0; i < size; i++) {
      double value = values[i];
      values[i] = value < lo ? lo : value > hi ? hi : value;
    }
  }
}
