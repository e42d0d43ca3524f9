package io.separatrix.cli.survey;

import io.separatrix.cli.console.Console;
import io.separatrix.formats.input.Entry;
import io.separatrix.formats.input.Survey;
import io.separatrix.localization.Event;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The readable events of a survey. Each one handed out is later settled by {@link #done} or {@link
 * #refuse}.
 */
public final class EventFeed implements Iterator<Event> {
  /** So many sensors show the size of an array. */
  private static final int SENSORS_TO_JUDGE = 3;

  private final Survey survey;
  private final Locator locator;
  private final Notices notices;
  private final Console console;
  private final IdentityHashMap<Event, Entry.Accepted> unsettled = new IdentityHashMap<>();
  private final Set<Sensor> firstSensors = new HashSet<>();
  private Entry.@Nullable Accepted ahead;
  private boolean warnedOfAnEvent;
  private long settled;
  private long readingNanos;

  public EventFeed(Survey survey, Locator locator, Notices notices, Console console) {
    this.survey = survey;
    this.locator = locator;
    this.notices = notices;
    this.console = console;
  }

  @Override
  public boolean hasNext() {
    long start = System.nanoTime();
    while (ahead == null && survey.hasNext()) {
      Entry entry = survey.next();
      if (entry instanceof Entry.Accepted accepted) {
        ahead = accepted;
      } else {
        notices.reject((Entry.Rejected) entry);
        advance();
      }
    }
    readingNanos += System.nanoTime() - start;
    return ahead != null;
  }

  @Override
  public Event next() {
    if (!hasNext() || ahead == null) {
      throw new NoSuchElementException();
    }
    Event event = ahead.event();
    unsettled.put(event, ahead);
    ahead = null;
    if (firstSensors.size() < SENSORS_TO_JUDGE) {
      firstSensors.addAll(event.sensors());
      if (firstSensors.size() >= SENSORS_TO_JUDGE || !hasNext()) {
        locator.warnings(firstSensors).forEach(notices::warn);
      }
    }
    if (!warnedOfAnEvent) {
      for (String warning : locator.warnings(event)) {
        notices.warn(warning);
        warnedOfAnEvent = true;
      }
    }
    return event;
  }

  /** The true position of an event that is not settled. */
  public Optional<Position> truthOf(Event event) {
    return entryOf(event).truth();
  }

  public void done(Event event) {
    unsettled.remove(event);
    advance();
  }

  public void refuse(Event event, IllegalArgumentException reason) {
    notices.reject(
        new Entry.Rejected(event.id(), entryOf(event).place() + ": " + reason.getMessage()));
    done(event);
  }

  private Entry.Accepted entryOf(Event event) {
    return Objects.requireNonNull(unsettled.get(event));
  }

  private void advance() {
    settled++;
    long expected = Math.max(settled, survey.expectedEvents());
    console.progress((double) settled / expected, settled + " of " + expected + " events");
  }

  public long readingNanos() {
    return readingNanos;
  }
}
