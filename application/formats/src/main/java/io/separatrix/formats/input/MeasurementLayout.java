package io.separatrix.formats.input;

import io.separatrix.localization.Measurement.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The headers of measurements. A long table has a row for each measurement; a log is a long table
 * of arrivals that names no events; a wide table has a row for each event and a column for each
 * sensor.
 */
record MeasurementLayout(Kind kind, SensorTable sensors, ReadOptions options) implements Layout {
  private static final List<Role> CONDITIONS = List.of(Role.ERROR, Role.SPEED, Role.TEMPERATURE);

  Role valueRole() {
    return switch (kind) {
      case ARRIVAL -> Role.TIME;
      case DIFFERENCE -> Role.DIFFERENCE;
      case RANGE -> Role.RANGE;
      case SUM -> Role.SUM;
    };
  }

  List<Role> sensorRoles() {
    return kind == Kind.ARRIVAL || kind == Kind.RANGE
        ? List.of(Role.SENSOR)
        : List.of(Role.A, Role.B);
  }

  @Override
  public Header read(Row row) {
    List<Role> roles = new ArrayList<>(List.of(Role.EVENT, valueRole(), Role.TRANSMITTER));
    roles.addAll(sensorRoles());
    roles.addAll(CONDITIONS);
    if (kind == Kind.ARRIVAL) {
      roles.add(Role.DATE);
    }
    Header asLong = new Header(row).assign(roles, options);
    if (lacking(asLong) == null || sensorRoles().size() > 1) {
      return asLong;
    }
    Header asWide =
        new Header(row)
            .assign(List.of(Role.EVENT), options)
            .assignSensors(valueRole(), sensors)
            .assign(CONDITIONS, options)
            .assign(List.of(Role.DATE), options)
            .orFirstColumn(Role.EVENT);
    return asWide.sensorColumns.size() > 1 && !holdsValues(asWide) ? asWide : asLong;
  }

  /** Where sensors are numbered, a row of data can pass for their titles, but for its decimals. */
  private static boolean holdsValues(Header wide) {
    for (int index : wide.free()) {
      String cell = wide.row.cell(index);
      if (Decimals.plain(cell) != null && !Text.isDigits(cell, 0, cell.length())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable Role lacking(Header header) {
    if (!header.sensorColumns.isEmpty()) {
      return null;
    }
    for (Role role : sensorRoles()) {
      if (!header.has(role)) {
        return role;
      }
    }
    if (!header.has(valueRole())) {
      return valueRole();
    }
    boolean isLog =
        kind == Kind.ARRIVAL && (header.has(Role.TRANSMITTER) || options.window != null);
    return header.has(Role.EVENT) || isLog ? null : Role.EVENT;
  }
}
