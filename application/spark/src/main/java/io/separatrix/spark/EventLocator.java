package io.separatrix.spark;

import io.separatrix.formats.input.Entry;
import io.separatrix.localization.Event;
import io.separatrix.localization.Locator;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Turns events into their regions. */
final class EventLocator implements SparkSurvey.GroupSolver {
  private static final long serialVersionUID = 1;

  private final SerializableSupplier<Locator> supplier;
  private transient @Nullable Locator locator;

  EventLocator(SerializableSupplier<Locator> supplier) {
    this.supplier = supplier;
  }

  @Override
  public List<Row> solve(List<Entry> entries, RegionRows layout) {
    TaskContext task = TaskContext.get();
    if (locator == null) {
      locator = supplier.get().cancelWhen(task::isInterrupted);
    }
    List<Row> rows = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry instanceof Entry.Rejected bad) {
        rows.add(layout.rejected(bad.event(), bad.message()));
        continue;
      }
      Event event = ((Entry.Accepted) entry).event();
      try {
        rows.addAll(layout.of(locator.locate(event)));
      } catch (IllegalArgumentException e) {
        rows.add(layout.rejected(event.id(), String.valueOf(e.getMessage())));
      }
      Tasks.failIfKilled(task);
    }
    return rows;
  }
}
