package io.separatrix.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A random formula in x, y and z with an evaluator of its own, which uses no interval code. */
record Formula(String head, Formula a, Formula b) {
  static final List<String> ALGEBRAIC =
      List.of("+ + - - * * * / neg sqr sqrt abs min max recip ^3 ^4 ^5 ^0 ^-1 ^-2".split(" "));
  static final List<String> ALL =
      List.of(
          ("+ + + - - - * * * / neg sqr sqrt abs min max ^3 ^-2 pow exp log sin cos tan asin acos"
                  + " atan atan2 sinh cosh tanh floor ceil sign cbrt hypot")
              .split(" "));

  private static final List<String> BINARY =
      List.of("+", "-", "*", "/", "min", "max", "pow", "atan2", "hypot");
  private static final String[] LEAVES = "x x x x y y y z 0 1 2 0.5 0.1 3.7".split(" ");
  private static final MathContext DIGITS = new MathContext(120);

  /** A value within {@code error} of the true one. */
  record Value(BigDecimal mid, double error) {
    static final Value UNDEFINED = new Value(null, 0);
    static final Value UNKNOWN = new Value(null, 1);

    boolean signIsKnown() {
      return error == 0 || Math.abs(mid.doubleValue()) > 2 * error;
    }

    double size() {
      return Math.abs(mid.doubleValue());
    }
  }

  static Formula random(SplittableRandom random, List<String> heads, int depth) {
    if (depth == 0 || random.nextInt(7) == 0) {
      return new Formula(LEAVES[random.nextInt(LEAVES.length)], null, null);
    }
    String head = heads.get(random.nextInt(heads.size()));
    Formula a = random(random, heads, depth - 1);
    if (head.equals("pow")) {
      // With a variable in it, the exponent is never read as a whole power.
      Formula y = new Formula("y", null, null);
      return new Formula(head, a, new Formula("+", y, random(random, heads, depth - 1)));
    }
    if (!BINARY.contains(head)) {
      return new Formula(head, a, null);
    }
    return new Formula(head, a, random.nextInt(10) == 0 ? a : random(random, heads, depth - 1));
  }

  @Override
  public String toString() {
    if (a == null) {
      return head;
    }
    if (b != null) {
      return head.length() == 1 ? "(" + a + head + b + ")" : head + "(" + a + "," + b + ")";
    }
    return head.startsWith("^")
        ? "(" + a + head + ")"
        : head.equals("neg") ? "(-" + a + ")" : head + "(" + a + ")";
  }

  Value at(double[] point) {
    if (a == null) {
      int axis = "xyz".indexOf(head);
      return new Value(axis < 0 ? new BigDecimal(head) : new BigDecimal(point[axis]), 0);
    }
    Value u = a.at(point);
    Value v = b == null ? u : b.at(point);
    if (u == Value.UNDEFINED || v == Value.UNDEFINED) {
      return Value.UNDEFINED;
    }
    return u == Value.UNKNOWN || v == Value.UNKNOWN ? Value.UNKNOWN : apply(u, v);
  }

  private Value apply(Value u, Value v) {
    Value one = new Value(BigDecimal.ONE, 0);
    return switch (head) {
      case "+" -> rounded(u.mid.add(v.mid), u.error + v.error);
      case "-" -> rounded(u.mid.subtract(v.mid), u.error + v.error);
      case "*", "sqr" -> times(u, v);
      case "/" -> over(u, v);
      case "recip" -> over(one, u);
      case "neg" -> new Value(u.mid.negate(), u.error);
      case "abs" -> new Value(u.mid.abs(), u.error);
      case "min" -> new Value(u.mid.min(v.mid), u.error + v.error);
      case "max" -> new Value(u.mid.max(v.mid), u.error + v.error);
      case "sqrt" -> root(u);
      case "exp" -> smooth(u, Math::exp);
      case "log" -> u.error == 0 && u.mid.signum() == 0 ? Value.UNDEFINED : smooth(u, Math::log);
      case "sin" -> smooth(u, Math::sin);
      case "cos" -> smooth(u, Math::cos);
      case "tan" -> smooth(u, Math::tan);
      case "asin" -> smooth(u, Math::asin);
      case "acos" -> smooth(u, Math::acos);
      case "atan" -> smooth(u, Math::atan);
      case "sinh" -> smooth(u, Math::sinh);
      case "cosh" -> smooth(u, Math::cosh);
      case "tanh" -> smooth(u, Math::tanh);
      case "floor" -> step(u, RoundingMode.FLOOR);
      case "ceil" -> step(u, RoundingMode.CEILING);
      case "sign" ->
          u.signIsKnown() ? new Value(BigDecimal.valueOf(u.mid.signum()), 0) : Value.UNKNOWN;
      case "cbrt" -> smooth(u, Math::cbrt);
      case "hypot" -> smooth(u, v, Math::hypot);
      case "pow" -> power(u, v);
      case "atan2" -> angle(u, v);
      default -> {
        int n = Integer.parseInt(head.substring(1));
        Value power = one;
        for (int i = 0; i < Math.abs(n) && power.mid != null; i++) {
          power = times(power, u);
        }
        yield n < 0 && power.mid != null ? over(one, power) : power;
      }
    };
  }

