package io.separatrix.formats.input;

import io.separatrix.formats.input.Warnings.Topic;
import io.separatrix.localization.Event;
import io.separatrix.localization.Position;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Joins the measurements of an event with its conditions and its true position. */
final class Assembler {
  private final @Nullable SideTable events;
  private final @Nullable SideTable truth;
  private final @Nullable Positions truePositions;
  private final Warnings warnings;

  Assembler(
      @Nullable SideTable events, @Nullable SideTable truth, boolean geodetic, Warnings warnings) {
    this.events = events;
    this.truth = truth;
    this.warnings = warnings;
    if (truth != null && !Positions.hasPair(truth.table.header, geodetic)) {
      throw truth.table.header.row.fatal(
          "true positions must be in "
              + (geodetic ? "latitude and longitude" : "x and y")
              + ", as the sensors are");
    }
    truePositions = truth == null ? null : new Positions(truth.table, geodetic);
  }

  Entry assemble(String name, List<Line> lines) {
    Row first = lines.get(0).row();
    EventDraft draft = new EventDraft(name, warnings);
    try {
      lines.forEach(line -> line.source().read(line.row(), draft));
      if (events != null) {
        addConditions(events, draft);
      }
      Event event = draft.build(first);
      return new Entry.Accepted(event, truthOf(draft), first.place());
    } catch (BadRowException e) {
      return new Entry.Rejected(name, String.valueOf(e.getMessage()));
    }
  }

  private void addConditions(SideTable side, EventDraft draft) {
    List<Row> rows = side.rowsOf(draft.name, draft.transmitter());
    if (rows.isEmpty()) {
      warnings.add(
          Topic.NO_EVENT_ROW,
          side.table.name() + " has no row for the event " + Text.quote(draft.name));
    }
    rows.forEach(row -> draft.addEventRow(side.table, row));
  }

  /** A faulty true position costs only the comparison with it. */
  private Optional<Position> truthOf(EventDraft draft) {
    if (truth == null || truePositions == null) {
      return Optional.empty();
    }
    Position agreed = null;
    try {
      for (Row row : truth.rowsOf(draft.name, draft.transmitter())) {
        truth.table.checkWidth(row);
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
          e.getMessage() + ", so the event " + Text.quote(draft.name) + " has no true position");
      return Optional.empty();
    }
  }
}
