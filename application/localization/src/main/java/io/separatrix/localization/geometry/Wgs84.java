package io.separatrix.localization.geometry;

/** Conversions between geodetic and Earth-centred coordinates. */
public final class Wgs84 {
  static final double EQUATORIAL_RADIUS = 6378137;
  private static final double FLATTENING = 1 / 298.257223563;
  private static final double POLAR_RADIUS = EQUATORIAL_RADIUS * (1 - FLATTENING);
  private static final double E2 = FLATTENING * (2 - FLATTENING);

  /** A little less than the ellipsoid's least radius of curvature. */
  public static final double LEAST_RADIUS = 6335439;

  /** The least height in metres that is accepted. */
  public static final double MIN_HEIGHT = -1e6;

  /** The greatest. */
  public static final double MAX_HEIGHT = 1e8;

  /**
   * Bounds the error of a conversion as a share of the distance R from the Earth's centre.
   *
   * <p>In units of u = 2⁻⁵³: an angle of up to 2π is off by 19u in radians (its decimal, π/180 and
   * the product), so with 2 ulps of their own, twice the bound of {@link StrictMath}, a sine and a
   * cosine are off by 23u. A centred coordinate is a radius that is good to 8u times two of those,
   * so it is off by 56u·R, and by 113u·R once the origin is subtracted. The rotation has entries
   * that are off by 47u and rounds 3 times, so the point is off by at most √3·113 + 2·(3·47 + 9)
   * &lt; 500u·R. The way back rotates alike, and Bowring's iteration contracts the errors of all
   * rounds but the last, which with the height and the arc tangents takes 40 operations. The bound
   * is 1,024u.
   */
  private static final double RELATIVE_ERROR = 0x1p-43;

  private Wgs84() {}

  /** Bounds the error of converting a point at most this far from the ellipsoid. */
  public static double error(double distance) {
    return RELATIVE_ERROR * (EQUATORIAL_RADIUS + distance);
  }

  static double[] toCentred(double latitude, double longitude, double height) {
    double phi = Math.toRadians(latitude);
    double lambda = Math.toRadians(longitude);
    double sin = StrictMath.sin(phi);
    double normal = EQUATORIAL_RADIUS / Math.sqrt(1 - E2 * sin * sin);
    double fromAxis = (normal + height) * StrictMath.cos(phi);
    return new double[] {
      fromAxis * StrictMath.cos(lambda),
      fromAxis * StrictMath.sin(lambda),
      (normal * (1 - E2) + height) * sin
    };
  }

  /** Returns the point of the ellipsoid beneath a point, by Bowring's iteration. */
  static Foot foot(double x, double y, double z) {
    double fromAxis = Math.sqrt(x * x + y * y);
    double cos = fromAxis * (1 - E2) + 1e-30;
    double sin = z;
    // Each round squares the error. Four reach rounding at 1,000 km or more from the centre.
    for (int round = 0; round < 4; round++) {
      double reducedSin = sin * (1 - FLATTENING);
      double scale = 1 / Math.sqrt(cos * cos + reducedSin * reducedSin);
      double c = cos * scale;
      double s = reducedSin * scale;
      cos = Math.abs(fromAxis - E2 * EQUATORIAL_RADIUS * c * c * c);
      sin = z + E2 / (1 - E2) * POLAR_RADIUS * s * s * s;
    }
    double norm = Math.sqrt(cos * cos + sin * sin);
    cos /= norm;
    sin /= norm;
    double height = fromAxis * cos + z * sin - EQUATORIAL_RADIUS * Math.sqrt(1 - E2 * sin * sin);
    return fromAxis < 1e-30
        ? new Foot(sin, cos, 0, 1, height, fromAxis)
        : new Foot(sin, cos, y / fromAxis, x / fromAxis, height, fromAxis);
  }

  /** The direction of the vertical through a point, with its height and distance from the axis. */
  record Foot(
      double sinLatitude,
      double cosLatitude,
      double sinLongitude,
      double cosLongitude,
      double height,
      double fromAxis) {
    /** Tells whether the point is far enough from the centre for {@link #error} to hold. */
    boolean isReliable() {
      return height > -5e6;
    }

    double latitude() {
      return Math.toDegrees(StrictMath.atan2(sinLatitude, cosLatitude));
    }

    double longitude() {
      return Math.toDegrees(StrictMath.atan2(sinLongitude, cosLongitude));
    }

    double[] east() {
      return new double[] {-sinLongitude, cosLongitude, 0};
    }

    double[] north() {
      return new double[] {-sinLatitude * cosLongitude, -sinLatitude * sinLongitude, cosLatitude};
    }

    double[] up() {
      return new double[] {cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude};
    }
  }
}
