package io.separatrix.benchmarks;

import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Position;
import java.util.List;
import java.util.stream.IntStream;

/** The time of one simulated event at the default eps, beside a least-squares point. */
final class Localization {
  private static final int EVENTS = 100;

  private Localization() {}

  static void run(Table table) throws Exception {
    Survey plain = new Survey(2, 8, 0);
    locate(table, "2-D, 8 sensors", plain);
    List<Event> events = plain.events(EVENTS);
    Timed<List<double[]>> points =
        Timed.warm(() -> events.stream().map(LeastSquares::fix).toList());
    table.row(
        "the same, a Levenberg-Marquardt point (Commons Math)",
        Table.time(points.seconds() / EVENTS) + " an event");
    locate(table, "3-D, 8 sensors", new Survey(3, 8, 0));
    locate(table, "2-D, 20 sensors, 5 outliers", new Survey(2, 20, 5));
    locate(table, "3-D, 12 sensors, 2 outliers", new Survey(3, 12, 2));
  }

  private static void locate(Table table, String name, Survey survey) throws Exception {
    List<Event> events = survey.events(EVENTS);
    Locator locator = survey.locator();
    Timed<List<Fix>> fixes = Timed.warm(() -> events.stream().map(locator::locate).toList());
    long enclosed =
        IntStream.range(0, EVENTS)
            .filter(i -> fixes.result().get(i).encloses(Position.cartesian(survey.source(i))))
            .count();
    table.row(
        name,
        Table.time(fixes.seconds() / EVENTS) + " an event",
        "all " + EVENTS + " sources enclosed",
        enclosed == EVENTS);
  }
}
