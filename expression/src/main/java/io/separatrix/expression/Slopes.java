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
 * Automatic differentiation in reverse, with slopes between the centre and the points of a box.
 *
 * <p>An operation w = g(a, b) has slopes s and t with w − w(m) = s·(a − a(m)) + t·(b − b(m)). The
 * range of a derivative always encloses them, kinks included; for products, quotients, squares and
 * square roots an identity gives them at half that width.
 */
final class Slopes {
  private final Values box;
  private final Values centre;

  /** The slope of the root with respect to each node. */
  private final Values slopes;

  private Slopes(Values box, Values centre, int size) {
    this.box = box;
    this.centre = centre;
    this.slopes = new Values(size);
  }

  /** Takes a tape that is defined on the whole box. Returns null where it may jump. */
  static @Nullable Values of(Tape tape, Values box, Values centre) {
    Slopes pass = new Slopes(box, centre, tape.size);
    pass.slopes.set(tape.root, 1, 1);
    for (int node = tape.size - 1; node >= tape.firstOperation; node--) {
      if (!pass.step(tape, node)) {
        return null;
      }
    }
    return pass.slopes;
  }

  private boolean step(Tape tape, int node) {
    int a = tape.first[node];
    int b = tape.second[node];
    switch (tape.operations[node]) {
      case NEG -> slopes.add(a, -slopes.hi(node), -slopes.lo(node));
      case ADD -> {
        slopes.add(a, slopes.lo(node), slopes.hi(node));
        slopes.add(b, slopes.lo(node), slopes.hi(node));
      }
      case SUB -> {
        slopes.add(a, slopes.lo(node), slopes.hi(node));
        slopes.add(b, -slopes.hi(node), -slopes.lo(node));
      }
      case MUL -> {
        if (!tape.isConstant(a)) {
          chain(node, a, box.lo(b), box.hi(b));
        }
        if (!tape.isConstant(b)) {
          chain(node, b, centre.lo(a), centre.hi(a));
        }
      }
      case DIV -> quotient(node, a, b);
      case SQR -> chain(node, a, addDown(box.lo(a), centre.lo(a)), addUp(box.hi(a), centre.hi(a)));
      case SQRT -> {
        double least = addDown(box.lo(node), centre.lo(node));
        double most = addUp(box.hi(node), centre.hi(node));
        chain(
            node,
            a,
            most > 0 ? divDown(1, most) : 0,
            least > 0 ? divUp(1, least) : POSITIVE_INFINITY);
      }
      case ABS -> chain(node, a, box.lo(a) >= 0 ? 1 : -1, box.lo(a) >= 0 || box.hi(a) > 0 ? 1 : -1);
      case MIN -> choice(node, a, b, box.hi(a) <= box.lo(b), box.hi(b) <= box.lo(a));
      case MAX -> choice(node, a, b, box.lo(a) >= box.hi(b), box.lo(b) >= box.hi(a));
      case POWN -> wholePower(node, a, (int) box.lo(b));
      case POW -> {
        return power(node, a, b);
      }
      case ATAN2 -> {
        return angle(node, a, b);
      }
      default -> chain(node, a, derivative(tape.operations[node], box.get(a), box.get(node)));
    }
    return true;
  }

  private void quotient(int node, int a, int b) {
    double lo = box.lo(b);
    double hi = box.hi(b);
    chain(node, a, divDown(1, hi), divUp(1, lo));
    double from = -centre.hi(node);
    double to = -centre.lo(node);
    chain(node, b, quotientLo(from, to, lo, hi), quotientHi(from, to, lo, hi));
  }

  private void choice(int node, int a, int b, boolean alwaysFirst, boolean alwaysSecond) {
    if (alwaysFirst || alwaysSecond) {
      chain(node, alwaysFirst ? a : b, 1, 1);
    } else {
      chain(node, a, 0, 1);
      chain(node, b, 0, 1);
    }
  }

  private void wholePower(int node, int base, int n) {
    if (n > 1) {
      double lo = Powers.lo(box.lo(base), box.hi(base), n - 1);
      double hi = Powers.hi(box.lo(base), box.hi(base), n - 1);
      chain(node, base, productLo(lo, hi, n, n), productHi(lo, hi, n, n));
    } else if (n != 0) {
      chain(node, base, box.get(node).div(box.get(base)).mul(Interval.of(n)));
    }
  }

  private boolean power(int node, int base, int exponent) {
    if (box.lo(base) <= 0) {
      return false;
    }
    chain(node, base, box.get(node).div(box.get(base)).mul(box.get(exponent)));
    chain(node, exponent, box.get(node).mul(box.get(base).log()));
    return true;
  }

  private boolean angle(int node, int y, int x) {
    // The angle jumps from π to −π just below the negative x axis.
    if (box.lo(x) < 0 && box.lo(y) < 0 && box.hi(y) >= 0) {
      return false;
    }
    Interval squaredNorm = box.get(x).sqr().add(box.get(y).sqr());
    chain(node, y, box.get(x).div(squaredNorm));
    chain(node, x, box.get(y).div(squaredNorm).neg());
    return true;
  }

  private static Interval derivative(Operation operation, Interval operand, Interval result) {
    Interval one = Interval.of(1);
    return switch (operation) {
      case EXP -> result;
      case LOG -> operand.recip();
      case SIN -> operand.cos();
      case COS -> operand.sin().neg();
      case TAN -> one.add(result.sqr());
      case ASIN -> one.sub(operand.sqr()).sqrt().recip();
      case ACOS -> one.sub(operand.sqr()).sqrt().recip().neg();
      case ATAN -> one.add(operand.sqr()).recip();
      case SINH -> operand.cosh();
      case COSH -> operand.sinh();
      case TANH -> one.sub(result.sqr());
      default -> throw new AssertionError(operation);
    };
  }

  /** An empty derivative, as of asin at 1, belongs to an operand that is one point: any will do. */
  private void chain(int node, int operand, Interval slope) {
    Interval usable = slope.isEmpty() ? Interval.entire() : slope;
    chain(node, operand, usable.lo(), usable.hi());
  }

  private void chain(int node, int operand, double lo, double hi) {
    double from = slopes.lo(node);
    double to = slopes.hi(node);
    slopes.add(operand, productLo(from, to, lo, hi), productHi(from, to, lo, hi));
  }
}
