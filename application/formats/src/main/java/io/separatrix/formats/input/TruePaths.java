package io.separatrix.formats.input;

import io.separatrix.formats.input.ReadWarnings.Topic;
import io.separatrix.formats.tables.BadRowException;
import io.separatrix.formats.tables.CellReader;
import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.Column;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.PositionColumns;
import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.Table;
import io.separatrix.formats.tables.Timestamp;
import io.separatrix.localization.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** True positions by time, for each transmitter, with straight lines between them. */
final class TruePaths {
  /** A true position, so many seconds after the first row's. */
  private record Waypoint(double time, Position position) {}

  private final Table table;
  private final ReadWarnings warnings;
  private final Map<String, List<Waypoint>> paths = new HashMap<>();
  private @Nullable Timestamp origin;
  private @Nullable String firstAsked;

  TruePaths(Table table, PositionColumns positions, ReadWarnings warnings) {
    this.table = table;
    this.warnings = warnings;
    table.forEach(
        row -> {
          try {
            add(row, positions);
          } catch (BadRowException e) {
            table.leaveOut("with a fault");
            warnings.add(Topic.BAD_TRUTH, e.getMessage() + ", so this true position is not used");
          }
        });
    paths.values().forEach(path -> path.sort(Comparator.comparingDouble(Waypoint::time)));
  }

  private void add(Row row, PositionColumns positions) {
    table.checkWidth(row);
    Timestamp time = table.cells.time(row, table.header.get(ColumnKind.TIME));
    origin = origin == null ? time : origin;
    time.requireFormOf(origin, row);
    Waypoint point =
        new Waypoint(time.seconds().subtract(origin.seconds()).doubleValue(), positions.read(row));
    Column column = table.cells.filled(row, ColumnKind.TRANSMITTER);
    String transmitter = column == null ? "" : CellText.fold(CellReader.name(row, column));
    paths.computeIfAbsent(transmitter, key -> new ArrayList<>()).add(point);
  }

  /** Where a transmitter was; one that has a single row stays there, as a reference tag does. */
  Optional<Position> at(String transmitter, @Nullable BigDecimal seconds) {
    String key = CellText.fold(transmitter);
    List<Waypoint> path = paths.get(key);
    if (path != null && path.size() == 1 && !key.isEmpty()) {
      return Optional.of(path.get(0).position);
    }
    if (path == null && paths.size() == 1 && (key.isEmpty() || paths.containsKey(""))) {
      path = paths.values().iterator().next();
      firstAsked = firstAsked == null ? key : firstAsked;
      if (!key.equals(firstAsked)) {
        warnings.once(
            table.name()
                + " names no transmitter, so all are compared with its one path; choose one with --transmitter");
      }
    }
    if (path == null || seconds == null || origin == null) {
      return Optional.empty();
    }
    Waypoint wanted =
        new Waypoint(seconds.subtract(origin.seconds()).doubleValue(), path.get(0).position);
    int found = Collections.binarySearch(path, wanted, Comparator.comparingDouble(Waypoint::time));
    int next = -found - 1;
    if (found >= 0 || next == 0 || next == path.size()) {
      return found >= 0 ? Optional.of(path.get(found).position) : Optional.empty();
    }
    Waypoint from = path.get(next - 1);
    Waypoint to = path.get(next);
    return Optional.of(
        between(from.position, to.position, (wanted.time - from.time) / (to.time - from.time)));
  }

  private static Position between(Position from, Position to, double share) {
    double[] point = new double[Math.min(from.dimension(), to.dimension())];
    for (int axis = 0; axis < point.length; axis++) {
      boolean longitude = from.isGeodetic() && axis == 1;
      double step = to.get(axis) - from.get(axis);
      point[axis] = from.get(axis) + share * (longitude ? Math.IEEEremainder(step, 360) : step);
      point[axis] = longitude ? Math.IEEEremainder(point[axis], 360) : point[axis];
    }
    return from.isGeodetic() ? Position.geodetic(point) : Position.cartesian(point);
  }
}
