package io.separatrix.formats.clocks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.separatrix.formats.input.ClockCorrection;
import io.separatrix.formats.input.ReceiverFiles;
import io.separatrix.formats.input.TableRow;
import io.separatrix.formats.text.CsvText;
import io.separatrix.formats.text.IsoTime;
import io.separatrix.formats.text.Numbers;
import io.separatrix.interval.Interval;
import io.separatrix.localization.Sensor;
import io.separatrix.tracking.clocks.ClockRow;
import io.separatrix.tracking.clocks.Clocks;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The table {@code sensor,time,offset,offset_lo,offset_hi}, with a line for each {@link ClockRow}.
 * A column {@code wander} follows unless that is the default, so that the file alone says how its
 * clocks may go on between and beyond its rows.
 *
 * @since 0.2
 */
public final class ClockFile {
  private static final List<String> COLUMNS =
      List.of("sensor", "time", "offset", "offset_lo", "offset_hi");
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(inity)?");

  private final List<ClockRow> rows = new ArrayList<>();
  private final Map<String, Sensor> escaped = new HashMap<>();
  private double wander;

  private ClockFile() {}

  /**
   * Reads the clocks of a survey's sensors.
   *
   * @param leastWander is used if the file's own wander is less
   * @throws IllegalArgumentException for any faulty row, and for rows that contradict the wander
   */
  public static Clocks read(ReceiverFiles survey, Path file, double leastWander) {
    ClockFile reader = new ClockFile();
    reader.wander = leastWander;
    survey.sensors().forEach(sensor -> reader.escaped.put(CsvText.cell(sensor.id()), sensor));
    survey.rows(file, COLUMNS, List.of("wander"), reader::add);
    if (reader.rows.isEmpty()) {
      throw new IllegalArgumentException(file + " has no clocks below its header");
    }
    try {
      return Clocks.of(reader.rows, reader.wander);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  private void add(TableRow row) {
    Sensor written = escaped.get(row.name("sensor"));
    String sensor = (written != null ? written : row.sensor()).id();
    double offset = row.seconds("offset").doubleValue();
    double lo = bound(row, "offset_lo");
    double hi = bound(row, "offset_hi");
    if (!(lo <= offset && offset <= hi)) {
      throw row.fault("the offset must lie from offset_lo to offset_hi");
    }
    if (Double.isFinite(lo) != Double.isFinite(hi) || !(Math.abs(offset) < 1e12)) {
      throw row.fault("an offset is below 1e12 s, and its bounds are both finite or both infinite");
    }
    double own = row.has("wander") ? row.seconds("wander").doubleValue() : Clocks.DEFAULT_WANDER;
    if (own < 0) {
      throw row.fault("the wander cannot be negative");
    }
    wander = Math.max(wander, own);
    rows.add(new ClockRow(sensor, row.time(), offset, Interval.of(lo, hi)));
  }

  private static double bound(TableRow row, String column) {
    String text = row.name(column);
    if (INFINITE.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return row.seconds(column).doubleValue();
  }

  /**
   * Writes clocks so that {@link #read} gives the same ones, and leaves the stream open.
   *
   * @param dates whether times are seconds since 1970, to be written as dates
   */
  public static void write(Clocks clocks, boolean dates, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    boolean usual = clocks.wander() == Clocks.DEFAULT_WANDER;
    out.write(String.join(",", COLUMNS) + (usual ? "\n" : ",wander\n"));
    String end = usual ? "\n" : "," + decimal(clocks.wander()) + "\n";
    for (ClockRow row : clocks.rows()) {
      out.write(
          String.join(
              ",",
              CsvText.cell(row.sensor()),
              dates ? IsoTime.of(row.time()) : row.time().toPlainString(),
              decimal(row.offset()),
              decimal(row.bounds().lo()),
              decimal(row.bounds().hi())));
      out.write(end);
    }
    out.flush();
  }

  private static String decimal(double value) {
    String exact = Numbers.exact(value);
    return Double.isFinite(value)
        ? new BigDecimal(exact).stripTrailingZeros().toPlainString()
        : exact;
  }

  /** Returns what makes a survey's reader apply these clocks to its arrivals. */
  public static ClockCorrection correction(Clocks clocks) {
    return (sensor, time) ->
        clocks
            .offset(sensor.id(), time)
            .map(offset -> new ClockCorrection.Offset(offset.estimate(), offset.lo(), offset.hi()));
  }
}
