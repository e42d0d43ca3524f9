package io.separatrix.solver;

import io.separatrix.expression.ConstraintSystem;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Encloses all solutions of a system, and proves those that are simple roots. It is immutable: each
 * option returns another solver.
 *
 * <pre>{@code
 * ConstraintSystem system = ConstraintSystem.parse("x^2 + y^2 = 1 and y = x^2", "x=[-2,2], y=[-2,2]");
 * Solutions solutions = Solver.standard().threads(4).solve(system);
 * }</pre>
 *
 * <p>A limit, or an interrupt of the calling thread, gives a valid result that is not {@linkplain
 * Solutions#isComplete complete}; the interrupt flag stays set. A complete result does not depend
 * on the number of threads. Whatever a listener throws reaches the caller. No thread outlives a
 * call.
 *
 * @since 0.2
 */
public final class Solver {
  private static final int MOST_THREADS = 1024;

  /** The options, of which only a fresh copy is ever changed. */
  private static final class Options {
    double eps = 1e-8;
    int threads = 1;
    long timeoutNanos = Long.MAX_VALUE;
    long maxBoxes = 100_000;
    boolean useSymmetry = true;
    BooleanSupplier cancelled = () -> false;
    DoubleConsumer progress = fraction -> {};
  }

  private final Options options;

  private Solver(Options options) {
    this.options = options;
  }

  /** Returns a solver with eps 10⁻⁸ and no time limit, which works on the calling thread. */
  public static Solver standard() {
    return new Solver(new Options());
  }

  /**
   * Leaves a box unknown once no side of it is wider than this.
   *
   * @throws IllegalArgumentException unless it is above 0
   */
  public Solver eps(double eps) {
    require(eps > 0, "eps must be above 0, but is " + eps);
    return with(changed -> changed.eps = eps);
  }

  /**
   * Uses up to this many threads, the calling one included. A short search starts none.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 1024
   */
  public Solver threads(int count) {
    require(
        count >= 1 && count <= MOST_THREADS,
        "the number of threads must be from 1 to " + MOST_THREADS + ", but is " + count);
    return with(changed -> changed.threads = count);
  }

  /**
   * Stops each call after about this time. What was not searched is unknown.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public Solver timeout(Duration timeout) {
    require(!timeout.isNegative(), "the timeout must not be negative, but is " + timeout);
    return with(changed -> changed.timeoutNanos = TimeUnit.NANOSECONDS.convert(timeout));
  }

  /**
   * Ends a search that has found more boxes than this: 100,000 unless told otherwise. If most are
   * unknown, as on a curve of solutions, it starts again with a wider eps.
   *
   * @throws IllegalArgumentException unless the count is at least 1
   */
  public Solver maxBoxes(long count) {
    require(count >= 1, "the limit on boxes must be at least 1, but is " + count);
    return with(changed -> changed.maxBoxes = count);
  }

  /** Stops once the condition holds. The calling thread asks it often, so keep it cheap. */
  public Solver cancelWhen(BooleanSupplier condition) {
    Objects.requireNonNull(condition);
    return with(changed -> changed.cancelled = condition);
  }

  /**
   * Tells a listener, on the calling thread, roughly what fraction of the work is done. The
   * fraction rises, and reaches 1 only for a complete result.
   */
  public Solver onProgress(DoubleConsumer listener) {
    Objects.requireNonNull(listener);
    return with(changed -> changed.progress = listener);
  }

  /** Searches the whole frame, whatever the symmetries of the system. */
  public Solver withoutSymmetry() {
    return with(changed -> changed.useSymmetry = false);
  }

  /** Solves a system within its frame, which may be unbounded. */
  public Solutions solve(ConstraintSystem system) {
    RunLimits limits = new RunLimits(options.timeoutNanos, options.cancelled, options.progress);
    return new SolverRun(system, options.eps, options.threads, options.maxBoxes, limits)
        .solve(options.useSymmetry);
  }

  private Solver with(Consumer<Options> change) {
    Options copy = new Options();
    copy.eps = options.eps;
    copy.threads = options.threads;
    copy.timeoutNanos = options.timeoutNanos;
    copy.maxBoxes = options.maxBoxes;
    copy.useSymmetry = options.useSymmetry;
    copy.cancelled = options.cancelled;
    copy.progress = options.progress;
    change.accept(copy);
    return new Solver(copy);
  }

  private static void require(boolean valid, String refusal) {
    if (!valid) {
      throw new IllegalArgumentException(refusal);
    }
  }
}
