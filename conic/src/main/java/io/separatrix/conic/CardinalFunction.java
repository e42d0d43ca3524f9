package io.separatrix.conic;

import static io.separatrix.conic.Quadric.ONE;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import org.jspecify.annotations.Nullable;

/**
 * φ₁: given the other coordinates, the first coordinate at which f = 0 and f rises. That is where
 * the line leaves the set f ≤ 0. It is the only equation that this module solves.
 */
final class CardinalFunction {
  private static final Interval FAR_LEFT = Interval.atMost(-Double.MAX_VALUE);
  private static final Interval FAR_RIGHT = Interval.atLeast(Double.MAX_VALUE);

  private final Quadric f;
  private final Doubles mid;
  private final Doubles error;

  CardinalFunction(Quadric f) {
    this.f = f;
    this.mid = new Doubles(f, false);
    this.error = new Doubles(f, true);
  }

  /** Contracts x to φ₁(y, z); empty where φ₁ is undefined. Absent coordinates are passed as 0. */
  Interval at(double y, double z, Interval x) {
    Interval filtered = filtered(y, z);
    if (filtered != null) {
      return filtered.intersect(x);
    }
    Quadratic line = line(y, z);
    return f.fromLocal(0, line.risingRoot(line.discriminant(), f.toLocal(0, x))).intersect(x);
  }

  /**
   * Like {@link #at}, for a part of the line on which f is known not to fall: f is negative below
   * the result and positive above it. Without a root, the result lies beyond that part.
   */
  Interval threshold(double y, double z) {
    Interval filtered = filtered(y, z);
    return filtered != null ? filtered : exactThreshold(line(y, z));
  }

  /** {@link #threshold} for many ordinates in the plane, without allocation. */
  void thresholds(double[] ys, int count, double[] lo, double[] hi) {
    double xOrigin = f.origin(0);
    double yOrigin = f.origin(1);
    for (int i = 0; i < count; i++) {
      double v = ys[i] - yOrigin;
      double size = Math.abs(v);
      double b = mid.b(v);
      double c = mid.c(v);
      double u = RootFilter.estimate(mid.xx, b, c);
      double x = xOrigin + u;
      double radius =
          RootFilter.around(
              x, RootFilter.radius(u, mid.xx, b, c, error.xx, error.b(size), error.c(size)));
      if (radius <= Double.MAX_VALUE) {
        lo[i] = x - radius;
        hi[i] = x + radius;
      } else {
        Interval exact = exactThreshold(line(ys[i], 0));
        lo[i] = exact.lo();
        hi[i] = exact.hi();
      }
    }
  }

  private @Nullable Interval filtered(double y, double z) {
    double v = y - f.origin(1);
    double w = z - f.origin(2);
    double b = mid.b(v, w);
    double c = mid.c(v, w);
    double bError = error.b(Math.abs(v), Math.abs(w));
    double cError = error.c(Math.abs(v), Math.abs(w));
    double u = RootFilter.estimate(mid.xx, b, c);
    double x = f.origin(0) + u;
    double radius =
        RootFilter.around(x, RootFilter.radius(u, mid.xx, b, c, error.xx, bError, cError));
    return radius <= Double.MAX_VALUE ? Interval.of(x - radius, x + radius) : null;
  }

  private Quadratic line(double y, double z) {
    return f.along(0, Box.point(0, y, z));
  }

  private Interval exactThreshold(Quadratic line) {
    Interval discriminant = line.discriminant();
    if (discriminant.hi() < 0) {
      return line.a().lo() > 0 ? FAR_LEFT : FAR_RIGHT;
    }
    Interval threshold = line.risingRoot(discriminant, Interval.entire());
    if (discriminant.lo() < 0) {
      // f may keep the sign of a; it then rises only on the side of the vertex with that sign.
      threshold = threshold.hull(line.vertex(Interval.entire()));
    }
    if (line.a().contains(0) && line.b().contains(0)) {
      // f may be the constant c.
      threshold = threshold.hull(line.c().hi() >= 0 ? FAR_LEFT : Interval.empty());
      threshold = threshold.hull(line.c().lo() <= 0 ? FAR_RIGHT : Interval.empty());
    }
    // Empty only on a line where f falls, about which nothing is promised.
    return threshold.isEmpty() ? Interval.entire() : f.fromLocal(0, threshold);
  }

  /** f as xx·u² + b·u + c in doubles: either the coefficients' midpoints or their errors. */
  private static final class Doubles {
    final double xx;
    private final double one;
    private final double x;
    private final double y;
    private final double z;
    private final double xy;
    private final double xz;
    private final double yy;
    private final double yz;
    private final double zz;

    Doubles(Quadric f, boolean errors) {
      one = pick(f.q(ONE, ONE), errors);
      x = pick(f.q(ONE, 0), errors);
      y = pick(f.q(ONE, 1), errors);
      z = pick(f.q(ONE, 2), errors);
      xx = pick(f.q(0, 0), errors);
      xy = pick(f.q(0, 1), errors);
      xz = pick(f.q(0, 2), errors);
      yy = pick(f.q(1, 1), errors);
      yz = pick(f.q(1, 2), errors);
      zz = pick(f.q(2, 2), errors);
    }

    double b(double v) {
      return x + xy * v;
    }

    double b(double v, double w) {
      return b(v) + xz * w;
    }

    double c(double v) {
      return one + (y + yy * v) * v;
    }

    double c(double v, double w) {
      return c(v) + (z + yz * v + zz * w) * w;
    }

    private static double pick(Interval coefficient, boolean errors) {
      return errors ? RootFilter.error(coefficient) : coefficient.mid();
    }
  }
}
