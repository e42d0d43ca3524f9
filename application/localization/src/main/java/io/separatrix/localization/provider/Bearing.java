package io.separatrix.localization.provider;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Separators;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.spi.HalfSpace;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.SensorGeometry;
import io.separatrix.localization.spi.SensorPose;
import java.util.List;
import java.util.function.Function;

/**
 * The direction from a sensor to the source, in degrees clockwise from north, in the plane that is
 * level at the sensor. A source on the vertical through the sensor fits every bearing.
 */
public final class Bearing implements MeasurementKind {
  private static final Box ORIGIN = Box.point(0, 0);

  /** Creates the provider. */
  public Bearing() {}

  @Override
  public String name() {
    return "bearing";
  }

  @Override
  public String description() {
    return "the direction from a sensor, clockwise from north";
  }

  @Override
  public PhysicalQuantity quantity() {
    return PhysicalQuantity.ANGLE;
  }

  @Override
  public List<String> columnTitles() {
    return List.of("bearing", "azimuth", "truebearing", "compassbearing", "az", "direction");
  }

  @Override
  public boolean isCompassBearing() {
    return true;
  }

  @Override
  public double predict(SensorGeometry geometry, double[] source) {
    SensorPose sensor = geometry.sensor(0);
    double east = along(sensor.east(), sensor, source);
    double north = along(sensor.north(), sensor, source);
    double degrees = Math.toDegrees(Math.atan2(east, north));
    return east == 0 && north == 0 ? Double.NaN : degrees < 0 ? degrees + 360 : degrees;
  }

  private static double along(Box direction, SensorPose sensor, double[] source) {
    double sum = 0;
    for (int axis = 0; axis < direction.dimension(); axis++) {
      sum += direction.get(axis).mid() * (source[axis] - sensor.stated().get(axis).mid());
    }
    return sum;
  }

  @Override
  public Separator separator(SensorGeometry geometry, Band values) {
    SensorPose sensor = geometry.sensor(0);
    Box stated = sensor.stated();
    int dimension = geometry.dimension();
    SensorPose upright = SensorPose.at(stated);
    boolean isUpright =
        sensor.east().equals(upright.east()) && sensor.north().equals(upright.north());
    Box apex = isUpright ? Box.of(stated.get(0), stated.get(1)) : ORIGIN;
    Separator level = new GrownSector(geometry.shapes(), apex, sensor.misplacement()).of(values);
    Separator set = dimension == 2 ? level : Separators.onAxes(level, 3, 0, 1);
    try {
      return isUpright ? set : Separators.affine(set, axesAt(sensor), stated);
    } catch (IllegalArgumentException singular) {
      throw new IllegalArgumentException(
          "a bearing needs to know where north is, but its sensor may be at or beside a pole",
          singular);
    }
  }

  /** Returns the matrix whose columns point east, north and, in space, up from the sensor. */
  private static Interval[][] axesAt(SensorPose sensor) {
    Box east = sensor.east();
    Box north = sensor.north();
    Interval[][] rows = new Interval[east.dimension()][east.dimension()];
    for (int i = 0; i < rows.length; i++) {
      rows[i][0] = east.get(i);
      rows[i][1] = north.get(i);
      if (rows.length == 3) {
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        rows[i][2] = east.get(j).mul(north.get(k)).sub(east.get(k).mul(north.get(j)));
      }
    }
    return rows;
  }

  /**
   * A sector lies between its edges and before its apex. Around a misplaced sensor the apex is an
   * arc, which lies between its chord and its tangent.
   */
  @Override
  public List<HalfSpace> halfSpaces(SensorGeometry geometry, Band values) {
    Interval perDegree = Interval.pi().div(Interval.of(180));
    Interval width = values.upper().sub(values.lower());
    if (width.isEmpty() || !(width.lo() >= 0 && width.hi() <= 180)) {
      return List.of();
    }
    SensorPose sensor = geometry.sensor(0);
    Interval first = values.lower().mul(perDegree);
    Interval last = values.upper().mul(perDegree);
    Interval half = width.mul(perDegree).mul(Interval.of(0.5));
    Interval middle = first.add(half);
    Interval radius = Interval.of(sensor.misplacement());
    return List.of(
        facing(sensor, first.cos().neg(), first.sin(), radius),
        facing(sensor, last.cos(), last.sin().neg(), radius),
        facing(
            sensor, middle.sin().neg(), middle.cos().neg(), radius.hull(radius.mul(half.sin()))));
  }

  private static HalfSpace facing(
      SensorPose sensor, Interval east, Interval north, Interval limit) {
    Interval[] normal = new Interval[sensor.stated().dimension()];
    for (int axis = 0; axis < normal.length; axis++) {
      normal[axis] = sensor.east().get(axis).mul(east).add(sensor.north().get(axis).mul(north));
    }
    return new HalfSpace(Box.of(normal), sensor.stated(), limit);
  }

  /** From the sensor, origin + r·u lies in the direction u + (origin − sensor) / r. */
  @Override
  public Function<Box, Verdict> farVerdicts(
      SensorGeometry geometry, Band values, double[] origin, double distance) {
    SensorPose sensor = geometry.sensor(0);
    Separator sector = new GrownSector(geometry.shapes(), ORIGIN, 0).of(values);
    Interval nearness = Interval.atLeast(distance).recip();
    Box place = sensor.place();
    return directions -> {
      Interval east = Interval.of(0);
      Interval north = Interval.of(0);
      for (int axis = 0; axis < place.dimension(); axis++) {
        Interval parallax = Interval.of(origin[axis]).sub(place.get(axis)).mul(nearness);
        Interval seen = directions.get(axis).add(parallax);
        east = east.add(sensor.east().get(axis).mul(seen));
        north = north.add(sensor.north().get(axis).mul(seen));
      }
      return sector.separate(Box.of(east, north)).verdict();
    };
  }

  @Override
  public String toString() {
    return name();
  }
}
