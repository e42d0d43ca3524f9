package io.separatrix.localization;

import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.geometry.Boxes;
import io.separatrix.localization.geometry.TangentAxes;
import io.separatrix.localization.geometry.Wgs84;
import io.separatrix.localization.spi.SensorGeometry;
import io.separatrix.localization.spi.SensorPose;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Cartesian axes, in metres, on which an event's boxes lie. For Cartesian sensors they are the
 * sensors' own. For geodetic ones they point east, north and up from the point of the ellipsoid
 * beneath the sensors' centre; a flat search leaves out the third.
 */
public final class LocalAxes {
  private final int dimension;
  private final @Nullable TangentAxes tangent;

  private LocalAxes(int dimension, @Nullable TangentAxes tangent) {
    this.dimension = dimension;
    this.tangent = tangent;
  }

  static LocalAxes around(List<Sensor> sensors, int dimension) {
    List<Position> positions = new ArrayList<>();
    for (Sensor sensor : sensors) {
      positions.add(sensor.position());
    }
    return over(positions, dimension);
  }

  static LocalAxes over(List<Position> positions, int dimension) {
    List<double[]> coordinates = new ArrayList<>();
    for (Position position : positions) {
      coordinates.add(position.coordinates());
    }
    return new LocalAxes(
        dimension, positions.get(0).isGeodetic() ? TangentAxes.beneath(coordinates) : null);
  }

  /** Returns 2 for a flat search, and otherwise 3. */
  public int dimension() {
    return dimension;
  }

  /** Tells whether positions are geodetic. */
  public boolean isGeodetic() {
    return tangent != null;
  }

  /**
   * Returns a position's coordinates on these axes. A flat frame ignores its height, and a spatial
   * one takes a missing height as zero.
   *
   * @throws IllegalArgumentException if only one of this frame and the position is geodetic
   */
  public double[] toLocal(Position position) {
    double[] point = inSpace(position);
    return dimension == 3 ? point : new double[] {point[0], point[1]};
  }

  /**
   * Returns the position of a local point, with as many coordinates, and a longitude within ±180.
   *
   * @throws IllegalArgumentException if the point has another dimension
   */
  public Position toPosition(double... local) {
    requireDimension(local.length);
    return new Position(isGeodetic(), tangent == null ? local.clone() : tangent.toGeodetic(local));
  }

  /**
   * Returns ranges of x, y and z, or of latitude, longitude and height, that hold every position of
   * a local box. Longitudes run on past ±180 instead of jumping, and span 360° around a pole.
   *
   * @throws IllegalArgumentException if the box has another dimension
   */
  public Box boundsOf(Box local) {
    requireDimension(local.dimension());
    return tangent == null || local.isEmpty() ? local : tangent.bounds(local);
  }

  /**
   * Bounds the error in metres of either conversion, for points in a local box: about a micrometre
   * if geodetic, and otherwise the rounding of a decimal to a double.
   */
  public double conversionError(Box local) {
    double reach = 0;
    for (int axis = 0; axis < local.dimension() && !local.isEmpty(); axis++) {
      reach += Math.max(-local.lo(axis), local.hi(axis));
    }
    return tangent == null ? Math.ulp(reach) : Wgs84.error(reach + Math.abs(tangent.level()));
  }

  /** Returns three coordinates even if flat, where the third is on the surface of the search. */
  double[] inSpace(Position position) {
    if (position.isGeodetic() != isGeodetic()) {
      throw new IllegalArgumentException(
          "the sensors are "
              + (isGeodetic() ? "geodetic" : "Cartesian")
              + ", but "
              + position
              + " is not");
    }
    double third = dimension == 3 && position.dimension() == 3 ? position.get(2) : 0;
    if (tangent == null) {
      return new double[] {position.get(0), position.get(1), third};
    }
    return tangent.toLocal(
        position.get(0), position.get(1), dimension == 3 ? third : tangent.level());
  }

  /** Returns a measurement's sensors as its kind sees them: in space if they are geodetic. */
  SensorGeometry geometry(Measurement measurement, Shapes shapes, double sensorError) {
    List<SensorPose> poses = new ArrayList<>();
    for (Sensor sensor : measurement.sensors()) {
      Position position = sensor.position();
      Box place = Box.point(tangent == null ? toLocal(position) : inSpace(position));
      SensorPose pose = SensorPose.at(Boxes.grown(place, conversionError(place)));
      double misplacement = sensor.positionError().orElse(sensorError);
      if (tangent != null) {
        Box[] compass = tangent.eastAndNorth(position.get(0), position.get(1), misplacement);
        pose = pose.facing(compass[0], compass[1]);
      }
      poses.add(pose.misplacedBy(misplacement));
    }
    return SensorGeometry.of(shapes, poses);
  }

  /** Bounds the ratio of true to local lengths in a box, which is above 1 on a flattened Earth. */
  double stretch(Box local) {
    return tangent == null || dimension == 3 ? 1 : tangent.stretch(local);
  }

  @Nullable TangentAxes tangent() {
    return tangent;
  }

  /** Returns the geodetic axes if the search keeps to their level surface. */
  @Nullable TangentAxes surface() {
    return dimension == 2 ? tangent : null;
  }

  /** Tells whether bounds that {@link #boundsOf} gave hold a position's first two coordinates. */
  boolean isOver(Box bounds, Position position) {
    Interval second = bounds.get(1);
    double y = position.get(1);
    return bounds.get(0).contains(position.get(0))
        && (second.contains(y)
            || (isGeodetic() && (second.contains(y - 360) || second.contains(y + 360))));
  }

  private void requireDimension(int given) {
    if (given != dimension) {
      throw new IllegalArgumentException(
          "the local frame has " + dimension + " axes, but got " + given + " coordinates");
    }
  }
}
