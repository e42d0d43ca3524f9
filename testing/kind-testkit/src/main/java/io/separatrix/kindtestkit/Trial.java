package io.separatrix.kindtestkit;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Verdict;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.SensorGeometry;
import io.separatrix.localization.spi.SensorPose;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Random sensors and a band of values, with what the kind's prediction says of any point. */
final class Trial {
  private static final double TOLERANCE = 1e-9;

  final MeasurementKind kind;
  final int dimension;
  final SensorGeometry geometry;
  final Band band;

  /** A point whose value is an end of the band. */
  final double[] onBoundary;

  /** The sensors where they really are, which is off their stated places if they are misplaced. */
  private final SensorGeometry real;

  private final double distance;
  private final SplittableRandom random;
  private final double slack;

  Trial(MeasurementKind kind, Shapes shapes, double distance, int seed, boolean misplaced) {
    this.kind = kind;
    this.distance = distance;
    this.random = new SplittableRandom(seed);
    this.dimension = seed % 3 == 0 ? 2 : 3;
    List<SensorPose> stated = new ArrayList<>();
    List<SensorPose> moved = new ArrayList<>();
    double radius = misplaced ? distance / 20 : 0;
    for (int i = 0; i < kind.sensorCount(); i++) {
      double[] place = anyPoint();
      SensorPose pose = SensorPose.at(Box.point(place));
      pose = seed % 3 == 2 ? tilted(pose) : pose;
      stated.add(pose.misplacedBy(radius));
      double[] off = along(place, direction(), 0.999 * radius);
      moved.add(SensorPose.at(Box.point(off)).facing(pose.east(), pose.north()));
    }
    this.geometry = SensorGeometry.of(shapes, stated);
    this.real = SensorGeometry.of(shapes, moved);
    double[] point = anyPoint();
    for (int i = 0; i < 100 && Double.isNaN(valueAt(point)); i++) {
      point = anyPoint();
    }
    this.onBoundary = point;
    double value = valueAt(point);
    if (!Double.isFinite(value)) {
      throw new AssertionError("predict gives " + value + " near the sensors " + geometry);
    }
    double other = valueAt(anyPoint());
    double spread = Double.isFinite(other) ? Math.abs(other - value) : 1;
    this.slack = TOLERANCE * (Math.abs(value) + spread);
    this.band = bandFrom(value, spread * Math.scalb(4.0, -random.nextInt(10)));
  }

  /** Wide bands hold values that no source gives, and those of angles run past a whole turn. */
  private Band bandFrom(double value, double width) {
    double turns = kind.quantity().period().orElse(0) * random.nextInt(-1, 2);
    return switch (random.nextInt(kind.quantity().period().isPresent() ? 2 : 4)) {
      case 0 -> Band.of(value + turns, value + turns + width);
      case 1 -> Band.of(value + turns - width, value + turns);
      case 2 -> Band.atLeast(Interval.of(value));
      default -> Band.atMost(Interval.of(value));
    };
  }

  /** Turns east and north by any angle, and tips them a little, as on the globe. */
  private SensorPose tilted(SensorPose pose) {
    Interval turn = Interval.of(random.nextDouble(-3, 3));
    Interval tip = Interval.of(random.nextDouble(-0.3, 0.3));
    return pose.facing(
        Box.of(turn.cos(), turn.sin(), Interval.of(0)),
        Box.of(turn.sin().neg().mul(tip.cos()), turn.cos().mul(tip.cos()), tip.sin()));
  }

  double valueAt(double[] point) {
    return kind.predict(real, point.clone());
  }

  /** Returns undecided for a point without a value, or one too near an end of the band to tell. */
  Verdict truthAt(double[] point) {
    double value = valueAt(point);
    if (!Double.isFinite(value)) {
      return Verdict.UNDECIDED;
    }
    double size = 0;
    for (double coordinate : point) {
      size += Math.abs(coordinate) / distance;
    }
    double doubt = slack * (1 + size) + TOLERANCE * Math.abs(value);
    if (band.possible().isBounded()) {
      double middle = band.possible().mid();
      value = middle + kind.quantity().wrap(value - middle);
    }
    return band.verdict(Interval.of(value - doubt, value + doubt));
  }

  double[] anyPoint() {
    return random.doubles(dimension, -distance, distance).toArray();
  }

  double[] direction() {
    double[] point = anyPoint();
    return along(new double[dimension], point, 1 / Math.sqrt(squares(point)));
  }

  private static double squares(double[] vector) {
    double sum = 0;
    for (double coordinate : vector) {
      sum += coordinate * coordinate;
    }
    return sum;
  }

  static double[] along(double[] from, double[] direction, double length) {
    double[] point = from.clone();
    for (int axis = 0; axis < point.length; axis++) {
      point[axis] += length * direction[axis];
    }
    return point;
  }

  /** Returns a box around a point, with sides of up to twice this share of the usual distance. */
  Box around(double[] point, double share) {
    return Box.point(along(point, anyPoint(), share))
        .hull(Box.point(along(point, anyPoint(), share)))
        .hull(Box.point(point));
  }

  /** Returns a point of a bounded box, often on its faces. */
  double[] pointIn(Box box) {
    double[] point = new double[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      double share = random.nextBoolean() ? random.nextInt(2) : random.nextDouble();
      double value = box.lo(axis) + share * (box.hi(axis) - box.lo(axis));
      point[axis] = Math.min(box.hi(axis), value);
    }
    return point;
  }

  @Override
  public String toString() {
    return "the band " + band + " and the sensors " + geometry;
  }
}
