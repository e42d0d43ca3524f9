package io.separatrix.solver;

import io.separatrix.contractors.Cancellation;
import io.separatrix.expression.ConstraintSystem;
import io.separatrix.expression.spi.LinearEnclosure;
import io.separatrix.expression.spi.SystemEvaluator;
import io.separatrix.interval.Box;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the search does with one box, whatever came before it. It belongs to one thread. */
final class BoxPruner {
  /** Another round follows while some side keeps less than this share of its width. */
  private static final double PROGRESS = 0.7;

  /** Shaving goes on to another variable while it leaves less than this share of the volume. */
  private static final double GAIN = 0.6;

  /** Where shaving gained nothing, it rests for this many bisections. */
  private static final int REST = 3;

  private static final int MAX_ROUNDS = 30;

  /** The linear programs are dense: with more coefficients they cost more than they save. */
  private static final int MAX_COEFFICIENTS = 50_000;

  /** Not far beyond, powers overflow and nothing is proved. */
  private static final double FAR = 1e30;

  private final SystemEvaluator evaluator;
  private final Cancellation cancellation;
  private final double eps;
  private final boolean relaxed;
  private final double[] before;
  private final double[] unshaved;
  private final double[] shares;
  private @Nullable DualSimplex simplex;

  BoxPruner(ConstraintSystem system, double eps, Cancellation cancellation) {
    this.evaluator = system.newEvaluator(cancellation);
    this.cancellation = cancellation;
    this.eps = eps;
    int dimension = system.frame().variables().size();
    long coefficients = (long) dimension * system.comparisons().size();
    relaxed = coefficients > 0 && coefficients <= MAX_COEFFICIENTS;
    before = new double[2 * dimension];
    unshaved = new double[2 * dimension];
    shares = new double[dimension];
  }

  /** Contracts a task's box, and returns false if it holds no solution. */
  boolean contract(SearchTask task) {
    double[] box = task.box;
    boolean mayShave = task.levelsWithoutShaving-- <= 0;
    for (int round = 0; round < MAX_ROUNDS && !cancellation.isRequested(); round++) {
      if (!evaluator.propagate(box)) {
        return false;
      }
      System.arraycopy(box, 0, before, 0, box.length);
      if (relaxed && !relax(box)) {
        return false;
      }
      // Shaving costs the most, so it waits until the others stall.
      if (mayShave && !hasShrunk(box)) {
        if (!((Arrays.equals(box, before) || evaluator.propagate(box)) && shave(task))) {
          return false;
        }
      }
      if (!hasShrunk(box)) {
        break;
      }
    }
    return true;
  }

  /** Shaves one variable after another, the most influential first, as long as that pays. */
  private boolean shave(SearchTask task) {
    double[] box = task.box;
    int failures = 0;
    weigh(box);
    for (int count = 0; count < shares.length && !cancellation.isRequested(); count++) {
      int axis = 0;
      for (int other = 1; other < shares.length; other++) {
        axis = shares[other] > shares[axis] ? other : axis;
      }
      shares[axis] = -1;
      System.arraycopy(box, 0, unshaved, 0, box.length);
      if (!evaluator.shave(box, axis)) {
        return false;
      }
      double kept = 1;
      for (int i = 0; i < shares.length; i++) {
        kept *= width(box, i) < width(unshaved, i) ? width(box, i) / width(unshaved, i) : 1;
      }
      // In a long sparse system, one variable says little about the next.
      failures = kept > GAIN ? failures + 1 : 0;
      if (failures >= shares.length / 8 && failures > 0) {
        task.levelsWithoutShaving = failures == count + 1 ? REST : 0;
        break;
      }
    }
    return true;
  }

  /** Rates the variables by their influence, or by their widths where that is not bounded. */
  private void weigh(double[] box) {
    if (!evaluator.influence(box, shares)) {
      Arrays.setAll(shares, axis -> width(box, axis));
    }
  }

  private boolean relax(double[] box) {
    LinearEnclosure enclosure = evaluator.linearize();
    if (simplex == null) {
      simplex = new DualSimplex(enclosure);
    }
    return simplex.contract(box, cancellation);
  }

  private boolean hasShrunk(double[] box) {
    for (int axis = 0; axis < shares.length; axis++) {
      double width = width(before, axis);
      if (width > eps && width(box, axis) < PROGRESS * width) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns a narrow box that is proved to hold one root of the equations, if it is also proved
   * that the given box holds no other. Else returns null.
   */
  @Nullable Box onlyRoot(double[] box) {
    double[] root = evaluator.hasAtMostOneRoot(box) ? evaluator.encloseRoot(box) : null;
    if (root == null) {
      return null;
    }
    Box narrow = Box.ofBounds(root);
    Box wide = Box.ofBounds(box);
    return wide.encloses(narrow) || evaluator.hasAtMostOneRoot(wide.hull(narrow).bounds())
        ? narrow
        : null;
  }

  /** Returns the axis to bisect, or -1 if the box is to stay as it is. */
  int axisToBisect(double[] box) {
    weigh(box);
    int best = -1;
    double most = -1;
    for (int axis = 0; axis < shares.length; axis++) {
      double lo = box[2 * axis];
      double hi = box[2 * axis + 1];
      if (Double.isInfinite(hi - lo) && (lo >= FAR || hi <= -FAR)) {
        return -1;
      }
      double cut = cut(lo, hi);
      if (hi - lo > eps && lo < cut && cut < hi && shares[axis] > most) {
        most = shares[axis];
        best = axis;
      }
    }
    return best;
  }

  /**
   * Cuts off the middle, where round numbers put many roots. A side that spans orders of magnitude
   * is cut at their middle, and an unbounded one ever further out.
   */
  static double cut(double lo, double hi) {
    if (-lo > hi && (hi <= 0 || Double.isInfinite(lo))) {
      return -cut(-hi, -lo);
    }
    if (Double.isInfinite(hi)) {
      return lo < 0 ? 0.03 : Math.min(FAR, 16 * (lo + 1));
    }
    return lo >= 0 && hi > 100 * (lo + 1)
        ? Math.sqrt(lo + 1) * Math.sqrt(hi)
        : 0.51 * lo + 0.49 * hi;
  }

  private static double width(double[] box, int axis) {
    return box[2 * axis + 1] - box[2 * axis];
  }
}
