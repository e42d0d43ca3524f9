package io.separatrix.expression;

import static io.separatrix.expression.Values.productHi;
import static io.separatrix.expression.Values.productLo;
import static io.separatrix.interval.Rounding.addDown;
import static io.separatrix.interval.Rounding.addUp;
import static io.separatrix.interval.Rounding.mulDown;
import static io.separatrix.interval.Rounding.mulUp;
import static io.separatrix.interval.Rounding.sqrtDown;
import static io.separatrix.interval.Rounding.sqrtUp;
import static io.separatrix.interval.Rounding.subDown;
import static io.separatrix.interval.Rounding.subUp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import io.separatrix.interval.Interval;

/** The backward pass: narrows the operands of each marked node to those that can give its value. */
final class Backward {
  private Backward() {}

  /** Returns false if no point is left. */
  static boolean run(Tape tape, Values values) {
    for (int node = tape.size - 1;
        node >= tape.firstOperation && !values.isContradicted();
        node--) {
      if (values.isMarked(node)) {
        step(tape, values, node);
      }
    }
    return !values.isContradicted();
  }

  /** Narrows the operands of one node, and marks those that shrink. */
  static void step(Tape tape, Values values, int node) {
    int a = tape.first[node];
    int b = tape.second[node];
    double lo = values.lo(node);
    double hi = values.hi(node);
    switch (tape.operations[node]) {
      case NEG -> values.narrow(a, -hi, -lo);
      case ADD -> {
        values.narrow(a, subDown(lo, values.hi(b)), subUp(hi, values.lo(b)));
        values.narrow(b, subDown(lo, values.hi(a)), subUp(hi, values.lo(a)));
      }
      case SUB -> {
        values.narrow(a, addDown(lo, values.lo(b)), addUp(hi, values.hi(b)));
        values.narrow(b, subDown(values.lo(a), hi), subUp(values.hi(a), lo));
      }
      case MUL -> {
        if (!tape.isConstant(a)) {
          values.narrowFactor(a, values.lo(b), values.hi(b), lo, hi);
        }
        if (!tape.isConstant(b)) {
          values.narrowFactor(b, values.lo(a), values.hi(a), lo, hi);
        }
      }
      case DIV -> {
        double bLo = values.lo(b);
        double bHi = values.hi(b);
        values.narrow(a, productLo(lo, hi, bLo, bHi), productHi(lo, hi, bLo, bHi));
        values.narrowFactor(b, lo, hi, values.lo(a), values.hi(a));
      }
      case SQR -> values.narrowMagnitude(a, sqrtDown(lo), sqrtUp(hi));
      case SQRT -> values.narrow(a, mulDown(lo, lo), mulUp(hi, hi));
      case ABS -> values.narrowMagnitude(a, lo, hi);
      case MIN -> {
        values.narrow(a, lo, values.lo(b) > hi ? hi : POSITIVE_INFINITY);
        values.narrow(b, lo, values.lo(a) > hi ? hi : POSITIVE_INFINITY);
      }
      case MAX -> {
        values.narrow(a, values.hi(b) < lo ? lo : NEGATIVE_INFINITY, hi);
        values.narrow(b, values.hi(a) < lo ? lo : NEGATIVE_INFINITY, hi);
      }
      case POWN -> root(values, a, (int) values.lo(b), node);
      case POW -> {
        values.narrow(a, values.get(a).powRev1(values.get(b), values.get(node)));
        if (!tape.isConstant(b)) {
          values.narrow(b, values.get(b).powRev2(values.get(a), values.get(node)));
        }
      }
      case POWC ->
          values.narrow(a, Powers.perhapsWholeRev(values.get(a), values.get(b), values.get(node)));
      case HYPOT -> {
        leg(values, a, b, node);
        leg(values, b, a, node);
      }
      case ATAN2 -> {
        values.narrow(a, values.get(a).atan2Rev1(values.get(b), values.get(node)));
        values.narrow(b, values.get(b).atan2Rev2(values.get(a), values.get(node)));
      }
      default -> values.narrow(a, preimage(tape.operations[node], values.get(a), values.get(node)));
    }
  }

  private static void root(Values values, int base, int n, int power) {
    if (n < 1) {
      values.narrow(base, values.get(base).pownRev(values.get(power), n));
      return;
    }
    double lo = Powers.rootDown(values.lo(power), n);
    double hi = Powers.rootUp(values.hi(power), n);
    if (n % 2 == 0) {
      values.narrowMagnitude(base, lo, hi);
    } else {
      values.narrow(base, lo, hi);
    }
  }

  /** Narrows x by x² = (h − |y|)·(h + |y|), with a root of each factor so that none overflows. */
  private static void leg(Values values, int x, int y, int hypotenuse) {
    double lo = values.lo(hypotenuse);
    double hi = values.hi(hypotenuse);
    double longest = values.mag(y);
    double shortest = Math.min(values.mig(y), hi);
    values.narrowMagnitude(
        x,
        lo > longest ? mulDown(sqrtDown(subDown(lo, longest)), sqrtDown(addDown(lo, longest))) : 0,
        mulUp(sqrtUp(subUp(hi, shortest)), sqrtUp(addUp(hi, shortest))));
  }

  private static Interval preimage(Operation operation, Interval operand, Interval result) {
    return switch (operation) {
      case EXP -> result.log();
      case LOG -> result.exp();
      case SIN -> operand.sinRev(result);
      case COS -> operand.cosRev(result);
      case TAN -> operand.tanRev(result);
      case ASIN -> result.sin();
      case ACOS -> result.cos();
      case ATAN -> tangent(result);
      case SINH -> operand.sinhRev(result);
      case COSH -> operand.coshRev(result);
      case TANH -> operand.tanhRev(result);
      case FLOOR -> Powers.wholeIn(result).add(Interval.of(0, 1));
      case CEIL -> Powers.wholeIn(result).sub(Interval.of(0, 1));
      case SIGN -> Powers.wholeIn(result).mul(Interval.atLeast(0));
      case CBRT -> result.pown(3);
      default -> throw new AssertionError(operation);
    };
  }

  /** Takes each end by itself, since rounding may have put the other one past a pole. */
  private static Interval tangent(Interval angle) {
    double safe = Interval.pi().lo() / 2;
    return Interval.of(
        angle.lo() < -safe ? NEGATIVE_INFINITY : Interval.of(Math.min(angle.lo(), safe)).tan().lo(),
        angle.hi() > safe
            ? POSITIVE_INFINITY
            : Interval.of(Math.max(angle.hi(), -safe)).tan().hi());
  }
}
