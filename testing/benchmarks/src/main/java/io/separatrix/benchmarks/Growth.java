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
import java.util.concurrent.Callable;

/** How time follows the number of threads, boxes and events. */
final class Growth {
  private static final Survey SURVEY = new Survey(2, 8, 0);
  private static final int EVENTS = 500;

  private Growth() {}

  static void threads(Table table) throws Exception {
    List<Timed<Summary>> pavings = Timed.inTurns(pave(1e-6, 1), pave(1e-6, 2));
    String boxes = count(Workload.allBoxes(pavings.get(0).result()));
    compareThreads(table, "a paving of " + boxes + " boxes", pavings);
    int events = 10 * EVENTS;
    String batch = "a batch of " + count(events) + " events";
    compareThreads(table, batch, Timed.inTurns(locate(events, 1), locate(events, 2)));
  }

  private static <T> void compareThreads(Table table, String name, List<Timed<T>> turn) {
    Timed<T> one = turn.get(0);
    Timed<T> two = turn.get(1);
    double gain = one.seconds() / two.seconds();
    table.row(
        name + ", on 1 and 2 threads",
        both(one, two, gain),
        "at least 1.7x, same results",
        gain >= 1.7 && one.result().equals(two.result()));
  }

  static void scaling(Table table) throws Exception {
    List<Timed<Summary>> pavings = Timed.inTurns(pave(1e-5, 1), pave(1e-6, 1));
    String boxes = count(Workload.allBoxes(pavings.get(0).result()));
    compareSizes(table, boxes + " boxes, and a tenth of the eps", pavings);
    String events = count(EVENTS) + " events, and ten times as many";
    compareSizes(table, events, Timed.inTurns(locate(EVENTS, 1), locate(10 * EVENTS, 1)));
  }

  private static <T> void compareSizes(Table table, String name, List<Timed<T>> turn) {
    Timed<T> small = turn.get(0);
    Timed<T> large = turn.get(1);
    double growth = large.seconds() / small.seconds();
    table.row(name, both(small, large, growth), "at most 11x", growth <= 11);
  }

  private static String both(Timed<?> first, Timed<?> second, double ratio) {
    return time(first.seconds()) + " and " + time(second.seconds()) + ": " + number(ratio) + "x";
  }

  private static Callable<Summary> pave(double eps, int threads) {
    return () -> Workload.HYPERBOLA.count(Paver.withEps(eps).threads(threads));
  }

  /** The result is a checksum of the regions, in order. */
  private static Callable<Long> locate(int count, int threads) {
    List<Event> events = SURVEY.events(count);
    Locator locator = SURVEY.locator().threads(threads);
    return () -> {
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
    };
  }
}
