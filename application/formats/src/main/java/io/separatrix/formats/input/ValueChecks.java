package io.separatrix.formats.input;

import io.separatrix.formats.containers.UnreadableException;
import io.separatrix.formats.tables.CellReader;
import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.Column;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.Header;
import io.separatrix.formats.tables.PositionColumns;
import io.separatrix.formats.tables.Row;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Holds the values of a table against the error bounds and the speed that the user states. What its
 * first rows prove stops the run; what they only suggest draws a warning.
 */
final class ValueChecks {
  /** So many different values show a common step that their digits do not, such as 5 degrees. */
  private static final int MANY = 8;

  /** The check stops the run if finer values would share their step with a smaller chance. */
  private static final double CHANCE = 1e-9;

  /** A count of seconds this large is a date. */
  private static final double EPOCH = 1e8;

  private static final double SOUND_IN_AIR = 343;

  private final MeasurementTable source;
  private final Column column;
  private final CellReader cells;
  private final ReadWarnings warnings;
  private final Set<String> sensors = new LinkedHashSet<>();

  /** The different values other than zero, in the unit of the column. */
  private final Set<BigDecimal> values = new TreeSet<>();

  private int decimals = Integer.MIN_VALUE;
  private double largest;
  private boolean dates;
  private boolean coarse;

  /** In the base unit: the last written digit, and the greatest common divisor of the values. */
  private double digit;

  private double divisor;
  private @Nullable ErrorBound checked;

  ValueChecks(MeasurementTable source, Column column, ReadWarnings warnings) {
    this.source = source;
    this.column = column;
    this.warnings = warnings;
    cells = source.table.cells;
  }

  /** Reads the first rows, once the sensors have their names. */
  void readSample() {
    boolean whole =
        source.table.header.has(ColumnKind.FRACTION) && source.layout.kind.sharesEmissionTime();
    for (Row row : source.table.sample) {
      try {
        for (ValueCell value : source.values(row)) {
          sensors.addAll(value.sensors());
          if (!source.isBlank(value) && cells.unit(value.column()).equals(cells.unit(column))) {
            add(
                value,
                whole
                    || (source.layout.kind.sharesEmissionTime()
                        && value.row().cell(value.column().index()).indexOf(':') >= 0));
          }
        }
      } catch (UnreadableException e) {
        // The fault is reported when the row's event is read.
      }
    }
    if (!values.isEmpty()) {
      BigInteger common = BigInteger.ZERO;
      for (BigDecimal value : values) {
        BigInteger digits = value.setScale(decimals, RoundingMode.UNNECESSARY).unscaledValue();
        common = common.equals(BigInteger.ONE) ? common : common.gcd(digits);
      }
      double unit = dates ? 1 : cells.toBase(column, BigDecimal.ONE).doubleValue();
      digit = unit * Math.pow(10, -decimals);
      divisor = digit * common.doubleValue();
    }
    boolean mayBeRadians =
        source.layout.kind.quantity().equals(PhysicalQuantity.ANGLE)
            && largest <= 2 * Math.PI + 0.02;
    if (mayBeRadians
        && decimals > 0
        && sensors.size() > 1
        && values.size() > 1
        && !cells.hasUnit(column)) {
      doubt(decimals > 1, "its values look like radians; give " + unitChoice("rad", "deg"));
    }
  }

  private void add(ValueCell cell, boolean isDate) {
    BigDecimal value =
        isDate
            ? cells.time(cell.row(), cell.column()).seconds()
            : cells.written(cell.row(), cell.column());
    dates |= isDate;
    decimals = Math.max(decimals, Math.max(0, value.scale()));
    largest = Math.max(largest, Math.abs(value.doubleValue()));
    if (value.signum() != 0) {
      values.add(value);
    }
  }

  /** The sensors that the first rows name. */
  Set<String> sensors() {
    return sensors;
  }

