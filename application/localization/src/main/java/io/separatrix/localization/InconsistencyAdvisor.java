package io.separatrix.localization;

import io.separatrix.localization.fitting.LikelyCauses;
import io.separatrix.localization.fitting.ObservedEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Says what the residuals point to when most events are inconsistent: clocks, a unit, the speed, a
 * convention or one sensor. It keeps a small sample of the events, so its time and memory are
 * bounded. Its advice comes from least squares, and is no proof. It is not safe to share.
 *
 * @since 0.2
 */
public final class InconsistencyAdvisor {
  private static final int SAMPLE = 20;

  /** Of the sample, events are used until they have this many measurements. */
  private static final int MEASUREMENTS = 200;

  private final Options options;
  private final List<Event> sample = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(0);
  private long events;
  private long inconsistent;

  private InconsistencyAdvisor(Options options) {
    this.options = options;
  }

  /** Returns an advisor for the fixes of a locator. */
  public static InconsistencyAdvisor of(Locator locator) {
    return new InconsistencyAdvisor(locator.options());
  }

  /** Takes note of a fix. One that is incomplete does not count. */
  public void add(Fix fix) {
    if (fix.status() == Status.INCOMPLETE) {
      return;
    }
    inconsistent += fix.status() == Status.INCONSISTENT ? 1 : 0;
    // Each event is equally likely to end up in the sample.
    long slot = random.nextLong(++events);
    if (sample.size() < SAMPLE) {
      sample.add(fix.event());
    } else if (slot < SAMPLE) {
      sample.set((int) slot, fix.event());
    }
  }

  /**
   * Returns a sentence for each likely cause, with the command's option to try. There is none
   * unless more than half of the events are inconsistent.
   */
  public List<String> advice() {
    if (2 * inconsistent <= events) {
      return List.of();
    }
    List<ObservedEvent> observed = new ArrayList<>();
    int measurements = 0;
    for (int i = 0; i < sample.size() && measurements < MEASUREMENTS; i++) {
      observed.add(Observations.of(PlacedEvent.of(options, sample.get(i))));
      measurements += sample.get(i).measurements().size();
    }
    String count = events == 1 ? "the event is" : inconsistent + " of " + events + " events are";
    List<String> causes = new ArrayList<>(LikelyCauses.of(observed));
    for (int i = 0; i < causes.size(); i++) {
      causes.set(i, (i == 0 ? count + " inconsistent; " : "or else ") + causes.get(i));
    }
    return List.copyOf(causes);
  }
}
