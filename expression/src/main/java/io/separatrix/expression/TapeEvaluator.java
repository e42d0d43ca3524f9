package io.separatrix.expression;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.expression.spi.LinearEnclosure;
import io.separatrix.expression.spi.SystemEvaluator;
import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins the methods that work on a {@link SystemTape}. */
final class TapeEvaluator implements SystemEvaluator {
  private static final int MAX_NODES_TO_REWRITE = 5_000;

  private final SystemTape system;
  private final Propagation propagation;
  private final Jacobian equations;
  private final Jacobian constraints;
  private final Frame frame;
  private final List<Separator> otherSets;
  private final Cancellation cancellation;

  /** The inequalities and the other sets. */
  private final List<Separator> conditions;

  /** Null unless there are as many equations as variables. */
  private final @Nullable KrawczykProof proof;

  /** For each variable, made once its range is unbounded: its constraints in Horner's form. */
  private final @Nullable Propagation[] farForms;

  /** Made on demand, since a large system goes without. */
  private @Nullable AffineRelaxation relaxation;

  TapeEvaluator(
      SystemTape system, Frame frame, List<Separator> otherSets, Cancellation cancellation) {
    this.system = system;
    this.frame = frame;
    this.otherSets = otherSets;
    this.cancellation = cancellation;
    conditions = new ArrayList<>(otherSets);
    for (Comparison inequality :
        system.constraints.subList(system.equations, system.nodes.length)) {
      Tape own = Tape.compile(inequality.compared(), frame.variables());
      conditions.add(new ComparisonSeparator(inequality, own, /* centred= */ true));
    }
    farForms = new Propagation[system.dimension()];
    propagation = new Propagation(system);
    equations = new Jacobian(system, system.equations);
    boolean square = system.equations == system.dimension();
    constraints = square ? equations : new Jacobian(system, system.nodes.length);
    proof = square ? new KrawczykProof(equations, system.dimension(), 0, cancellation) : null;
  }

  @Override
  public boolean propagate(double[] box) {
    for (Separator set : otherSets) {
      Box kept = set.separate(Box.ofBounds(box), cancellation).mayBeInside();
      if (kept.isEmpty()) {
        return false;
      }
      System.arraycopy(kept.bounds(), 0, box, 0, box.length);
    }
    for (int axis = 0; axis < farForms.length; axis++) {
      if (Double.isInfinite(box[2 * axis + 1] - box[2 * axis]) && !farForm(axis).contract(box)) {
        return false;
      }
    }
    return propagation.contract(box);
  }

  private Propagation farForm(int axis) {
    Propagation known = farForms[axis];
    if (known != null) {
      return known;
    }
    List<Comparison> forms = new ArrayList<>();
    int node = system.nodeOfAxis[axis];
    for (int user : node < 0 ? new int[0] : system.users[node]) {
      Expression form =
          system.tape.size > MAX_NODES_TO_REWRITE
              ? null
              : HornerForm.of(system.constraints.get(user).compared(), frame.variables().get(axis));
      if (form != null) {
        forms.add(form.in(Band.of(system.least[user], system.most[user])));
      }
    }
    Propagation made = new Propagation(new SystemTape(forms, frame.variables()));
    farForms[axis] = made;
    return made;
  }

  @Override
  public boolean shave(double[] box, int axis) {
    return propagation.shave(box, axis);
  }

  @Override
  public LinearEnclosure linearize() {
    if (relaxation == null) {
      relaxation = new AffineRelaxation(system, propagation.values());
    }
    return relaxation.linearize();
  }

  @Override
  public boolean influence(double[] box, double[] shares) {
    if (!constraints.enclose(box)) {
      return false;
    }
    Arrays.fill(shares, 0);
    for (int row = 0; row < constraints.axes.length; row++) {
      int[] axes = constraints.axes[row];
      double total = 0;
      for (int k = 0; k < axes.length; k++) {
        total += change(box, row, k);
      }
      if (!Double.isFinite(total)) {
        return false;
      }
      for (int k = 0; k < axes.length && total > 0; k++) {
        shares[axes[k]] += change(box, row, k) / total;
      }
    }
    return true;
  }

  private double change(double[] box, int row, int k) {
    int axis = constraints.axes[row][k];
    return (Math.abs(constraints.middle[row][k]) + constraints.radius[row][k])
        * (box[2 * axis + 1] - box[2 * axis]);
  }

  @Override
  public boolean hasAtMostOneRoot(double[] box) {
    return proof != null && proof.isRegular(box);
  }

  @Override
  public double @Nullable [] encloseRoot(double[] box) {
    double[] point = Box.ofBounds(box).mid();
    return proof != null && proof.approach(point) ? proof.prove(point, new double[0]) : null;
  }

  @Override
  public Verdict conditions(Box box) {
    Box within = box.intersect(frame.box());
    Verdict verdict =
        Conjunction.allOf(conditions, box.dimension()).separate(within, cancellation).verdict();
    return verdict == Verdict.INSIDE && !frame.surrounds(box) ? Verdict.UNDECIDED : verdict;
  }
}
