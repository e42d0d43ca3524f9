package io.separatrix.expression;

import io.separatrix.interval.Interval;
import java.util.Locale;

/** What a node of an expression does, and where that is defined. */
enum Operation {
  VARIABLE(0),
  CONSTANT(0),
  NEG(1),
  ADD(2),
  SUB(2),
  MUL(2),
  DIV(2),
  SQR(1),
  /** The second operand is a constant whole number within the range of an int. */
  POWN(2),
  POW(2),
  /**
   * A power whose exponent is one number that may or may not be whole. Where the base is not
   * positive it may therefore have the value of {@link #POWN}, or that of {@link #POW}, or none.
   */
  POWC(2),
  SQRT(1),
  ABS(1),
  MIN(2),
  MAX(2),
  EXP(1),
  LOG(1),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  ATAN2(2),
  SINH(1),
  COSH(1),
  TANH(1),
  FLOOR(1),
  CEIL(1),
  SIGN(1),
  CBRT(1),
  HYPOT(2);

  private final int arity;

  Operation(int arity) {
    this.arity = arity;
  }

  static Operation named(String functionName) {
    return valueOf(functionName.toUpperCase(Locale.ROOT));
  }

  int arity() {
    return arity;
  }

  String functionName() {
    return (this == POWC ? POW : this).name().toLowerCase(Locale.ROOT);
  }

  /** Encloses the values at the points where this is defined. A unary operation ignores b. */
  Interval apply(Interval a, Interval b) {
    return switch (this) {
      case VARIABLE, CONSTANT -> a;
      case NEG -> a.neg();
      case ADD -> a.add(b);
      case SUB -> a.sub(b);
      case MUL -> a.mul(b);
      case DIV -> a.div(b);
      case SQR -> a.sqr();
      case POWN -> a.pown((int) b.lo());
      case POW -> a.pow(b);
      case POWC -> Powers.perhapsWhole(a, b);
      case SQRT -> a.sqrt();
      case ABS -> a.abs();
      case MIN -> a.min(b);
      case MAX -> a.max(b);
      case EXP -> a.exp();
      case LOG -> a.log();
      case SIN -> a.sin();
      case COS -> a.cos();
      case TAN -> a.tan();
      case ASIN -> a.asin();
      case ACOS -> a.acos();
      case ATAN -> a.atan();
      case ATAN2 -> a.atan2(b);
      case SINH -> a.sinh();
      case COSH -> a.cosh();
      case TANH -> a.tanh();
      case FLOOR -> a.floor();
      case CEIL -> a.ceil();
      case SIGN -> a.sign();
      case CBRT -> a.cbrt();
      case HYPOT -> a.hypot(b);
    };
  }

  /** Tells whether this is proved defined on all of a × b, where it gave {@code result}. */
  boolean isDefinedOn(Interval a, Interval b, Interval result) {
    return switch (this) {
      case DIV -> !b.contains(0);
      case POWN -> b.lo() >= 0 || !a.contains(0);
      case POW, POWC -> a.lo() > 0 || (a.lo() == 0 && b.lo() > 0);
      case SQRT -> a.lo() >= 0;
      case LOG -> a.lo() > 0;
      case TAN -> result.isBounded();
      case ASIN, ACOS -> a.mag() <= 1;
      case ATAN2 -> !a.contains(0) || !b.contains(0);
      default -> true;
    };
  }

  /** Contracts a to where this may be undefined, given that {@link #isDefinedOn} is false. */
  Interval firstWhereUndefined(Interval a) {
    return switch (this) {
      case POWN, ATAN2 -> Interval.of(0);
      case POW, POWC, SQRT, LOG -> a.intersect(Interval.atMost(0));
      case TAN -> a.cosRev(Interval.of(0));
      case ASIN, ACOS -> Interval.of(a.lo() < -1 ? a.lo() : 1, a.hi() > 1 ? a.hi() : -1);
      default -> a;
    };
  }

  /** Likewise contracts the second operand b. */
  Interval secondWhereUndefined(Interval a, Interval b) {
    return switch (this) {
      case DIV, ATAN2 -> Interval.of(0);
      case POW, POWC -> a.lo() < 0 ? b : b.intersect(Interval.atMost(0));
      default -> b;
    };
  }
}
