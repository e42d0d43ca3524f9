package io.separatrix.localization.provider;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.SensorGeometry;
import io.separatrix.localization.spi.SensorPose;
import java.util.List;

/**
 * The direction from a sensor to the source, in degrees clockwise from north, in the plane that is
 * level at the sensor. A source on the vertical through the sensor fits every bearing.
 */
public final class Bearing implements MeasurementKind {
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
    Box east = sensor.east();
    Box north = sensor.north();
    Box place = sensor.place();
    // Seen in the sensor's own level plane, the set is a sector with its apex at the origin.
    Separator sector =
        geometry
            .shapes()
            .create(
                "sector",
                java.util.Map.of(
                    "a", io.separatrix.contractors.shape.Argument.of(Box.point(0, 0)),
                    "bearing", io.separatrix.contractors.shape.Argument.of(values)));
    return new Separator() {
      @Override
      public int dimension() {
        return place.dimension();
      }

      @Override
      public io.separatrix.contractors.Separation separate(Box box) {
        io.separatrix.interval.Interval u = io.separatrix.interval.Interval.of(0);
        io.separatrix.interval.Interval v = u;
        for (int axis = 0; axis < place.dimension(); axis++) {
          u = u.add(east.get(axis).mul(box.get(axis).sub(place.get(axis))));
          v = v.add(north.get(axis).mul(box.get(axis).sub(place.get(axis))));
        }
        return io.separatrix.contractors.Separation.of(
            box, sector.separate(Box.of(u, v)).verdict());
      }
    };
  }

  @Override
  public String toString() {
    return name();
  }
}
