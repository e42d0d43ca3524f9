package io.separatrix.expression;

import static io.separatrix.interval.Rounding.addUp;
import static io.separatrix.interval.Rounding.divUp;
import static io.separatrix.interval.Rounding.mulUp;
import static java.lang.Double.POSITIVE_INFINITY;

/**
 * Bounds the second derivative of a tape along the lines through a box, by the chain rule on sizes.
 * For w = g(a, b), the size of w″ is at most |s·a″| + |t·b″|, with the slopes s and t of g, plus
 * what g's own second derivatives make of a′ and b′.
 */
final class Curvature {
  private Curvature() {}

  /**
   * Returns the bound for a tape that is defined on the ranges, or infinity.
   *
   * @param speeds for each axis, at least the size of a line's derivative along it
   */
  static double along(Tape tape, Values ranges, double[] speeds) {
    double[] first = new double[tape.size];
    double[] second = new double[tape.size];
    double[] slopes = new double[4];
    for (int node = 0; node < tape.axes.length; node++) {
      first[node] = speeds[tape.axes[node]];
    }
    for (int node = tape.firstOperation; node < tape.size; node++) {
      if (!Slopes.partials(tape, ranges, node, slopes, 0)) {
        return POSITIVE_INFINITY;
      }
      int a = tape.first[node];
      int b = tape.second[node];
      double s = Math.max(-slopes[0], slopes[1]);
      double t = Math.max(-slopes[2], slopes[3]);
      first[node] = addUp(mulUp(s, first[a]), mulUp(t, first[b]));
      double own = own(tape, ranges, node, slopes, first[a], first[b]);
      second[node] = addUp(own, addUp(mulUp(s, second[a]), mulUp(t, second[b])));
    }
    return second[tape.root] < POSITIVE_INFINITY ? second[tape.root] : POSITIVE_INFINITY;
  }

  /** Bounds an operation's second derivative for operands that move evenly at these speeds. */
  private static double own(
      Tape tape, Values ranges, int node, double[] slopes, double speedA, double speedB) {
    int a = tape.first[node];
    int b = tape.second[node];
    double both = addUp(speedA, speedB);
    double nearest = Math.max(ranges.mig(a), ranges.mig(b));
    return switch (tape.operations[node]) {
      case NEG, ADD, SUB, FLOOR, CEIL, SIGN -> 0;
      case MUL -> mulUp(2 * speedA, speedB);
      case DIV -> {
        double share = divUp(speedB, ranges.mig(b));
        double rate = addUp(divUp(speedA, ranges.mig(b)), mulUp(ranges.mag(node), share));
        yield mulUp(2 * share, rate);
      }
      case ABS, MIN, MAX -> slopes[0] == slopes[1] ? 0 : POSITIVE_INFINITY;
      case HYPOT -> divUp(mulUp(both, both), nearest);
      case ATAN2 -> mulUp(divUp(both, nearest), divUp(both, nearest));
      case POW, POWC ->
          tape.isConstant(b) ? ofOne(tape, ranges, node, slopes, speedA) : POSITIVE_INFINITY;
      default -> ofOne(tape, ranges, node, slopes, speedA);
    };
  }

  private static double ofOne(Tape tape, Values ranges, int node, double[] slopes, double speed) {
    double slope = Math.max(-slopes[0], slopes[1]);
    return mulUp(secondDerivative(tape, ranges, node, slope), mulUp(speed, speed));
  }

  /** Takes a function of one operand, given a bound on the size of its slope. */
  private static double secondDerivative(Tape tape, Values ranges, int node, double slope) {
    int a = tape.first[node];
    return switch (tape.operations[node]) {
      case SQR -> 2;
      case EXP, SIN, COS, SINH, COSH -> ranges.mag(node);
      case TANH, ATAN -> 1;
      case TAN -> mulUp(2 * ranges.mag(node), slope);
      case ASIN, ACOS -> mulUp(slope, mulUp(slope, slope));
      case LOG, SQRT, CBRT -> divUp(slope, ranges.mig(a));
      case POWN, POW, POWC -> ofPower(tape, ranges, node, slope);
      default -> throw new AssertionError(tape.operations[node]);
    };
  }

  /** The second derivative of aᵖ is (p − 1)/a times the first. */
  private static double ofPower(Tape tape, Values ranges, int node, double slope) {
    int a = tape.first[node];
    int p = tape.second[node];
    // For p ≥ 2, the slope is greatest where the base is.
    double base = ranges.lo(p) >= 2 ? ranges.mag(a) : ranges.mig(a);
    return divUp(mulUp(Math.max(addUp(ranges.hi(p), -1), addUp(1, -ranges.lo(p))), slope), base);
  }
}
