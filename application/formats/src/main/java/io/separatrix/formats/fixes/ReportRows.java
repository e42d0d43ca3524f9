package io.separatrix.formats.fixes;

import io.separatrix.formats.text.Numbers;
import io.separatrix.interval.Box;
import io.separatrix.localization.Curve;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The report's events and sensors, as the arrays that report.js reads by position. */
final class ReportRows {
  private static final double SENSOR_RESOLUTION = 1e-6;

  /** Sensors by id and position, since an id may have moved between events. */
  private final Map<List<Object>, Tally> tallies = new LinkedHashMap<>();

  private static final class Tally {
    final Sensor sensor;
    final int index;
    long heard;
    long suspected;

    Tally(Sensor sensor, int index) {
      this.sensor = sensor;
      this.index = index;
    }
  }

  void count(Fix fix) {
    for (Sensor sensor : fix.event().sensors()) {
      tally(sensor).heard++;
    }
    for (Sensor sensor : fix.suspects()) {
      tally(sensor).suspected++;
    }
  }

  String sensors() {
    ScriptJson json = new ScriptJson().open();
    for (Tally tally : tallies.values()) {
      json.open().string(tally.sensor.id());
      addPosition(json, tally.sensor.position(), SENSOR_RESOLUTION);
      json.integer(tally.heard).integer(tally.suspected).close();
    }
    return json.close().toString();
  }

  String event(Fix fix, @Nullable Position truth, boolean enclosed) {
    double resolution = fix.eps() / 20;
    for (FixRegion region : fix.regions()) {
      resolution = Math.min(resolution, region.radius() / 100);
    }
    ScriptJson json = new ScriptJson().open();
    json.string(fix.event().id()).string(fix.status().toString());
    json.integer(fix.outliers()).string(diagnosis(fix));
    addFrame(json, fix);
    addSensors(json, fix.event().sensors());
    json.open();
    for (Curve curve : fix.curves()) {
      json.open().integer(sign(curve)).integer(tally(curve.a()).index);
      json.integer(tally(curve.b()).index).number(curve.allowed().lo(), resolution);
      json.number(curve.allowed().hi(), resolution).close();
    }
    json.close().open();
    for (FixRegion region : fix.regions()) {
      addRegion(json, fix, region, resolution);
    }
    json.close();
    if (truth != null) {
      addPosition(json, truth, resolution);
      json.integer(enclosed ? 1 : 0);
      if (!fix.regions().isEmpty()) {
        json.literal(Numbers.nearest(fix.distanceTo(truth).getAsDouble(), 3));
      }
    }
    return json.close().toString();
  }

  /** The curve is where |p - a| + sign·|p - b| has the allowed values. */
  private static int sign(Curve curve) {
    return switch (curve.kind()) {
      case ARRIVAL, DIFFERENCE -> -1;
      case RANGE -> 0;
      case SUM -> 1;
    };
  }

  private static String diagnosis(Fix fix) {
    StringJoiner text = new StringJoiner(" ");
    List<Measurement> conflict = fix.conflict();
    if (conflict.size() == 1) {
      text.add("This cannot be right: " + conflict.get(0) + ".");
    } else if (conflict.size() == 2) {
      text.add("These cannot both be right: " + conflict.get(0) + " and " + conflict.get(1) + ".");
    }
    if (fix.smallestError().isPresent()) {
      text.add("An error bound of " + fix.smallestError().get() + " would fit.");
    } else if (fix.shortfall().isPresent()) {
      String more = Numbers.up(fix.shortfall().getAsDouble(), 3);
      text.add("Error bounds " + more + " m wider at both ends would fit.");
    }
    return text.toString();
  }

  private void addRegion(ScriptJson json, Fix fix, FixRegion region, double resolution) {
    json.open();
    addPosition(json, region.centroid(), resolution);
    // The rounded centre has moved, and the radius must still hold the region.
    json.literal(Numbers.up(region.radius() + resolution, 3));
    json.literal(Numbers.down(region.volume().lo(), 3))
        .literal(Numbers.up(region.volume().hi(), 3));
    addSensors(json, region.suspects());
    Position centroid = region.centroid();
    GridOutline outline =
        RegionFootprint.drawn(fix, region, centroid.isGeodetic() ? Math.rint(centroid.get(1)) : 0)
            .fromAbove();
    json.open().literal("1e" + outline.exponent);
    for (long[] ring : outline.simplified(1)) {
      json.open();
      for (int i = 0; i < ring.length; i++) {
        json.integer(i < 2 ? ring[i] : ring[i] - ring[i - 2]);
      }
      json.close();
    }
    json.close().close();
  }

  /** Adds the frame's corners, counterclockwise; in space, at the level of the local origin. */
  private static void addFrame(ScriptJson json, Fix fix) {
    Box box = fix.searchBox();
    json.open();
    for (int corner = 0; corner < 4; corner++) {
      double[] local = new double[box.dimension()];
      local[0] = corner == 1 || corner == 2 ? box.hi(0) : box.lo(0);
      local[1] = corner >= 2 ? box.hi(1) : box.lo(1);
      Position position = fix.localAxes().toPosition(local);
      addCoordinates(json, position, 2, fix.eps() / 2);
    }
    json.close();
  }

  private void addSensors(ScriptJson json, List<Sensor> sensors) {
    json.open();
    for (Sensor sensor : sensors) {
      json.integer(tally(sensor).index);
    }
    json.close();
  }

  private static void addPosition(ScriptJson json, Position position, double resolution) {
    addCoordinates(json, position, position.dimension(), resolution);
  }

  /** The longitude comes first. */
  private static void addCoordinates(ScriptJson json, Position position, int count, double metres) {
    json.open();
    for (int axis = 0; axis < count; axis++) {
      if (position.isGeodetic() && axis < 2) {
        json.number(position.get(1 - axis), metres / RegionFootprint.METRES_PER_DEGREE);
      } else {
        json.number(position.get(axis), metres);
      }
    }
    json.close();
  }

  private Tally tally(Sensor sensor) {
    List<Object> key = List.of(sensor.id(), sensor.position());
    Tally tally = tallies.get(key);
    if (tally == null) {
      tally = new Tally(sensor, tallies.size());
      tallies.put(key, tally);
    }
    return tally;
  }
}
