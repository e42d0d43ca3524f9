package io.separatrix.formats.input;

import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.Column;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.Header;
import io.separatrix.formats.tables.PositionColumns;
import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.RowsByEvent;
import io.separatrix.formats.tables.Table;
import io.separatrix.formats.tables.TableLayout;
import io.separatrix.formats.tables.TableOptions;
import io.separatrix.localization.spi.PhysicalQuantity;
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

  /** The headers of true positions. Those by time have no column of events. */
  record TruthLayout() implements TableLayout {
    @Override
    public String content() {
      return "truth";
    }

    @Override
    public String example() {
      return "event,x,y";
    }

    @Override
    public Header read(Row row, TableOptions options) {
      Header header = PositionColumns.assign(new Header(row, options));
      header.assign(ColumnKind.EVENT, ColumnKind.TIME, ColumnKind.DATE, ColumnKind.TRANSMITTER);
      if (header.has(ColumnKind.TIME)) {
        // Each waypoint of a GPS has its time, but stands for the event that it is named after.
        return header.isTurnedOff(ColumnKind.EVENT) || row.cell(0).isEmpty()
            ? header
            : header
                .orFirstColumn(ColumnKind.EVENT)
                .orTitled(ColumnKind.EVENT, row.word().equals("point") ? "name" : "event");
      }
      return byName(header);
    }

    @Override
    public @Nullable ColumnKind lacking(Header header) {
      return header.has(ColumnKind.EVENT) || header.has(ColumnKind.TIME)
          ? PositionColumns.lacking(header)
          : ColumnKind.EVENT;
    }
  }

  /** The headers of the events' conditions, whose bounds may be in these quantities. */
  record EventsLayout(List<PhysicalQuantity> quantities) implements TableLayout {
    @Override
    public String content() {
      return "events";
    }

    @Override
    public String example() {
      return "event,speed";
    }

    @Override
    public Header read(Row row, TableOptions options) {
      Header header =
          new Header(row, options)
              .assign(ColumnKind.SPEED, ColumnKind.TEMPERATURE, ColumnKind.ERROR.in(quantities))
              .assign(ColumnKind.HEIGHT, ColumnKind.DEPTH, ColumnKind.EVENT)
              .guess(ColumnKind.HEIGHT);
      return header.orFirstColumn(ColumnKind.EVENT).assign(ColumnKind.TIME, ColumnKind.DATE);
    }

    @Override
    public @Nullable ColumnKind lacking(Header header) {
      if (!header.has(ColumnKind.EVENT)) {
        return ColumnKind.EVENT;
      }
      return header.columns().size() > 1 ? null : ColumnKind.SPEED;
    }
  }

  SideTable(RowsByEvent rows) {
    this.rows = rows;
    table = rows.table;
  }

  /** Without a column of events, rows are named by their transmitter or their first column. */
  private static Header byName(Header header) {
    Column transmitter = header.peek(ColumnKind.TRANSMITTER);
    boolean first = transmitter != null && transmitter.index() == 0;
    return first
        ? header.shareFirstColumn(ColumnKind.EVENT)
        : header.orFirstColumn(ColumnKind.EVENT).orTitled(ColumnKind.EVENT, "name");
  }

  /** The rows of an event or, if it has none, those of its transmitter. */
  List<Row> rowsOf(String event, String transmitter) {
    String key = CellText.fold(event);
    if (!key.equals(lastKey)) {
      lastKey = key;
      last = rows.take(key);
    }
    if (last.isEmpty() && !transmitter.isEmpty()) {
      return byTransmitter.computeIfAbsent(CellText.fold(transmitter), rows::take);
    }
    List<Row> exact = new ArrayList<>(last);
    exact.removeIf(row -> !rows.name(row).equals(event));
    return exact.isEmpty() ? last : exact;
  }
}
