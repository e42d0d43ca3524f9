package io.separatrix.expression;

/**
 * Forward-backward passes over the constraints of a system, repeated while one has news for
 * another. Subterms keep what was learned of them, and only those whose operands have changed are
 * evaluated again. It belongs to one thread.
 */
final class Propagation {
  /** A range that keeps more than this share of its width is no news. */
  private static final double NEWS = 0.9;

  /** One that keeps more than this is not even worth evaluating its own constraint again. */
  private static final double CHANGE = 0.93;

  /** Ends a slow convergence, which bisection or Newton's method finishes sooner. */
  private static final int PASSES_PER_CONSTRAINT = 20;

  private static final int PASSES_IN_A_SLICE = 6;
  private static final int SLICES = 6;

  private final SystemTape system;
  private final Tape tape;
  private final Values constants;
  private final Values values;
  private final Values unsliced;
  private final Values hull;

  /** Readings of {@link #clock}: when each node last shrank, and when it was last evaluated. */
  private final long[] shrankAt;

  private final long[] evaluatedAt;
  private long clock;

  /** The bounds that a constraint's nodes had when its pass began. */
  private final double[] before;

  private final int[] queue;
  private final boolean[] queued;
  private int head;
  private int waiting;

  Propagation(SystemTape system) {
    this.system = system;
    tape = system.tape;
    values = system.newValues();
    unsliced = values.copy();
    hull = values.copy();
    shrankAt = new long[tape.size];
    evaluatedAt = new long[tape.size];
    before = new double[2 * tape.size];
    queue = new int[system.nodes.length];
    queued = new boolean[queue.length];
    constants = values.copy();
  }

  /** Enclosures of every subterm at the solutions in the box last contracted. */
  Values values() {
    return values;
  }

  /** Contracts a box, and returns false if it holds no solution. */
  boolean contract(double[] box) {
    // A pass may narrow an uncertain constant, which holds for its own box alone.
    values.copyFrom(constants);
    system.load(box, values);
    clock++;
    for (int node = tape.firstOperation; node < tape.size; node++) {
      evaluatedAt[node] = clock;
      if (!Forward.step(tape, values, node)) {
        return false;
      }
    }
    for (int constraint = 0; constraint < queue.length; constraint++) {
      enqueue(constraint);
    }
    return drain(PASSES_PER_CONSTRAINT) && store(box);
  }

  /**
   * Takes refuted slices off both ends of a side, and then keeps the hull of three parts: the first
   * slice left at either end, and all between them. The box is the one last contracted.
   */
  boolean shave(double[] box, int axis) {
    int node = system.nodeOfAxis[axis];
    double lo = box[2 * axis];
    double hi = box[2 * axis + 1];
    double step = (hi - lo) / SLICES;
    if (node < 0 || !(step > 2 * Math.ulp(Math.max(-lo, hi)) && Double.isFinite(step))) {
      return true;
    }
    unsliced.copyFrom(values);
    boolean found = false;
    while (!found && lo < hi) {
      double cut = lo + 1.5 * step < hi ? lo + step : hi;
      found = keepSlice(node, lo, cut, /* first= */ true);
      lo = cut;
    }
    if (!found) {
      return false;
    }
    for (found = false; !found && lo < hi; ) {
      double cut = hi - 1.5 * step > lo ? hi - step : lo;
      found = keepSlice(node, cut, hi, /* first= */ false);
      hi = cut;
    }
    if (lo < hi) {
      keepSlice(node, lo, hi, /* first= */ false);
    }
    values.copyFrom(hull);
    values.clear();
    return store(box);
  }

  /** Adds to the hull what is left of one slice, and tells whether anything is. */
  private boolean keepSlice(int variable, double lo, double hi, boolean first) {
    values.copyFrom(unsliced);
    values.clear();
    values.set(variable, lo, hi);
    shrankAt[variable] = ++clock;
    for (int user : system.users[variable]) {
      enqueue(user);
    }
    if (!drain(PASSES_IN_A_SLICE)) {
      return false;
    }
    if (first) {
      hull.copyFrom(values);
      return true;
    }
    for (int node = 0; node < tape.size; node++) {
      hull.set(
          node, Math.min(hull.lo(node), values.lo(node)), Math.max(hull.hi(node), values.hi(node)));
    }
    return true;
  }

  private boolean store(double[] box) {
    for (int node = 0; node < tape.axes.length; node++) {
      box[2 * tape.axes[node]] = values.lo(node);
      box[2 * tape.axes[node] + 1] = values.hi(node);
    }
    return true;
  }

  private void enqueue(int constraint) {
    if (!queued[constraint]) {
      queued[constraint] = true;
      int end = head + waiting++;
      queue[end < queue.length ? end : end - queue.length] = constraint;
    }
  }

  /** Leaves the queue empty, and ready to take the constraints in order. */
  private boolean drain(int passesEach) {
    boolean possible = true;
    for (int passes = passesEach * queue.length; waiting > 0; passes--) {
      int constraint = queue[head];
      head = head + 1 < queue.length ? head + 1 : 0;
      waiting--;
      possible = possible && (passes <= 0 || revise(constraint));
      queued[constraint] = false;
    }
    head = 0;
    return possible;
  }

  private boolean revise(int constraint) {
    int[] nodes = system.nodes[constraint];
    for (int node : nodes) {
      before[2 * node] = values.lo(node);
      before[2 * node + 1] = values.hi(node);
      if (node >= tape.firstOperation && isStale(node) && !evaluate(node)) {
        return false;
      }
    }
    values.narrow(nodes[nodes.length - 1], system.least[constraint], system.most[constraint]);
    clock++;
    for (int i = nodes.length - 1; i >= 0 && !values.isContradicted(); i--) {
      int node = nodes[i];
      if (values.isMarked(node)) {
        values.unmark(node);
        if (node >= tape.firstOperation) {
          Backward.step(tape, values, node);
        }
        announce(node);
      }
    }
    return !values.isContradicted();
  }

  private boolean isStale(int node) {
    return Math.max(shrankAt[tape.first[node]], shrankAt[tape.second[node]]) > evaluatedAt[node];
  }

  /** Evaluates a node within its earlier bounds, and marks it if those are the tighter. */
  private boolean evaluate(int node) {
    double lo = values.lo(node);
    double hi = values.hi(node);
    if (!Forward.step(tape, values, node)) {
      return false;
    }
    values.narrow(node, lo, hi);
    evaluatedAt[node] = ++clock;
    if (hasChanged(node, lo, hi)) {
      shrankAt[node] = clock;
    }
    return !values.isContradicted();
  }

  private boolean hasChanged(int node, double lo, double hi) {
    return (values.lo(node) > lo || values.hi(node) < hi)
        && values.hi(node) - values.lo(node) <= CHANGE * (hi - lo);
  }

  private void announce(int node) {
    double lo = before[2 * node];
    double hi = before[2 * node + 1];
    double newLo = values.lo(node);
    double newHi = values.hi(node);
    if (!hasChanged(node, lo, hi)) {
      return;
    }
    shrankAt[node] = clock;
    boolean news =
        Double.isFinite(hi - lo)
            ? newHi - newLo < NEWS * (hi - lo)
            : movedFar(lo, newLo) || movedFar(hi, newHi);
    if (news) {
      for (int user : system.users[node]) {
        enqueue(user);
      }
    }
  }

  private static boolean movedFar(double from, double to) {
    return Math.abs(to - from) > (1 - NEWS) * Math.abs(to);
  }
}
