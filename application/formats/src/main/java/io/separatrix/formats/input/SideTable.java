package io.separatrix.formats.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table with a row for each event, or for each transmitter: true positions, or conditions. */
final class SideTable {
  final Table table;
  private final RowsByEvent rows;
  private final Map<String, List<Row>> byTransmitter = new HashMap<>();
  private String lastKey = "";
  private List<Row> last = List.of();

  SideTable(RowsByEvent rows) {
    this.rows = rows;
    table = rows.table;
  }

  static Layout truthLayout(ReadOptions options) {
    return new Layout() {
      @Override
      public Header read(Row row) {
        return named(new Header(row).assign(Positions.ROLES, options), options);
      }

      @Override
      public @Nullable Role lacking(Header header) {
        return header.has(Role.EVENT) ? Positions.lacking(header) : Role.EVENT;
      }
    };
  }

  static Layout eventsLayout(ReadOptions options) {
    return new Layout() {
      @Override
      public Header read(Row row) {
        List<Role> roles = List.of(Role.SPEED, Role.TEMPERATURE, Role.ERROR);
        return named(new Header(row).assign(roles, options), options);
      }

      @Override
      public @Nullable Role lacking(Header header) {
        if (!header.has(Role.EVENT)) {
          return Role.EVENT;
        }
        return header.columns().size() > 1 ? null : Role.SPEED;
      }
    };
  }

  private static Header named(Header header, ReadOptions options) {
    return header.assign(List.of(Role.EVENT), options).orFirstColumn(Role.EVENT);
  }

  /** The rows of an event or, if it has none, those of its transmitter. */
  List<Row> rowsOf(String event, String transmitter) {
    String key = Text.fold(event);
    if (!key.equals(lastKey)) {
      lastKey = key;
      last = rows.take(key);
    }
    if (last.isEmpty() && !transmitter.isEmpty()) {
      return byTransmitter.computeIfAbsent(Text.fold(transmitter), rows::take);
    }
    List<Row> exact = new ArrayList<>(last);
    exact.removeIf(row -> !rows.name(row).equals(event));
    return exact.isEmpty() ? last : exact;
  }
}
