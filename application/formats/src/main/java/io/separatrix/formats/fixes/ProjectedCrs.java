package io.separatrix.formats.fixes;

import io.separatrix.formats.text.Numbers;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;

/**
 * The map projection of x,y sensors, which lets GeoJSON and KML place their fixes on the Earth. x
 * is the easting and y the northing, in whichever order the system's definition lists them.
 *
 * @since 0.2
 */
public final class ProjectedCrs {
  /** No radius of curvature of the Earth is smaller. */
  private static final double EARTH_RADIUS = 6_335_000;

  /** A point that comes back from the Earth further off than this is beyond the projection. */
  private static final double MAX_ROUND_TRIP = 1;

  private static final double REFUSED_DISTORTION = 0.05;

  /** UTM keeps within this, in its zone and somewhat beyond. */
  private static final double USUAL_DISTORTION = 0.002;

  private final String name;
  private final boolean onWgs84;
  private final CoordinateTransform toEarth;
  private final CoordinateTransform fromEarth;

  private ProjectedCrs(String name, CoordinateReferenceSystem system) {
    this.name = name;
    CoordinateReferenceSystem wgs84 =
        new CRSFactory().createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
    onWgs84 = system.getParameterString().contains("+datum=WGS84");
    toEarth = new BasicCoordinateTransform(system, wgs84);
    fromEarth = new BasicCoordinateTransform(wgs84, system);
  }

  /**
   * Returns the system of a code such as {@code EPSG:32612}, or of a PROJ string.
   *
   * @throws IllegalArgumentException if it is unknown, not projected or not in metres, or if its
   *     datum has no conversion to WGS 84 that works without a grid file
   */
  public static ProjectedCrs of(String definition) {
    String name = definition.strip().replaceFirst("^\\d+$", "EPSG:$0");
    CoordinateReferenceSystem system;
    try {
      system =
          name.startsWith("+")
              ? new CRSFactory().createFromParameters(name, name)
              : new CRSFactory().createFromName(name.toUpperCase(Locale.ROOT));
    } catch (RuntimeException e) {
      // Proj4J meets bad text with many types of exception.
      throw new IllegalArgumentException(
          name + " is not a known system: give a code such as EPSG:32612, or a PROJ string", e);
    }
    String parameters = system.getParameterString().strip();
    if (system.getProjection().isGeographic() || parameters.contains("+proj=geocent")) {
      throw new IllegalArgumentException(
          name + " is not a projection: sensors with a latitude and a longitude need none");
    }
    if (system.getProjection().getFromMetres() != 1) {
      throw new IllegalArgumentException(
          name
              + " is not in metres, as x,y must be: convert the sensors to metres, and give '"
              + parameters.replaceAll("\\+(units|to_meter)=\\S+", "+units=m")
              + "'");
    }
    if (!hasConversion(system.getDatum(), parameters)) {
      throw new IllegalArgumentException(
          name
              + " has a datum that cannot be converted to WGS 84 here: give a PROJ string with its"
              + " +ellps and +towgs84=dx,dy,dz, or reproject the sensors");
    }
    return new ProjectedCrs(name, system);
  }

  /** Where Proj4J lacks a shift or a grid it leaves the shift out, and errs by up to 1 km. */
  private static boolean hasConversion(Datum datum, String parameters) {
    return datum.hasTransformToWGS84()
        || parameters.contains("+nadgrids=@null")
        || (datum.getTransformType() != Datum.TYPE_GRIDSHIFT
            && datum.getEllipsoid().isEqual(Ellipsoid.WGS84, 1e-9));
  }

  /**
   * Returns what a user should know of this system at a sensor: that its datum is converted only
   * roughly, or that its metres are not those on the ground.
   *
   * @throws IllegalArgumentException if the sensor is geodetic or lies beyond the projection, or
   *     lengths there are wrong by over 5%
   */
  public List<String> cautions(Position sensor) {
    if (sensor.isGeodetic()) {
      throw new IllegalArgumentException(
          name + " says what x,y are, but the sensors have a latitude and a longitude");
    }
    double distortion = distortion(sensor.get(0), sensor.get(1));
    String advice = ": check the system, and that x is the easting and y the northing";
    if (Double.isNaN(distortion)) {
      throw new IllegalArgumentException(name + " does not reach the sensor at " + sensor + advice);
    }
    String distorts =
        name + " distorts lengths by " + Numbers.nearest(100 * distortion, 2) + "% at " + sensor;
    if (distortion > REFUSED_DISTORTION) {
      throw new IllegalArgumentException(distorts + ", so x,y are not metres there" + advice);
    }
    List<String> cautions = new ArrayList<>();
    if (distortion > USUAL_DISTORTION) {
      cautions.add(distorts + ", but the search takes x,y as metres: error bounds must cover that");
    }
    if (!onWgs84) {
      cautions.add(name + " is not on WGS 84: outlines may be shifted by a few metres on the map");
    }
    return cautions;
  }

