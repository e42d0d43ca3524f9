package io.separatrix.expression;

import static io.separatrix.expression.Values.productHi;
import static io.separatrix.expression.Values.productLo;
import static io.separatrix.expression.Values.quotientHi;
import static io.separatrix.expression.Values.quotientLo;
import static io.separatrix.interval.Rounding.addDown;
import static io.separatrix.interval.Rounding.addUp;
import static io.separatrix.interval.Rounding.mulDown;
import static io.separatrix.interval.Rounding.mulUp;
import static io.separatrix.interval.Rounding.sqrtDown;
import static io.separatrix.interval.Rounding.sqrtUp;
import static io.separatrix.interval.Rounding.subDown;
import static io.separatrix.interval.Rounding.subUp;

import io.separatrix.interval.Interval;

/** The forward pass: encloses every node from its operands. */
final class Forward {
  private Forward() {}

  /**
   * Evaluates all operations, and marks those that may be undefined somewhere. Returns false, at
   * once, if one is undefined everywhere.
   */
  static boolean run(Tape tape, Values values) {
    for (int node = tape.firstOperation; node < tape.size; node++) {
      if (!step(tape, values, node)) {
        return false;
      }
    }
    return true;
  }

  /** Does for one operation what {@link #run} does for all. */
  static boolean step(Tape tape, Values values, int node) {
    Operation operation = tape.operations[node];
    int a = tape.first[node];
    int b = tape.second[node];
    return algebraic(operation, values, node, a, b) || general(operation, values, node, a, b);
  }

  /** Evaluates an algebraic operation within its domain, and returns false for anything else. */
  private static boolean algebraic(Operation operation, Values values, int node, int a, int b) {
    double aLo = values.lo(a);
    double aHi = values.hi(a);
    double bLo = values.lo(b);
    double bHi = values.hi(b);
    switch (operation) {
      case NEG -> values.set(node, -aHi, -aLo);
      case ADD -> values.set(node, addDown(aLo, bLo), addUp(aHi, bHi));
      case SUB -> values.set(node, subDown(aLo, bHi), subUp(aHi, bLo));
      case MUL -> values.set(node, productLo(aLo, aHi, bLo, bHi), productHi(aLo, aHi, bLo, bHi));
      case SQR -> {
        double least = values.mig(a);
        double most = values.mag(a);
        values.set(node, mulDown(least, least), mulUp(most, most));
      }
      case ABS -> values.set(node, values.mig(a), values.mag(a));
      case MIN -> values.set(node, Math.min(aLo, bLo), Math.min(aHi, bHi));
      case MAX -> values.set(node, Math.max(aLo, bLo), Math.max(aHi, bHi));
      case DIV -> {
        if (bLo <= 0 && bHi >= 0) {
          return false;
        }
        values.set(node, quotientLo(aLo, aHi, bLo, bHi), quotientHi(aLo, aHi, bLo, bHi));
      }
      case SQRT -> {
        if (aLo < 0) {
          return false;
        }
        values.set(node, sqrtDown(aLo), sqrtUp(aHi));
      }
      case POWN -> {
        if (bLo < 1) {
          return false;
        }
        values.set(node, Powers.lo(aLo, aHi, (int) bLo), Powers.hi(aLo, aHi, (int) bLo));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean general(Operation operation, Values values, int node, int a, int b) {
    Interval first = values.get(a);
    Interval second = values.get(b);
    Interval result = operation.apply(first, second);
    if (result.isEmpty()) {
      return false;
    }
    values.set(node, result);
    if (!operation.isDefinedOn(first, second, result)) {
      values.mark(node);
    }
    return true;
  }
}