  /** Checks the table against the bound and the speed, zero if unknown, of one measurement. */
  void check(Measurement measurement, Event event, ErrorBound bound, double speed) {
    if (bound.equals(checked)) {
      return;
    }
    if (checked == null) {
      checkUnit(measurement, event, bound, speed);
    }
    checked = bound;
    double width = width(bound, measurement.quantity(), speed);
    // A little room, lest the rounding of these doubles refuse a bound of exactly half a step.
    double allowed = width * (1 + 1e-9);
    boolean dated = source.layout.kind.sharesEmissionTime() && (dates || largest * digit > EPOCH);
    // A spreadsheet pads whole seconds with zeros; real times seldom all end in three.
    boolean padded =
        dates
            && (values.size() > 1 || sensors.size() > 2)
            && values.stream().allMatch(value -> value.stripTrailingZeros().scale() <= 0);
    boolean wholeSeconds = dated && (digit >= 1 || padded);
    boolean proved =
        values.size() >= MANY && Math.pow(allowed / divisor, values.size() - 1) < CHANCE;

    double step = proved ? divisor : padded ? Math.max(1, digit) : digit;
    if (width > 0 && step > allowed && (proved || wholeSeconds || (values.size() > 1 && !coarse))) {
      coarse = true;
      String unit = measurement.quantity().base().symbol();
      doubt(
          proved || wholeSeconds,
          "its values have a resolution of "
              + CellText.roughly(step)
              + " "
              + unit
              + (step == 1 && measurement.isInSeconds() ? " (whole seconds)" : "")
              + ", which is too coarse for the error bound "
              + bound
              + "; "
              + finerValues(measurement)
              + ", or give --error "
              + CellText.roughly(step / 2)
              + unit
              + " or more");
    }
  }

  private String finerValues(Measurement measurement) {
    if (!measurement.measurementKind().sharesEmissionTime()) {
      return "export more digits";
    }
    Header header = source.table.header;
    for (int index : header.free()) {
      String title = header.row.cell(index);
      if (CellText.key(title).matches("frac.*|subsec.*|[mnu]s(ec)?|(milli|micro|nano).*")) {
        return "add their fraction with "
            + Header.choice(ColumnKind.TIME, column.title() + "+" + title);
      }
    }
    return dates || cells.hasUnit(column)
        ? "export the times with their fractions"
        : "give their unit if it is not seconds, as in --unit time=ms or --sample-rate 48000";
  }

  /** A length without a unit may be a travel time. */
  private void checkUnit(Measurement measurement, Event event, ErrorBound bound, double speed) {
    MeasurementKind kind = measurement.measurementKind();
    if (cells.hasUnit(column)
        || measurement.isInSeconds()
        || !kind.quantities().contains(PhysicalQuantity.TIME)
        || largest == 0) {
      return;
    }
    // A difference of distances cannot pass the array's size; other lengths seldom pass it far.
    boolean isDifference = kind.distanceSigns().stream().mapToInt(Integer::intValue).sum() == 0;
    double secondsPerMetre = (isDifference ? 1.5 : 20) / (speed > 0 ? speed : SOUND_IN_AIR);
    // A file may hold several arrays that lie far apart, so one event is held against its own too.
    double own = PositionColumns.diameter(event.sensors().stream().map(Sensor::position).toList());
    boolean fitsAsSeconds = largest <= secondsPerMetre * source.layout.sensors.diameter(sensors);
    for (Measurement other : event.measurements()) {
      fitsAsSeconds &=
          !other.measurementKind().equals(kind)
              || Math.abs(other.value().doubleValue()) <= secondsPerMetre * own;
    }
    if (fitsAsSeconds) {
      doubt(
          bound.isInSeconds(),
          "it has no unit, and its values look like seconds; give " + unitChoice("s", "m"));
    } else if (isDifference && bound.isInSeconds()) {
      doubt(
          false,
          "it has no unit, and is read as metres though the error bound is a time; give "
              + unitChoice("ms", "m"));
    }
  }

  private String unitChoice(String likely, String usual) {
    return CellReader.unitOption(column, likely) + " or " + CellReader.unitOption(column, usual);
  }

  private void doubt(boolean stops, String problem) {
    Row titles = source.table.header.row;
    String message = "the column " + CellText.quote(column.title()) + ": " + problem;
    if (stops) {
      throw titles.fatal(message);
    }
    warnings.once(titles.place() + ": " + message);
  }

  /** The width of a bound in a quantity, by way of a speed; zero if it has none there. */
  static double width(ErrorBound bound, PhysicalQuantity quantity, double speed) {
    double width = bound.upper().subtract(bound.lower()).doubleValue();
    if (bound.quantity().equals(quantity)) {
      return width;
    }
    if (bound.isInSeconds() && quantity.equals(PhysicalQuantity.LENGTH)) {
      return width * speed;
    }
    boolean asTime =
        bound.quantity().equals(PhysicalQuantity.LENGTH) && quantity.equals(PhysicalQuantity.TIME);
    return asTime && speed > 0 ? width / speed : 0;
  }
}
