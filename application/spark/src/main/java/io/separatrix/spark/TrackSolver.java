package io.separatrix.spark;

import io.separatrix.formats.input.Entry;
import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import io.separatrix.tracking.Tracker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;

/** Turns the instants of one transmitter into their regions. */
record TrackSolver(SerializableSupplier<Locator> locator, double maxSpeed, boolean pastOnly)
    implements SparkSurvey.GroupSolver {
  @Override
  public List<Row> solve(List<Entry> entries, RegionRows layout) {
    List<Row> rows = new ArrayList<>();
    List<Event> events = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry instanceof Entry.Accepted accepted) {
        events.add(accepted.event());
      } else if (entry instanceof Entry.Rejected bad) {
        rows.add(layout.rejected(bad.event(), bad.message()));
      }
    }
    events.sort(Tracker.orderOfTime());
    TaskContext task = TaskContext.get();
    Tracker tracker = Tracker.of(locator.get().cancelWhen(task::isInterrupted), maxSpeed);
    List<Fix> fixes = new ArrayList<>();
    Map<Event, String> breaks = new HashMap<>();
    (pastOnly ? tracker.pastOnly() : tracker)
        .trackAll(
            events.iterator(),
            fixes::add,
            broken -> breaks.put(broken.last(), broken.toString()),
            (event, why) ->
                rows.add(layout.rejected(event.id(), String.valueOf(why.getMessage()))));
    Tasks.failIfKilled(task);
    for (Fix fix : fixes) {
      String broken = fix.regions().isEmpty() ? null : breaks.get(fix.event());
      rows.addAll(broken == null ? layout.of(fix) : layout.of(fix, broken));
    }
    return rows;
  }
}
