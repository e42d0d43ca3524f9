package io.separatrix.expression;

import static io.separatrix.expression.Values.productHi;
import static io.separatrix.expression.Values.productLo;
import static io.separatrix.expression.Values.quotientHi;
import static io.separatrix.expression.Values.quotientLo;
import static io.separatrix.interval.Rounding.addDown;
import static io.separatrix.interval.Rounding.addUp;
import static io.separatrix.interval.Rounding.divDown;
import static io.separatrix.interval.Rounding.divUp;
import static java.lang.Double.POSITIVE_INFINITY;

import io.separatrix.interval.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Automatic differentiation in reverse, with slopes between the points of a box and those of a
 * centre within it. With the whole box as its centre, they enclose the gradient.
 *
 * <p>An operation w = g(a, b) has slopes s and t with w − w(m) = s·(a − a(m)) + t·(b − b(m)). The
 * range of a derivative always encloses them, kinks included; for products, quotients, squares and
 * square roots an identity gives them at half that width when the centre is a point.
 */
final class Slopes {
  private static final Interval ONE = Interval.of(1);

  private Slopes() {}

  /**
   * Returns the slope of the root with respect to each node but the constants, or null where it may
   * jump. The tape is defined on the whole box.
   */
  static @Nullable Values of(Tape tape, Values box, Values centre) {
    Values slopes = new Values(tape.size);
    double[] local = new double[4];
    slopes.set(tape.root, 1, 1);
    for (int node = tape.size - 1; node >= tape.firstOperation; node--) {
      Operation operation = tape.operations[node];
      int a = tape.first[node];
      int b = tape.second[node];
      double lo = slopes.lo(node);
      double hi = slopes.hi(node);
      if (operation == Operation.ADD || operation == Operation.SUB) {
        boolean sum = operation == Operation.ADD;
        slopes.add(a, lo, hi);
        slopes.add(b, sum ? lo : -hi, sum ? hi : -lo);
      } else if (between(tape, box, centre, node, local, 0)) {
        if (!tape.isConstant(a)) {
          slopes.addProduct(a, lo, hi, local[0], local[1]);
        }
        if (operation.arity() == 2 && !tape.isConstant(b)) {
          slopes.addProduct(b, lo, hi, local[2], local[3]);
        }
      } else {
        return null;
      }
    }
    return slopes;
  }

  /**
   * Stores from {@code out[at]} on the bounds of s, then of t, between any two points of the ranges
   * of an operation that is defined there; t is 0 for a unary operation or a constant exponent.
   * Returns false if the operation may jump.
   */
  static boolean partials(Tape tape, Values box, int node, double[] out, int at) {
    return between(tape, box, box, node, out, at);
  }

  private static boolean between(
      Tape tape, Values box, Values centre, int node, double[] out, int at) {
    int a = tape.first[node];
    int b = tape.second[node];
    put(out, at + 2, 0, 0);
    switch (tape.operations[node]) {
      case NEG -> put(out, at, -1, -1);
      case ADD, SUB -> {
        double sign = tape.operations[node] == Operation.ADD ? 1 : -1;
        put(out, at, 1, 1);
        put(out, at + 2, sign, sign);
      }
      case MUL -> {
        put(out, at, box.lo(b), box.hi(b));
        put(out, at + 2, centre.lo(a), centre.hi(a));
      }
      case DIV -> {
        double lo = box.lo(b);
        double hi = box.hi(b);
        double from = -centre.hi(node);
        double to = -centre.lo(node);
        put(out, at, divDown(1, hi), divUp(1, lo));
        put(out, at + 2, quotientLo(from, to, lo, hi), quotientHi(from, to, lo, hi));
      }
      case SQR -> put(out, at, addDown(box.lo(a), centre.lo(a)), addUp(box.hi(a), centre.hi(a)));
      case SQRT -> {
        double least = addDown(box.lo(node), centre.lo(node));
        double most = addUp(box.hi(node), centre.hi(node));
        put(
            out,
            at,
            most > 0 ? divDown(1, most) : 0,
            least > 0 ? divUp(1, least) : POSITIVE_INFINITY);
      }
      case EXP -> put(out, at, box.lo(node), box.hi(node));
      case ABS -> put(out, at, box.lo(a) >= 0 ? 1 : -1, box.lo(a) >= 0 || box.hi(a) > 0 ? 1 : -1);
      case MIN -> choice(out, at, box.hi(a) <= box.lo(b), box.hi(b) <= box.lo(a));
      case MAX -> choice(out, at, box.lo(a) >= box.hi(b), box.lo(b) >= box.hi(a));
      case POWN -> wholePower(box, node, a, (int) box.lo(b), out, at);
      default -> {
        return general(tape, box, node, out, at);
      }
    }
    return true;
  }

