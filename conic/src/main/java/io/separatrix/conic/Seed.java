package io.separatrix.conic;

import io.separatrix.contractors.Contractor;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's seed contractor C₀: [x] ↦ ([x₁] ∩ [φ₁]([x₂])) × [x₂], for the graph of φ₁.
 *
 * <p>Each monotone arc is clipped to the box before the hull is taken, which makes the seed minimal
 * in x₁.
 */
final class Seed implements Contractor {
  private final Branch branch;
  private final Quadric discriminant;
  private final List<Interval> cardinalOrdinates;
  private final List<Arc> arcs = new ArrayList<>();

  /** Ordinates over which φ₁ is monotone. */
  private record Arc(CardinalFunction phi, Interval ordinates) {}

  Seed(Branch branch) {
    Quadric f = branch.f();
    this.branch = branch;
    this.discriminant = f.image(Assembly.SWAP).discriminant();
    this.cardinalOrdinates = CardinalPoints.ordinates(f);
    Interval leading = f.q(0, 0);
    if (leading.lo() < 0 && leading.hi() > 0) {
      // The sign of q3 sends one root to +∞ or to -∞; a hull of both would hold everything.
      addArcs(new CardinalFunction(f.withLeading(Interval.of(leading.lo(), 0))));
      addArcs(new CardinalFunction(f.withLeading(Interval.of(0, leading.hi()))));
    } else {
      addArcs(new CardinalFunction(f));
    }
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public Box contract(Box box) {
    Interval x = box.get(0);
    Interval y = box.get(1);
    Interval hull = Interval.empty();
    for (Arc arc : arcs) {
      Interval part = y.intersect(arc.ordinates());
      if (!part.isEmpty()) {
        hull = hull.hull(part.isBounded() ? between(arc.phi(), part).intersect(x) : over(x, part));
      }
    }
    for (Interval ordinates : cardinalOrdinates) {
      if (y.intersects(ordinates)) {
        hull = hull.hull(over(x, y.intersect(ordinates)));
      }
    }
    return box.with(0, hull);
  }

  /** Keeps the gaps between cardinal ordinates where φ₁ exists and is on the branch. */
  private void addArcs(CardinalFunction phi) {
    double start = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= cardinalOrdinates.size(); i++) {
      boolean last = i == cardinalOrdinates.size();
      double end = last ? Double.POSITIVE_INFINITY : cardinalOrdinates.get(i).lo();
      if (start < end) {
        // An arc is connected, so one of its points speaks for all.
        double y = sample(start, end);
        if (!branch.excludes(Box.of(phi.at(y, 0, Interval.entire()), Interval.of(y)))) {
          arcs.add(new Arc(phi, Interval.of(start, end)));
        }
      }
      start = last ? end : cardinalOrdinates.get(i).hi();
    }
  }

  /** An ordinate between two, as near the origin as stays well clear of both. */
  private double sample(double start, double end) {
    double origin = branch.f().origin(1);
    double middle = Interval.of(start, end).mid();
    double from = Double.isFinite(start) ? start + Math.abs(start - origin) + 1 : start;
    double to = Double.isFinite(end) ? end - Math.abs(end - origin) - 1 : end;
    double near = Math.max(from, Math.min(to, origin));
    return from <= to && Double.isFinite(near) ? near : middle;
  }

  private static Interval between(CardinalFunction phi, Interval ordinates) {
    Interval first = phi.at(ordinates.lo(), 0, Interval.entire());
    return first.hull(phi.at(ordinates.hi(), 0, Interval.entire()));
  }

  /** φ₁ by plain interval evaluation, for ordinates where it need not be monotone. */
  private Interval over(Interval x, Interval y) {
    Quadric f = branch.f();
    Quadratic line = f.along(0, Box.of(x, y));
    Interval delta = line.discriminant().intersect(discriminant.value(Box.of(y)));
    Interval root = f.fromLocal(0, line.risingRoot(delta, f.toLocal(0, x))).intersect(x);
    return branch.excludes(Box.of(root, y)) ? Interval.empty() : root;
  }
}
