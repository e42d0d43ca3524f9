package io.separatrix.formats.fixes;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.formats.text.Numbers;
import io.separatrix.interval.Box;
import io.separatrix.localization.Contour;
import io.separatrix.localization.Curve;
import io.separatrix.localization.EmissionTime;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The report's events and sensors, as events.js reads them: what each has in an array, to keep the
 * file small, and at its end an object with what only some have.
 */
final class ReportRows {
  private static final int SENSOR_DECIMALS = 6;

  /** A hundred-thousandth of a degree is at most 1.12 m. */
  private static final int MORE_DECIMALS_IN_DEGREES = 5;

  /** Tracing takes milliseconds, where a sum of distances is left to the browser. */
  private static final int MAX_TRACED = 10_000;

  private final JsonGenerator json;

  /** Sensors by id and position, since an id may have moved between events. */
  private final Map<List<Object>, Tally> tallies = new LinkedHashMap<>();

  private int traced;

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

  ReportRows(JsonGenerator json) {
    this.json = json;
  }

  void count(Fix fix) {
    for (Sensor sensor : fix.event().sensors()) {
      tally(sensor).heard++;
    }
    for (Sensor sensor : fix.suspects()) {
      tally(sensor).suspected++;
    }
  }

  void writeSensors() throws IOException {
    json.writeArrayFieldStart("sensors");
    for (Tally tally : tallies.values()) {
      json.writeStartArray();
      json.writeString(tally.sensor.id());
      writePosition(tally.sensor.position(), SENSOR_DECIMALS);
      json.writeNumber(tally.heard);
      json.writeNumber(tally.suspected);
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  void writeEvent(Fix fix, @Nullable Position truth, boolean enclosed) throws IOException {
    // The last region is the smallest.
    List<FixRegion> regions = fix.regions();
    double resolution =
        ResultRows.isBounded(fix)
            ? regions.get(regions.size() - 1).horizontalRadius() / 100
            : fix.eps();
    int decimals = Numbers.decimalsFor(resolution);
    json.writeStartArray();
    json.writeString(fix.event().id());
    json.writeString(fix.status().toString());
    json.writeNumber(decimals);
    writeIndices(fix.event().sensors());
    json.writeStartArray();
    for (Curve curve : fix.curves()) {
      json.writeStartArray();
      json.writeNumber(curve.sign());
      json.writeNumber(tally(curve.a()).index);
      json.writeNumber(tally(curve.b()).index);
      writeRounded(curve.allowed().lo(), decimals + 2);
      writeRounded(curve.allowed().hi(), decimals + 2);
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeStartArray();
    for (FixRegion region : ResultRows.regionsOf(fix)) {
      writeRegion(fix, region, decimals);
    }
    json.writeEndArray();
    json.writeStartObject();
    writeCircumstances(fix, decimals);
    writeTime(fix);
    writeContours(fix, decimals + 1);
    if (truth != null) {
      json.writeFieldName("truth");
      writePosition(truth, decimals + 1);
      json.writeBooleanField("enclosed", enclosed);
      if (ResultRows.isBounded(fix)) {
        writeField("miss", Numbers.nearest(fix.distanceTo(truth).getAsDouble(), 3));
      }
    }
    json.writeEndObject();
    json.writeEndArray();
  }

  private void writeCircumstances(Fix fix, int decimals) throws IOException {
    if (fix.event().transmitter().isPresent()) {
      json.writeStringField("transmitter", fix.event().transmitter().get());
    }
    if (fix.outliers() + fix.lateOutliers() > 0) {
      json.writeFieldName("outliers");
      json.writeArray(new int[] {fix.outliers(), fix.lateOutliers()}, 0, 2);
    }
    if (!ResultRows.diagnosis(fix).isEmpty()) {
      json.writeStringField("diagnosis", ResultRows.diagnosis(fix));
    }
    if (!fix.wasSearched()) {
      json.writeBooleanField("unsearched", true);
    } else if (!fix.regions().isEmpty() && !ResultRows.isBounded(fix)) {
      // The corners, counterclockwise; in space, at the level of the local origin.
      Box box = fix.searchBox();
      json.writeArrayFieldStart("frame");
      for (int corner = 0; corner < 4; corner++) {
        double[] local = new double[box.dimension()];
        local[0] = (corner == 1 || corner == 2) ? box.hi(0) : box.lo(0);
        local[1] = corner >= 2 ? box.hi(1) : box.lo(1);
        writePosition(fix.localAxes().toPosition(local), decimals);
      }
      json.writeEndArray();
    }
  }

  /**
   * Writes the emission with the digits that its bounds support, and how far off it may be. Failing
   * that it writes the instant of the measurements, or the first arrival with a null slack.
   */
  private void writeTime(Fix fix) throws IOException {
    BigDecimal time = fix.event().time().orElse(null);
    if (ResultRows.isBounded(fix) && fix.emissionTime().isPresent()) {
      EmissionTime emission = ResultRows.rounded(fix.emissionTime().get(), 20);
      time = emission.estimate();
      BigDecimal slack = emission.latest().subtract(time).max(time.subtract(emission.earliest()));
      json.writeNumberField("slack", slack);
    } else if (time == null) {
      for (Measurement measurement : fix.event().measurements()) {
        if (measurement.measurementKind().sharesEmissionTime() && measurement.isInSeconds()) {
          time = time == null ? measurement.value() : time.min(measurement.value());
        }
      }
      if (time != null) {
        json.writeNullField("slack");
      }
    }
    if (time != null) {
      json.writeStringField("time", ResultRows.text(fix, time));
    }
  }

  private void writeContours(Fix fix, int decimals) throws IOException {
    List<Contour> contours = fix.contours();
    if (contours.isEmpty()) {
      return;
    }
    if (traced >= MAX_TRACED) {
      json.writeBooleanField("untraced", true);
      return;
    }
    traced += contours.size();
    Position sensor = fix.event().sensors().get(0).position();
    CurveTracer tracer = new CurveTracer(fix, List.of(), FixCoordinates.meridianNear(sensor));
    int exponent = -decimals - (sensor.isGeodetic() ? MORE_DECIMALS_IN_DEGREES : 0);
    json.writeArrayFieldStart("bands");
    for (Contour contour : contours) {
      CurveTracer.Band band = tracer.trace(contour);
      json.writeStartArray();
      writeLines(exponent, band.rings());
      writeLines(exponent, band.lines());
      json.writeBoolean(band.suspect());
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void writeRegion(Fix fix, FixRegion region, int decimals) throws IOException {
    boolean inSpace = fix.localAxes().dimension() == 3;
    json.writeStartArray();
    writePosition(region.centroid(), decimals);
    // The rounded centre has moved, and the radius must still hold the region.
    double radius =
        (inSpace ? region.horizontalRadius() : region.radius()) + Math.pow(10, -decimals);
    boolean bounded = ResultRows.isBounded(fix);
    json.writeNumber(bounded ? Numbers.up(radius, 3) : "null");
    json.writeNumber(Numbers.down(region.volume().lo(), 3));
    json.writeNumber(bounded ? Numbers.up(region.volume().hi(), 3) : "null");
    writeIndices(region.suspects());
    RegionFootprint footprint =
        RegionFootprint.drawn(fix, region, FixCoordinates.meridianNear(region.centroid()));
    writeOutline(footprint.fromAbove());
    json.writeStartObject();
    if (bounded && Double.isFinite(region.residual().orElse(Double.NaN))) {
      writeField("residual", Numbers.nearest(region.residual().getAsDouble(), 2));
      writeResidualUnit(fix);
    }
    if (inSpace) {
      json.writeArrayFieldStart("heights");
      json.writeNumber(
          new BigDecimal(region.bounds().lo(2)).setScale(decimals, RoundingMode.FLOOR));
      json.writeNumber(
          new BigDecimal(region.bounds().hi(2)).setScale(decimals, RoundingMode.CEILING));
      json.writeEndArray();
      json.writeFieldName("side");
      writeOutline(footprint.fromTheSide());
    }
    if (region.isOpen()) {
      json.writeArrayFieldStart("exits");
      for (Position exit : RegionFootprint.exits(fix, region)) {
        writePosition(exit, decimals);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
    json.writeEndArray();
  }

  /** A residual is in metres unless the event measures no distance at all. */
  private void writeResidualUnit(Fix fix) throws IOException {
    List<Measurement> measurements = fix.event().measurements();
    for (Measurement measurement : measurements) {
      if (!measurement.measurementKind().distanceSigns().isEmpty()) {
        return;
      }
    }
    json.writeStringField("unit", measurements.get(0).quantity().base().symbol());
  }

  private void writeOutline(GridOutline outline) throws IOException {
    json.writeStartArray();
    json.writeNumber("1e" + outline.exponent);
    for (long[] ring : outline.simplified(1)) {
      writeSteps(ring);
    }
    json.writeEndArray();
  }

  private void writeLines(int exponent, List<double[]> lines) throws IOException {
    json.writeStartArray();
    json.writeNumber("1e" + exponent);
    for (double[] line : lines) {
      long[] units = new long[line.length];
      for (int i = 0; i < units.length; i++) {
        units[i] = Math.round(line[i] * Math.pow(10, -exponent));
      }
      writeSteps(units);
    }
    json.writeEndArray();
  }

  private void writeSteps(long[] pairs) throws IOException {
    json.writeStartArray();
    for (int i = 0; i < pairs.length; i++) {
      json.writeNumber(i < 2 ? pairs[i] : pairs[i] - pairs[i - 2]);
    }
    json.writeEndArray();
  }

  private void writeIndices(List<Sensor> sensors) throws IOException {
    json.writeStartArray();
    for (Sensor sensor : sensors) {
      json.writeNumber(tally(sensor).index);
    }
    json.writeEndArray();
  }

  /** The longitude comes first. */
  private void writePosition(Position position, int decimals) throws IOException {
    json.writeStartArray();
    for (int axis = 0; axis < position.dimension(); axis++) {
      if (position.isGeodetic() && axis < 2) {
        writeRounded(position.get(1 - axis), decimals + MORE_DECIMALS_IN_DEGREES);
      } else {
        writeRounded(position.get(axis), decimals);
      }
    }
    json.writeEndArray();
  }

  private void writeRounded(double value, int decimals) throws IOException {
    double scale = Math.pow(10, decimals);
    json.writeNumber(Math.rint(value * scale) / scale);
  }

  private void writeField(String name, String number) throws IOException {
    json.writeFieldName(name);
    json.writeNumber(number);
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
