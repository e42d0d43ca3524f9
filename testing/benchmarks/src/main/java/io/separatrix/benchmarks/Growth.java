package io.separatrix.benchmarks;

import static io.separatrix.benchmarks.Table.count;
import static io.separatrix.benchmarks.Table.number;
import static io.separatrix.benchmarks.Table.time;

import io.separatrix.localization.Event;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Locator;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Summary;
import java.util.List;

/** How time follows the number of threads, boxes and events. */
final class Growth {
  private static final Survey SURVEY = new Survey(2, 8, 0);
  private static final int EVENTS = 500;

  private Growth() {}

  static void threads(Table table) throws Exception {
    Timed<Summary> paving = pave(1e-6, 1);
    String boxes = count(Workload.allBoxes(paving.result()));
    compareThreads(table, "a paving of " + boxes + " boxes", paving, pave(1e-6, 2));
    int events = 10 * EVENTS;
    compareThreads(
        table, "a batch of " + count(events) + " events", locate(events, 1), locate(events, 2));
  }

  private static <T> void compareThreads(Table table, String name, Timed<T> one, Timed<T> two) {
    double gain = one.seconds() / two.seconds();
    table.row(
        name + ", on 1 and 2 threads",
        both(one, two, gain),
        "at least 1.7x, same results",
        gain >= 1.7 && one.result().equals(two.result()));
  }

  static void scaling(Table table) throws Exception {
    Timed<Summary> small = pave(1e-5, 1);
    String boxes = count(Workload.allBoxes(small.result()));
    compareSizes(table, boxes + " boxes, and a tenth of the eps", small, pave(1e-6, 1));
    String events = count(EVENTS) + " events, and ten times as many";
    compareSizes(table, events, locate(EVENTS, 1), locate(10 * EVENTS, 1));
  }

  private static void compareSizes(Table table, String name, Timed<?> small, Timed<?> large) {
    double growth = large.seconds() / small.seconds();
    table.row(name, both(small, large, growth), "at most 11x", growth <= 11);
  }

  private static String both(Timed<?> first, Timed<?> second, double ratio) {
    return time(first.seconds()) + " and " + time(second.seconds()) + ": " + number(ratio) + "x";
  }

  private static Timed<Summary> pave(double eps, int threads) throws Exception {
    return Timed.warm(() -> Workload.HYPERBOLA.count(Paver.withEps(eps).threads(threads)));
  }

  /** The result is a checksum of the regions, in order. */
  private static Timed<Long> locate(int count, int threads) throws Exception {
    List<Event> events = SURVEY.events(count);
    Locator locator = SURVEY.locator().threads(threads);
    return Timed.warm(
        () -> {
          long[] checksum = {0};
          locator.locateAll(
              events,
              fix -> {
                for (FixRegion region : fix.regions()) {
                  checksum[0] = 31 * checksum[0] + region.volume().hashCode();
                  checksum[0] = 31 * checksum[0] + region.bounds().hashCode();
                }
              });
          return checksum[0];
        });
  }
}