  /** Returns the largest relative error of a length along an axis or a diagonal, or NaN. */
  private double distortion(double x, double y) {
    double[] from = inSpace(place(x, y));
    double most = 0;
    for (double[] step : new double[][] {{100, 0}, {0, 100}, {60, 80}, {60, -80}}) {
      double[] to = inSpace(place(x + step[0], y + step[1]));
      double metres = Math.hypot(Math.hypot(to[0] - from[0], to[1] - from[1]), to[2] - from[2]);
      most = Math.max(most, Math.abs(100 / metres - 1));
    }
    return most;
  }

  private static double[] inSpace(ProjCoordinate degrees) {
    double sin = Math.sin(Math.toRadians(degrees.y));
    double squashed = Ellipsoid.WGS84.getEccentricitySquared();
    double normal = Ellipsoid.WGS84.getA() / Math.sqrt(1 - squashed * sin * sin);
    double out = normal * Math.cos(Math.toRadians(degrees.y));
    double turn = Math.toRadians(degrees.x);
    return new double[] {out * Math.cos(turn), out * Math.sin(turn), normal * (1 - squashed) * sin};
  }

  /** Returns a point's longitude and latitude as x and y, which are NaN beyond the projection. */
  ProjCoordinate place(double x, double y) {
    try {
      ProjCoordinate degrees = toEarth.transform(new ProjCoordinate(x, y), new ProjCoordinate());
      ProjCoordinate back = fromEarth.transform(degrees, new ProjCoordinate());
      if (Math.hypot(back.x - x, back.y - y) <= MAX_ROUND_TRIP) {
        return degrees;
      }
    } catch (Proj4jException | IllegalStateException beyond) {
      // The same answer as for a point that does not come back.
    }
    return new ProjCoordinate(Double.NaN, Double.NaN);
  }

  /**
   * Returns latitudes and longitudes that hold a box of x and y: the whole globe if it reaches
   * beyond the projection. Longitudes run on past ±180.
   *
   * <p>A function departs from the range of its values at the corners by at most w²/4 times its
   * second derivatives along the axes, for a width w. In metres, those of latitude and longitude
   * are about (1 + |tan latitude|)/R for a map of the Earth that is nearly true to scale, and the
   * margin is eight times what that gives. Within w of a pole it is 2w, which reaches the pole.
   */
  Box boundsOf(Box box) {
    Box corners = Box.empty(2);
    for (int corner = 0; corner < 4; corner++) {
      ProjCoordinate at =
          place(corner < 2 ? box.lo(0) : box.hi(0), corner % 2 == 0 ? box.lo(1) : box.hi(1));
      if (Double.isNaN(at.x + at.y)) {
        return Box.ofBounds(-90, 90, -180, 180);
      }
      double near = corner == 0 ? at.x : corners.lo(1);
      corners = corners.hull(Box.point(at.y, near + Math.IEEEremainder(at.x - near, 360)));
    }
    double angle = Math.max(box.get(0).width(), box.get(1).width()) / EARTH_RADIUS;
    double bend = 1 + Math.tan(Math.toRadians(Math.min(90, corners.get(0).mag())));
    double margin = Math.toDegrees(2 * angle * Math.min(1, angle * bend)) + 1e-9;
    Interval latitudes = corners.get(0).add(Interval.of(-margin, margin));
    double across = margin / Math.cos(Math.toRadians(latitudes.mag()));
    return Box.of(
        latitudes.intersect(Interval.of(-90, 90)),
        latitudes.mag() < 90 && across < 90
            ? corners.get(1).add(Interval.of(-across, across))
            : Interval.of(-180, 180));
  }

  /** Returns the code or the PROJ string. */
  @Override
  public String toString() {
    return name;
  }
}
