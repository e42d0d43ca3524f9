package io.separatrix.expression;

import static io.separatrix.interval.Rounding.addDown;
import static io.separatrix.interval.Rounding.addUp;
import static io.separatrix.interval.Rounding.mulDown;
import static io.separatrix.interval.Rounding.mulUp;
import static io.separatrix.interval.Rounding.subDown;
import static io.separatrix.interval.Rounding.subUp;

import io.separatrix.expression.spi.LinearEnclosure;
import io.separatrix.interval.Interval;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Encloses each constraint between two parallel planes: affine arithmetic, run in reverse.
 *
 * <p>Each node is its centre plus a deviation d, no larger than its radius. An operation on a and b
 * has d = α·d(a) + β·d(b) + shift + error·u for some u in [−1,1]. Substituting these from the root
 * down leaves a row in the variables and the u. Where constraints share a subterm that is not
 * linear they share its u, so that it cancels in their combinations. It belongs to one thread.
 */
final class AffineRelaxation {
  /** Twice the relative error of one operation on doubles. */
  private static final double ROUNDING = 0x1p-52;

  /** Each shared u widens the linear program; past this many for each variable, none is added. */
  private static final int SHARED_PER_VARIABLE = 8;

  private final SystemTape system;
  private final Tape tape;
  private final Values values;
  private final Values scratch;
  private final LinearEnclosure enclosure;

  /** The unknown of each node, or -1. */
  private final int[] column;

  private final double[] centre;
  private final double[] radius;
  private final double[] alpha;
  private final double[] beta;
  private final double[] shift;
  private final double[] error;
  private final double[] weight;
  private final double[] partials = new double[4];

  /** Reads from {@code values}, which enclose the subterms at every solution of interest. */
  AffineRelaxation(SystemTape system, Values values) {
    this.system = system;
    this.values = values;
    tape = system.tape;
    scratch = system.newValues();
    centre = new double[tape.size];
    radius = new double[tape.size];
    alpha = new double[tape.size];
    beta = new double[tape.size];
    shift = new double[tape.size];
    error = new double[tape.size];
    weight = new double[tape.size];
    column = new int[tape.size];
    int columns = system.dimension();
    for (int node = 0; node < tape.size; node++) {
      boolean shared =
          node >= tape.firstOperation
              && system.users[node].length > 1
              && !isLinear(node)
              && columns < (1 + SHARED_PER_VARIABLE) * system.dimension();
      column[node] = node < tape.axes.length ? tape.axes[node] : shared ? columns++ : -1;
    }
    enclosure = new LinearEnclosure(system.nodes.length, system.dimension(), columns);
  }

  private boolean isLinear(int node) {
    return switch (tape.operations[node]) {
      case NEG, ADD, SUB -> true;
      case MUL -> tape.isConstant(tape.first[node]) || tape.isConstant(tape.second[node]);
      case DIV -> tape.isConstant(tape.second[node]);
      default -> false;
    };
  }

  LinearEnclosure linearize() {
    for (int node = 0; node < tape.size; node++) {
      double lo = values.lo(node);
      double hi = values.hi(node);
      centre[node] = Double.isFinite(hi - lo) ? SystemTape.middle(lo, hi) : 0;
      radius[node] = Math.max(subUp(hi, centre[node]), subUp(centre[node], lo));
      if (node >= tape.firstOperation) {
        approximate(node);
      } else {
        ignoreOperands(node);
      }
    }
    for (int axis = 0; axis < system.dimension(); axis++) {
      int node = system.nodeOfAxis[axis];
      enclosure.centre[axis] = node < 0 ? 0 : centre[node];
      enclosure.radius[axis] = node < 0 ? Double.POSITIVE_INFINITY : radius[node];
    }
    for (int constraint = 0; constraint < system.nodes.length; constraint++) {
      fillRow(constraint);
    }
    return enclosure;
  }

