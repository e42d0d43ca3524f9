package io.separatrix.localization.constraints;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.localization.spi.HalfSpace;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one-sided condition f(p) + shift·τ ≤ limit, where τ is the emission time as a length and f is
 * a weighted sum of distances or the height. Or else the condition that p is in a set.
 */
public final class Constraint {
  /** What it takes to break a constraint. */
  public enum Breach {
    /** Nothing may. */
    NEVER,
    /** An outlier. */
    OUTLIER,
    /** An outlier or a late outlier. */
    ECHO
  }

  /** A set that is known by its verdicts on boxes, which are in space on the globe. */
  public interface OpaqueSet {
    /** Returns the set. */
    Separator separator();

    /** Returns half-spaces whose intersection it is, if there are any. */
    default List<HalfSpace> halfSpaces() {
      return List.of();
    }

    /** Returns verdicts on all points at least so far from an origin, by their directions. */
    default Function<Box, Verdict> farVerdicts(double[] origin, double distance) {
      return directions -> Verdict.UNDECIDED;
    }
  }

  /**
   * Whose constraint it is.
   *
   * @param measurement the index of the measurement
   * @param suspect the same for measurements that are right or wrong together
   * @param breach what it takes to break it
   */
  public record Owner(int measurement, int suspect, Breach breach) {
    /** Owns the limits that the user has set. */
    public static final Owner USER = new Owner(-1, -1, Breach.NEVER);
  }

  private static final int NO_SENSOR = -1;
  private static final Face[] NO_FACES = {};

  final Owner owner;
  final int a;
  final double weightA;
  final int b;
  final double weightB;
  final int shift;
  final TravelLength limit;
  final @Nullable OpaqueSet set;

  /** The half-spaces of the set. */
  final Face[] faces;

  private Constraint(
      Owner owner,
      int a,
      double weightA,
      int b,
      double weightB,
      int shift,
      TravelLength limit,
      @Nullable OpaqueSet set) {
    this.owner = owner;
    this.a = a;
    this.weightA = weightA;
    this.b = b;
    this.weightB = weightB;
    this.shift = shift;
    this.limit = limit;
    this.set = set;
    faces = set == null ? NO_FACES : faces(set.halfSpaces());
  }

  private static Face[] faces(List<HalfSpace> halves) {
    Face[] faces = new Face[halves.size()];
    for (int i = 0; i < faces.length; i++) {
      faces[i] = new Face(halves.get(i));
    }
    return faces;
  }

  /** Returns signA·|p − a| + signB·|p − b| ≤ limit, for the sensors with these indices. */
  public static Constraint onDistances(
      Owner owner, int a, int signA, int b, int signB, TravelLength limit) {
    return a == b
        ? new Constraint(owner, a, signA + signB, a, 0, 0, limit, null)
        : new Constraint(owner, a, signA, b, signB, 0, limit, null);
  }

  /** Returns weight·|p − sensor| + τ ≤ limit, or with −τ for a negative weight. */
  public static Constraint onArrival(Owner owner, int sensor, double weight, TravelLength limit) {
    return new Constraint(owner, sensor, weight, sensor, 0, weight > 0 ? 1 : -1, limit, null);
  }

  /** Returns sign·(the height above the ellipsoid) ≤ limit. */
  public static Constraint onHeight(int sign, double limit) {
    return new Constraint(Owner.USER, NO_SENSOR, sign, 0, 0, 0, TravelLength.of(limit), null);
  }

  /** Returns the condition to be in a set. */
  public static Constraint within(Owner owner, OpaqueSet set) {
    return new Constraint(owner, 0, 0, 0, 0, 0, TravelLength.of(0), set);
  }

  boolean isOnHeight() {
    return a == NO_SENSOR;
  }
}
