package io.separatrix.expression;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites an expression as (cₙ·x + …)·x + c₀ in one variable. Far out, x³ − x² is enclosed as ∞ −
 * ∞, which excludes nothing, while (x − 1)·x·x keeps its sign.
 */
final class HornerForm {
  private static final int MAX_DEGREE = 32;
  private static final int MAX_PRODUCTS = 2_000;

  /** For each subterm its coefficients from c₀ up, where null stands for zero. */
  private final IdentityHashMap<Expression, List<@Nullable Expression>> coefficients =
      new IdentityHashMap<>();

  private int products;

  private HornerForm() {}

  /**
   * Returns an expression with the same values, or null if it has no power of x above the first.
   */
  static @Nullable Expression of(Expression expression, String x) {
    HornerForm form = new HornerForm();
    for (Expression subterm : Tape.subterms(expression)) {
      form.coefficients.put(subterm, form.expand(subterm, x));
    }
    List<@Nullable Expression> all = Objects.requireNonNull(form.coefficients.get(expression));
    if (all.size() < 3) {
      return null;
    }
    Expression variable = Expression.variable(x);
    Expression result = null;
    for (int power = all.size() - 1; power >= 0; power--) {
      result = plus(result == null ? null : result.mul(variable), all.get(power));
    }
    return result;
  }

  /** Whatever is no polynomial in x counts as a coefficient, even if it depends on x. */
  private List<@Nullable Expression> expand(Expression node, String x) {
    List<@Nullable Expression> whole = new ArrayList<>();
    whole.add(node);
    List<Expression> operands = node.operands();
    if (operands.isEmpty()) {
      if (node.name().equals(x)) {
        whole.set(0, null);
        whole.add(Expression.constant(1));
      }
      return whole;
    }
    Expression last = operands.get(operands.size() - 1);
    List<@Nullable Expression> a = Objects.requireNonNull(coefficients.get(operands.get(0)));
    List<@Nullable Expression> b = Objects.requireNonNull(coefficients.get(last));
    if (a.size() + b.size() == 2 || products > MAX_PRODUCTS) {
      return whole;
    }
    List<@Nullable Expression> expanded =
        switch (node.operation()) {
          case NEG -> times(a, Expression.constant(-1));
          case ADD -> sum(a, b, 0);
          case SUB -> sum(a, times(b, Expression.constant(-1)), 0);
          case MUL, SQR -> product(a, b);
          case DIV -> b.size() == 1 ? times(a, last.recip()) : whole;
          case POWN -> {
            double n = last.value().enclosure().lo();
            List<@Nullable Expression> power = n < 1 || n * (a.size() - 1) > MAX_DEGREE ? whole : a;
            for (int i = 1; i < n && power.size() > 1; i++) {
              power = product(power, a);
            }
            yield power;
          }
          default -> whole;
        };
    return expanded.size() > MAX_DEGREE + 1 ? whole : expanded;
  }

  private List<@Nullable Expression> product(
      List<@Nullable Expression> a, List<@Nullable Expression> b) {
    List<@Nullable Expression> product = new ArrayList<>();
    for (int power = 0; power < b.size(); power++) {
      Expression factor = b.get(power);
      product = factor == null ? product : sum(product, times(a, factor), power);
    }
    return product;
  }

  private List<@Nullable Expression> times(List<@Nullable Expression> a, Expression factor) {
    List<@Nullable Expression> scaled = new ArrayList<>();
    for (Expression coefficient : a) {
      scaled.add(coefficient == null ? null : coefficient.mul(factor));
    }
    products += a.size();
    return scaled;
  }

  /** Returns a + b·x^shift. */
  private static List<@Nullable Expression> sum(
      List<@Nullable Expression> a, List<@Nullable Expression> b, int shift) {
    List<@Nullable Expression> sum = new ArrayList<>(a);
    while (sum.size() < b.size() + shift) {
      sum.add(null);
    }
    for (int power = 0; power < b.size(); power++) {
      sum.set(power + shift, plus(sum.get(power + shift), b.get(power)));
    }
    return sum;
  }

  private static @Nullable Expression plus(@Nullable Expression a, @Nullable Expression b) {
    return a == null ? b : b == null ? a : a.add(b);
  }
}