  private void approximate(int node) {
    int a = tape.first[node];
    int b = tape.second[node];
    if (!Double.isFinite(radius[a] + radius[b])) {
      ignoreOperands(node);
      return;
    }
    double p = centre[a];
    double q = centre[b];
    switch (tape.operations[node]) {
      case NEG -> relate(node, -1, 0, -p, -p);
      case ADD -> relate(node, 1, 1, addDown(p, q), addUp(p, q));
      case SUB -> relate(node, 1, -1, subDown(p, q), subUp(p, q));
      case MUL -> {
        double rest = mulUp(radius[a], radius[b]);
        relate(node, q, p, subDown(mulDown(p, q), rest), addUp(mulUp(p, q), rest));
      }
      case SQR ->
          relate(node, 2 * p, 0, mulDown(p, p), addUp(mulUp(p, p), mulUp(radius[a], radius[a])));
      default -> curved(node, a, b);
    }
  }

  /** States that the node, less s·d(a) + t·d(b), lies in [lo, hi]. */
  private void relate(int node, double s, double t, double lo, double hi) {
    double from = subDown(lo, centre[node]);
    double to = subUp(hi, centre[node]);
    alpha[node] = s;
    beta[node] = t;
    shift[node] = 0.5 * from + 0.5 * to;
    error[node] = Math.max(subUp(to, shift[node]), subUp(shift[node], from));
    if (!Double.isFinite(s + t + error[node])) {
      ignoreOperands(node);
    }
  }

  private void ignoreOperands(int node) {
    alpha[node] = 0;
    beta[node] = 0;
    shift[node] = 0;
    error[node] = radius[node];
  }

  private void curved(int node, int a, int b) {
    ignoreOperands(node);
    // The node's own bounds hold at solutions only, and a derivative needs all between them.
    scratch.clear();
    scratch.set(a, values.lo(a), values.hi(a));
    scratch.set(b, values.lo(b), values.hi(b));
    if (!Forward.step(tape, scratch, node) || scratch.isMarked(node)) {
      return;
    }
    double spread = scratch.hi(node) - scratch.lo(node);
    Interval curvature = radius[a] > 0 ? secondDerivative(node) : null;
    if (curvature != null) {
      chord(node, a, curvature);
    } else if (Slopes.partials(tape, scratch, node, partials, 0)) {
      meanValue(node, a, b);
    }
    // On a constant spread both are rounding errors, and the slope is still worth having.
    if (2 * error[node] > 0.9 * spread + 1e-14 * scratch.mag(node)) {
      ignoreOperands(node);
    }
  }

  private @Nullable Interval secondDerivative(int node) {
    Interval result = scratch.get(node);
    Interval operand = scratch.get(tape.first[node]);
    return switch (tape.operations[node]) {
      case EXP, SINH, COSH -> result;
      case SIN, COS -> result.neg();
      case LOG -> operand.sqr().recip().neg();
      case POWN -> {
        double n = scratch.lo(tape.second[node]);
        if (n < 3 || n > Short.MAX_VALUE) {
          yield null;
        }
        yield Interval.of(
                Powers.lo(operand.lo(), operand.hi(), (int) n - 2),
                Powers.hi(operand.lo(), operand.hi(), (int) n - 2))
            .mul(Interval.of(n * (n - 1)));
      }
      default -> null;
    };
  }

  /**
   * For any slope s, e(x) = g(x) − s·(x − centre) differs from its chord on [lo, hi] by g″(ξ)·(x −
   * lo)·(x − hi)/2, and that product of two factors lies in [−radius², 0].
   */
  private void chord(int node, int a, Interval curvature) {
    double lo = values.lo(a);
    double hi = values.hi(a);
    Interval atLo = valueAt(node, lo, centre[tape.second[node]]);
    Interval atHi = valueAt(node, hi, centre[tape.second[node]]);
    double s = (atHi.hi() - atLo.hi()) / (hi - lo);
    if (!Double.isFinite(s) || curvature.isEmpty()) {
      return;
    }
    Interval slope = Interval.of(s);
    Interval middle = Interval.of(centre[a]);
    Interval ends =
        atLo.sub(slope.mul(Interval.of(lo).sub(middle)))
            .hull(atHi.sub(slope.mul(Interval.of(hi).sub(middle))));
    Interval sag = curvature.mul(Interval.of(0, mulUp(0.5, mulUp(radius[a], radius[a]))));
    relate(node, s, 0, subDown(ends.lo(), sag.hi()), subUp(ends.hi(), sag.lo()));
  }