  private static void choice(double[] out, int at, boolean alwaysFirst, boolean alwaysSecond) {
    double lo = alwaysFirst ? 1 : 0;
    double hi = alwaysFirst || !alwaysSecond ? 1 : 0;
    put(out, at, lo, hi);
    put(out, at + 2, 1 - hi, 1 - lo);
  }

  private static void wholePower(Values box, int node, int base, int n, double[] out, int at) {
    if (n > 1) {
      double lo = Powers.lo(box.lo(base), box.hi(base), n - 1);
      double hi = Powers.hi(box.lo(base), box.hi(base), n - 1);
      put(out, at, productLo(lo, hi, n, n), productHi(lo, hi, n, n));
    } else if (n == 0) {
      put(out, at, 0, 0);
    } else {
      put(out, at, box.get(node).div(box.get(base)).mul(Interval.of(n)));
    }
  }

  private static boolean general(Tape tape, Values box, int node, double[] out, int at) {
    Interval a = box.get(tape.first[node]);
    Interval b = box.get(tape.second[node]);
    Interval result = box.get(node);
    switch (tape.operations[node]) {
      case POW, POWC -> {
        boolean fixed = tape.isConstant(tape.second[node]);
        if (a.lo() <= 0 && !fixed) {
          return false;
        }
        // The quotient is cheaper, but loses much over a wide base.
        boolean narrow = a.hi() < 1.01 * a.lo();
        put(out, at, (narrow ? result.div(a) : a.pow(b.sub(ONE))).mul(b));
        if (!fixed) {
          put(out, at + 2, result.mul(a.log()));
        }
      }
      case ATAN2 -> {
        // The angle jumps from π to −π just below the negative x axis.
        if (b.lo() < 0 && a.lo() < 0 && a.hi() >= 0) {
          return false;
        }
        Interval squaredNorm = a.sqr().add(b.sqr());
        put(out, at, b.div(squaredNorm));
        put(out, at + 2, a.div(squaredNorm).neg());
      }
      case HYPOT -> {
        put(out, at, a.div(result).intersect(Interval.of(-1, 1)));
        put(out, at + 2, b.div(result).intersect(Interval.of(-1, 1)));
      }
      case FLOOR, CEIL, SIGN -> {
        put(out, at, 0, 0);
        return result.isPoint();
      }
      default -> put(out, at, derivative(tape.operations[node], a, result));
    }
    return true;
  }

  private static Interval derivative(Operation operation, Interval operand, Interval result) {
    return switch (operation) {
      case LOG -> operand.recip();
      case SIN -> operand.cos();
      case COS -> operand.sin().neg();
      case TAN -> ONE.add(result.sqr());
      case ASIN -> ONE.sub(operand.sqr()).sqrt().recip();
      case ACOS -> ONE.sub(operand.sqr()).sqrt().recip().neg();
      case ATAN -> ONE.add(operand.sqr()).recip();
      case SINH -> operand.cosh();
      case COSH -> operand.sinh();
      case TANH -> ONE.sub(result.sqr());
      case CBRT -> result.sqr().mul(Interval.of(3)).recip();
      default -> throw new AssertionError(operation);
    };
  }

  /** An empty derivative, as of asin at 1, belongs to an operand that is one point: any will do. */
  private static void put(double[] out, int at, Interval slope) {
    Interval usable = slope.isEmpty() ? Interval.entire() : slope;
    put(out, at, usable.lo(), usable.hi());
  }

  private static void put(double[] out, int at, double lo, double hi) {
    out[at] = lo;
    out[at + 1] = hi;
  }
}
