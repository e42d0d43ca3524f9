package io.separatrix.tracking;

import static io.separatrix.tracking.Walks.BEACONS;
import static io.separatrix.tracking.Walks.LOCATOR;
import static io.separatrix.tracking.Walks.area;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.separatrix.interval.Box;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.Status;
import io.separatrix.localization.Totals;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrackerTest {
  private static final Tracker TRACKER = Tracker.of(LOCATOR, 1);

  @Test
  void theAreasAreThoseOfTheRingsThatThePathCanReach() {
    // The rings are 9..11, 10..12 and 13..15 m from the beacon, and steps are up to 1.5 m.
    List<Event> events = new ArrayList<>();
    for (double range : new double[] {10, 11, 14}) {
      int second = events.size();
      Measurement measured = Measurement.range(BEACONS.get(0), range);
      events.add(Event.of(String.valueOf(second), measured).withTime(BigDecimal.valueOf(second)));
    }
    Tracker tracker = Tracker.of(LOCATOR.eps(0.05), 1.5);
    assertRings(tracker.pastOnly().track(events), 9, 11, 10, 12, 13, 13.5);
    assertRings(tracker.track(events), 10, 11, 11.5, 12, 13, 13.5);
  }

  private static void assertRings(Track track, double... radii) {
    for (int i = 0; i < radii.length; i += 2) {
      Fix fix = track.fixes().get(i / 2);
      double exact = Math.PI * (radii[i + 1] * radii[i + 1] - radii[i] * radii[i]);
      assertThat(area(fix)).isBetween(exact, 1.15 * exact);
      assertThat(fix.regions().get(0).volume().lo()).isLessThanOrEqualTo(exact);
    }
  }

  @Test
  void aSourceAtRestWithExactRangesIsAPoint() {
    Position at = Position.cartesian(500_000, 5_400_000);
    double[][] offsets = {{3, 4}, {-12, 5}, {8, -15}};
    List<Event> events = new ArrayList<>();
    for (int second = 0; second < 9; second++) {
      double[] offset = offsets[second % 3];
      Sensor beacon = Sensor.at("b" + second % 3, at.get(0) + offset[0], at.get(1) + offset[1]);
      events.add(Walks.instant(second, at, List.of(beacon)));
    }
    Track track = Tracker.of(Locator.withError(ErrorBound.metres(0)), 0).track(events);
    assertThat(Walks.missed(track, second -> at)).isEmpty();
    assertThat(track.fixes()).allMatch(fix -> fix.regions().get(0).radius() < 1e-4);
  }

  @Test
  void aMirrorImageThatNoPathReachesDisappears() {
    List<Event> events = new ArrayList<>();
    for (int second = 0; second < 6; second++) {
      events.add(
          Walks.instant(second, Walks.eastward(second), BEACONS.subList(0, second == 3 ? 3 : 2)));
    }
    assertThat(
            Walks.seconds(
                TRACKER.pastOnly().track(events), fix -> fix.status() == Status.AMBIGUOUS))
        .containsExactly(0, 1, 2);
    assertThat(TRACKER.track(events).fixes()).allMatch(fix -> fix.status() == Status.LOCATED);
  }

  @Test
  void aSetThatNothingBoundsOrThatReachesTheFrameIsOpen() {
    List<Event> events = new ArrayList<>();
    for (int second = 0; second < 3; second++) {
      Measurement difference = Measurement.difference(BEACONS.get(0), BEACONS.get(1), 10);
      events.add(Event.of("e", difference).withTime(BigDecimal.valueOf(second)));
    }
    assertThat(TRACKER.track(events).fixes()).allMatch(fix -> fix.status() == Status.OPEN);
    Tracker framed = Tracker.of(LOCATOR.frame(Box.ofBounds(0, 10.2, 0, 30)), 1);
    Track track = framed.track(Walks.events(5, 4, Walks::eastward));
    assertThat(Walks.seconds(track, fix -> fix.status() == Status.OPEN))
        .contains(4)
        .doesNotContain(0);
  }

  @Test
  void aSourceMayLeaveItsSensorsFarBehindAndStaySilentForAYear() {
    int year = 31_536_000;
    Position away = Position.cartesian(900, -700);
    List<Event> events =
        List.of(
            Walks.instant(0, Walks.eastward(0), BEACONS),
            Walks.instant(year, away, BEACONS),
            Walks.instant(year + 1, away, BEACONS.subList(0, 1)));
    Track track = TRACKER.track(events);
    assertThat(Walks.missed(track, second -> second == 0 ? Walks.eastward(0) : away)).isEmpty();
    assertThat(track.fixes()).allMatch(fix -> fix.status() == Status.LOCATED && area(fix) < 800);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void transmittersAreTrackedApartAndComeInTheStatedOrder(boolean pastOnly) {
    List<Event> events = new ArrayList<>();
    for (int second = 0; second < 5; second++) {
      for (int tag = 0; tag < 7; tag++) {
        Position at = Position.cartesian(4 * tag, 9 + second / 2.0);
        events.add(Walks.instant(second, at, BEACONS).withTransmitter("tag " + tag));
      }
    }
    List<Event> expected = new ArrayList<>(events);
    if (!pastOnly) {
      Collections.reverse(events);
      expected.sort((a, b) -> b.transmitter().get().compareTo(a.transmitter().get()));
    }
    List<List<String>> results = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      Tracker tracker = Tracker.of(LOCATOR.threads(threads), 1);
      Track track = (pastOnly ? tracker.pastOnly() : tracker).track(events);
      assertThat(track.breaks()).isEmpty();
      assertThat(track.fixes()).extracting(Fix::event).isEqualTo(expected);
      results.add(track.fixes().stream().map(Fix::toString).toList());
    }
    assertThat(results.get(1)).isEqualTo(results.get(0));
  }

  @Test
  void thePastOnlyIsStreamedAndAFailingSinkLeavesNoThread() {
    int[] read = {0};
    Iterator<Event> endless =
        IntStream.iterate(0, second -> second + 1)
            .mapToObj(second -> Walks.instant(read[0]++, Walks.eastward(0), BEACONS))
            .iterator();
    Tracker tracker = Tracker.of(LOCATOR.threads(2), 1).pastOnly();
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                tracker.trackAll(
                    endless,
                    fix -> {
                      throw new IllegalStateException("the disk is full");
                    },
                    unused -> {},
                    (event, reason) -> {}))
        .withMessage("the disk is full");
    assertThat(read[0]).isLessThan(100);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("separatrix-tracker"));
  }

  @Test
  void aRefusedEventCostsNoOther() {
    List<Event> events = Walks.events(8, 3, Walks::eastward);
    events.set(1, Event.of("timeless", events.get(1).measurements()));
    events.set(3, events.get(3).withTime(BigDecimal.valueOf(1_000_000)));
    Sensor geodetic = Sensor.at("g", Position.geodetic(48, 2));
    events.set(
        6, Event.of("abroad", Measurement.range(geodetic, 5)).withTime(BigDecimal.valueOf(6)));
    List<String> reasons = new ArrayList<>();
    Totals totals =
        TRACKER
            .pastOnly()
            .trackAll(
                events.iterator(),
                fix -> {},
                unused -> {},
                (event, why) -> reasons.add(why.getMessage()));
    assertThat(totals.events(Status.LOCATED)).isEqualTo(5);
    assertThat(reasons).hasSize(3);
    assertThat(reasons.get(0)).isEqualTo("event 'timeless': a track needs its time, or arrivals");
    assertThat(reasons.get(1))
        .startsWith("event '4': it is 999996 s earlier than the event before");
    assertThat(reasons.get(2)).startsWith("event 'abroad': ").contains("geodetic");
    assertThatIllegalArgumentException().isThrownBy(() -> TRACKER.track(events));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tracker.of(LOCATOR, -1))
        .withMessage("the top speed must be finite and at least 0, but is -1.0");
  }

  @Test
  void limitsGiveIncompleteFixesThatStillHoldThePath() {
    List<Event> events = Walks.events(4, 4, Walks::eastward);
    int[] asked = {0};
    for (Tracker limited :
        List.of(
            Tracker.of(LOCATOR.timeout(Duration.ZERO), 1),
            Tracker.of(LOCATOR.cancelWhen(() -> ++asked[0] > 60), 1),
            Tracker.of(LOCATOR.eps(1e-6).maxBoxes(50), 1).pastOnly())) {
      Track track = limited.track(events);
      assertThat(track.fixes()).allMatch(fix -> fix.status() == Status.INCOMPLETE);
      assertThat(Walks.missed(track, Walks::eastward)).isEmpty();
    }
    Thread.currentThread().interrupt();
    Track interrupted = Tracker.of(LOCATOR.threads(2), 1).track(events);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted.fixes()).hasSize(4).allMatch(fix -> fix.status() == Status.INCOMPLETE);
  }

  @Test
  void measurementsOneByOneGiveTheFixesOfThePastOnly() {
    List<Event> events =
        Walks.events(40, 2, second -> Walks.eastward(second < 37 ? second / 2 : 60));
    Track past = TRACKER.pastOnly().track(events);
    List<TrackBreak> breaks = new ArrayList<>();
    LiveTrack live = TRACKER.live(breaks::add);
    for (Event event : events) {
      live.add(event.time().get(), event.measurements().get(0));
      Fix fix = live.add(event.time().get(), event.measurements().get(1));
      assertThat(fix).hasToString(past.fixes().get(Walks.second(event)).toString());
    }
    assertThat(breaks).singleElement().extracting(found -> found.last().id()).isEqualTo("37");
    live.add(events.get(39).withTransmitter("fox"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> live.add(events.get(39).withTransmitter("hare")))
        .withMessageContaining("transmitter 'hare'");
  }
}