  /** By the mean value theorem, what the middle slopes leave is the rest of each slope times d. */
  private void meanValue(int node, int a, int b) {
    double s = 0.5 * partials[0] + 0.5 * partials[1];
    double t = 0.5 * partials[2] + 0.5 * partials[3];
    if (Double.isFinite(s + t)) {
      Interval middle = valueAt(node, centre[a], centre[b]);
      double rest = addUp(restOfSlope(0, s, radius[a]), restOfSlope(2, t, radius[b]));
      relate(node, s, t, subDown(middle.lo(), rest), addUp(middle.hi(), rest));
    }
  }

  private double restOfSlope(int at, double slope, double deviation) {
    return mulUp(Math.max(subUp(partials[at + 1], slope), subUp(slope, partials[at])), deviation);
  }

  /** Evaluates a node at a point of its operands' ranges, where it is known to be defined. */
  private Interval valueAt(int node, double a, double b) {
    scratch.set(tape.second[node], b, b);
    scratch.set(tape.first[node], a, a);
    Interval whole = scratch.get(node);
    Interval value = Forward.step(tape, scratch, node) ? scratch.get(node) : whole;
    scratch.set(node, whole);
    return value;
  }

  /**
   * Keeps d(root) = Σ weight·d + row·u + offset ± slack while it substitutes. The weights, the row
   * and the offset are computed to nearest. Each result r is then off by at most |r|·2⁻⁵³, which
   * counts times the largest size of what r multiplies: {@code rounded} sums those products. The
   * last line allows for the rounding of these two sums of positive terms, and for underflow.
   */
  private void fillRow(int constraint) {
    int[] nodes = system.nodes[constraint];
    int root = nodes[nodes.length - 1];
    double[] row = enclosure.rows[constraint];
    Arrays.fill(row, 0);
    double offset = 0;
    double slack = 0;
    double rounded = 0;
    weight[root] = 1;
    for (int i = nodes.length - 1; i >= 0; i--) {
      int node = nodes[i];
      double w = weight[node];
      if (w == 0) {
        continue;
      }
      weight[node] = 0;
      double coefficient = w * error[node];
      if (column[node] >= 0) {
        row[column[node]] = coefficient;
      } else {
        slack += Math.abs(coefficient);
      }
      offset += w * shift[node];
      rounded += Math.abs(coefficient) + Math.abs(w * shift[node]) + Math.abs(offset);
      if (node >= tape.firstOperation) {
        rounded += pass(w, alpha[node], tape.first[node]) + pass(w, beta[node], tape.second[node]);
      }
    }
    slack = (slack + ROUNDING * rounded) * (1 + 8.0 * nodes.length * ROUNDING) + 0x1p-1000;
    double lower = subDown(subDown(subDown(values.lo(root), centre[root]), offset), slack);
    double upper = addUp(subUp(subUp(values.hi(root), centre[root]), offset), slack);
    boolean usable = Double.isFinite(upper - lower);
    if (!usable) {
      Arrays.fill(row, 0);
    }
    enclosure.lower[constraint] = usable ? lower : 0;
    enclosure.upper[constraint] = usable ? upper : 0;
  }

  /** Hands a weight to an operand, and returns the size of what was rounded. */
  private double pass(double w, double slope, int operand) {
    if (slope == 0) {
      return 0;
    }
    double term = w * slope;
    weight[operand] += term;
    return (Math.abs(term) + Math.abs(weight[operand]) + Double.MIN_NORMAL) * radius[operand];
  }
}