  private static Value rounded(BigDecimal exact, double error) {
    BigDecimal mid = exact.round(DIGITS);
    double size = Math.abs(mid.doubleValue());
    if (size > 1e60 || (mid.signum() != 0 && size < 1e-60)) {
      return Value.UNKNOWN;
    }
    return new Value(mid, 1.01 * error + (mid.compareTo(exact) == 0 ? 0 : 1e-100 * size));
  }

  private static Value step(Value u, RoundingMode mode) {
    BigDecimal doubt = new BigDecimal(2 * u.error);
    BigDecimal whole = u.mid.add(doubt).setScale(0, mode);
    return whole.equals(u.mid.subtract(doubt).setScale(0, mode))
        ? new Value(whole, 0)
        : Value.UNKNOWN;
  }

  private static Value times(Value u, Value v) {
    return rounded(u.mid.multiply(v.mid), u.error * (v.size() + v.error) + v.error * u.size());
  }

  private static Value over(Value u, Value v) {
    if (!v.signIsKnown() || v.mid.signum() == 0) {
      return v.signIsKnown() ? Value.UNDEFINED : Value.UNKNOWN;
    }
    BigDecimal quotient = u.mid.divide(v.mid, DIGITS);
    double size = Math.abs(quotient.doubleValue());
    double cut = quotient.multiply(v.mid).compareTo(u.mid) == 0 ? 0 : 1e-100 * size;
    return rounded(quotient, cut + 2 * (u.error + size * v.error) / v.size());
  }

  private static Value root(Value u) {
    if (!u.signIsKnown() || u.mid.signum() <= 0) {
      return !u.signIsKnown() ? Value.UNKNOWN : u.mid.signum() < 0 ? Value.UNDEFINED : u;
    }
    BigDecimal root = u.mid.sqrt(new MathContext(40));
    double cut = root.pow(2).compareTo(u.mid) == 0 ? 0 : 1e-38 * root.doubleValue();
    return rounded(root, cut + u.error / root.doubleValue());
  }

  private static Value power(Value u, Value v) {
    if (!u.signIsKnown() || (u.mid.signum() == 0 && !v.signIsKnown())) {
      return Value.UNKNOWN;
    }
    if (u.mid.signum() > 0) {
      return smooth(u, v, Math::pow);
    }
    return u.mid.signum() == 0 && v.mid.signum() > 0 ? u : Value.UNDEFINED;
  }

  private static Value angle(Value y, Value x) {
    if (!y.signIsKnown() || !x.signIsKnown()) {
      return Value.UNKNOWN;
    }
    return y.mid.signum() == 0 && x.mid.signum() == 0 ? Value.UNDEFINED : smooth(y, x, Math::atan2);
  }

  private static Value smooth(Value u, DoubleUnaryOperator f) {
    return smooth(u, new Value(BigDecimal.ZERO, 0), (p, q) -> f.applyAsDouble(p));
  }

  /** Evaluates in doubles, and takes the error from the spread over the arguments' errors. */
  private static Value smooth(Value u, Value v, DoubleBinaryOperator f) {
    double p = u.mid.doubleValue();
    double q = v.mid.doubleValue();
    double dp = u.error + 4e-16 * Math.abs(p);
    double dq = v.error + 4e-16 * Math.abs(q);
    double value = f.applyAsDouble(p, q);
    double spread = 0;
    int undefined = 0;
    for (int corner = 0; corner < 4; corner++) {
      double near = f.applyAsDouble(p + (corner < 2 ? dp : -dp), q + (corner % 2 == 0 ? dq : -dq));
      undefined += Double.isNaN(near) ? 1 : 0;
      spread = Math.max(spread, Math.abs(near - value));
    }
    if (dp < 1e-8 && dq < 1e-8 && undefined == 4) {
      return Value.UNDEFINED;
    }
    double error = 4 * spread + 8 * Math.ulp(value);
    boolean trusted = dp < 1e-8 && dq < 1e-8 && error < 1e-6 && (value != 0 || p == 0);
    return trusted ? rounded(new BigDecimal(value), Math.max(error, 1e-70)) : Value.UNKNOWN;
  }
}
