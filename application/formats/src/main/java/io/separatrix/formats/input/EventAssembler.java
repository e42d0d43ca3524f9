package io.separatrix.formats.input;

import io.separatrix.formats.containers.UnreadableException;
import io.separatrix.formats.input.ReadWarnings.Topic;
import io.separatrix.formats.tables.BadRowException;
import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.Column;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.PositionColumns;
import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.Table;
import io.separatrix.localization.Event;
import io.separatrix.localization.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Joins the measurements of an event with its conditions and its true position. */
final class EventAssembler {
  static final String REJECTED = "in a rejected event";

  private final SurveyTables tables;
  private final ReadWarnings warnings;
  private final @Nullable SideTable events;
  private final @Nullable Table truth;
  private @Nullable PositionColumns truePositions;
  private @Nullable SideTable truthByEvent;
  private @Nullable TruePaths truthByTime;
  private boolean anyAccepted;
  private boolean anyTruth;

  EventAssembler(SurveyTables tables, @Nullable Table events, @Nullable Table truth) {
    this.tables = tables;
    this.events = events == null ? null : new SideTable(tables.byEvent(events));
    this.truth = truth;
    warnings = tables.warnings;
    if (truth != null) {
      truePositions = new PositionColumns(truth, tables.sensors.isGeodetic());
      if (truth.header.has(ColumnKind.EVENT)) {
        truthByEvent = new SideTable(tables.byEvent(truth));
      } else {
        truthByTime = new TruePaths(truth, truePositions, warnings);
      }
    }
    Column height =
        events == null
            ? null
            : events.header.peek(
                events.header.has(ColumnKind.HEIGHT) ? ColumnKind.HEIGHT : ColumnKind.DEPTH);
    if (events != null && height != null && !tables.options.eventHeights) {
      warnings.once(
          events.header.row.place()
              + ": the column "
              + CellText.quote(height.title())
              + " is not used; to hold each event to it, say how far it may be off, as in --height-error 50m");
    } else if (height == null && tables.options.eventHeights) {
      throw new UnreadableException(
          "--height-error needs --events, with a column of heights or depths");
    }
  }

  /** The entry for these rows; null if no sensor of theirs has a clock that can be corrected. */
  @Nullable Entry assemble(String name, List<MeasurementRow> rows) {
    Row first = rows.get(0).row();
    EventDraft draft = new EventDraft(name, tables.options, warnings);
    List<@Nullable String> causes = new ArrayList<>(rows.size());
    try {
      rows.forEach(row -> causes.add(row.source().read(row, draft)));
      Entry entry =
          draft.isEmpty() && causes.contains(MeasurementTable.NO_CLOCK)
              ? null
              : accept(draft, first);
      for (int i = 0; i < rows.size(); i++) {
        String cause = causes.get(i);
        if (cause != null) {
          rows.get(i).leaveOut(cause);
        }
      }
      return entry;
    } catch (BadRowException e) {
      rows.forEach(row -> row.leaveOut(REJECTED));
      return new Entry.Rejected(name, String.valueOf(e.getMessage()));
    }
  }

  private Entry accept(EventDraft draft, Row first) {
    if (events != null) {
      List<Row> rows = events.rowsOf(draft.name, draft.transmitter());
      if (rows.isEmpty()) {
        warnings.add(
            Topic.NO_EVENT_ROW,
            events.table.name() + " has no row for the event " + CellText.quote(draft.name));
      }
      for (Row row : rows) {
        draft.addEventRow(events.table, row, tables.bareError);
      }
    }
    Event event = draft.build(first);
    Optional<Position> position =
        truthByTime != null ? truthByTime.at(draft.transmitter(), draft.time()) : truthOf(draft);
    anyAccepted = true;
    anyTruth |= position.isPresent();
    return new Entry.Accepted(event, position, first.place());
  }

  /** A faulty true position costs only the comparison with it. */
  private Optional<Position> truthOf(EventDraft draft) {
    if (truthByEvent == null || truePositions == null) {
      return Optional.empty();
    }
    Position agreed = null;
    try {
      for (Row row : truthByEvent.rowsOf(draft.name, draft.transmitter())) {
        anyTruth = true;
        truthByEvent.table.checkWidth(row);
        Position position = truePositions.read(row);
        if (agreed != null && !agreed.equals(position)) {
          throw row.bad("an earlier line gives another position");
        }
        agreed = position;
      }
      return Optional.ofNullable(agreed);
    } catch (BadRowException e) {
      warnings.add(
          Topic.BAD_TRUTH,
          e.getMessage()
              + ", so the event "
              + CellText.quote(draft.name)
              + " has no true position");
      return Optional.empty();
    }
  }

  /** Says so if a file of true positions has served no event. */
  void finish() {
    if (truth == null || anyTruth || !anyAccepted) {
      return;
    }
    String byName =
        truth.header.has(ColumnKind.TIME) ? "; to match by time, give --column truth:event=" : "";
    warnings.once(
        truth.name()
            + (truthByTime != null
                ? " covers the time of no event; are its times in the same zone, and its transmitters named alike?"
                : " names none of the events" + byName));
  }
}
