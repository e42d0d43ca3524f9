package io.separatrix.spark;

import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Turns the readings of an event into its regions. Each task gets a copy of its own. */
final class EventLocator implements FlatMapGroupsFunction<String, Row, Row> {
  private static final long serialVersionUID = 1;

  private final SerializableSupplier<Locator> supplier;
  private final SensorTable sensors;
  private final RegionRows layout;
  private transient @Nullable Locator locator;

  EventLocator(SerializableSupplier<Locator> supplier, SensorTable sensors, RegionRows layout) {
    this.supplier = supplier;
    this.sensors = sensors;
    this.layout = layout;
  }

  @Override
  public Iterator<Row> call(@Nullable String event, Iterator<Row> readings) {
    TaskContext task = TaskContext.get();
    if (locator == null) {
      locator = supplier.get().cancelWhen(task::isInterrupted);
    }
    // Outside the try: a failure to fetch the rows is the task's, and not the event's.
    EventDraft draft = new EventDraft(event, readings);
    Fix fix;
    try {
      fix = locator.locate(draft.build(sensors));
    } catch (IllegalArgumentException e) {
      return List.of(layout.rejected(event, String.valueOf(e.getMessage()))).iterator();
    }
    Tasks.failIfKilled(task);
    return layout.of(fix).iterator();
  }
}
