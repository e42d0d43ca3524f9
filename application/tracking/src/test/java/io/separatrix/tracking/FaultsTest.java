package io.separatrix.tracking;

import static io.separatrix.tracking.SimulatedPath.spoil;
import static io.separatrix.tracking.Walks.LOCATOR;
import static io.separatrix.tracking.Walks.missed;
import static io.separatrix.tracking.Walks.second;
import static io.separatrix.tracking.Walks.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad measurements, and sources that are too fast. */
class FaultsTest {
  private static final Locator AUTO = LOCATOR.autoOutliers();

  @ParameterizedTest
  @CsvSource({"false, 0, 12", "false, 10, 1e9", "false, 19, 12", "true, 10, 12"})
  void theTrackExposesARangeThatNothingElseContradicts(boolean pastOnly, int bad, double by) {
    List<Event> events = Walks.events(20, 1, Walks::eastward);
    spoil(events, bad, by);
    Track track = track(AUTO, pastOnly, events);
    assertThat(track.breaks()).isEmpty();
    assertThat(missed(track, Walks::eastward)).isEmpty();
    assertThat(seconds(track, fix -> fix.outliers() > 0)).containsExactly(bad);
    assertThat(track.fixes().get(bad).suspects()).isEqualTo(events.get(bad).sensors());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOutlierThatFitsThePastIsNotBlamedOnTheInstantsAfterIt(boolean pastOnly) {
    // After a gap, both ranges of instant 30 fit a place 9 m from the true one.
    IntFunction<Position> path = second -> Position.cartesian(12, 12);
    List<Event> events = Walks.events(36, 4, path);
    events.subList(3, 30).clear();
    events.set(3, Walks.instant(30, path.apply(30), Walks.BEACONS.subList(0, 2)));
    spoil(events, 3, 9);
    Track track = track(AUTO, pastOnly, events);
    assertThat(track.breaks()).isEmpty();
    assertThat(missed(track, path)).isEqualTo(pastOnly ? List.of(30) : List.of());
    assertThat(seconds(track, fix -> fix.outliers() > 0))
        .isEqualTo(pastOnly ? List.of() : List.of(30));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBreakCostsOnlyItsSurroundings(boolean pastOnly) {
    List<Event> events = Walks.events(24, 1, Walks::eastward);
    spoil(events, 10, 8);
    Track track = track(LOCATOR, pastOnly, events);
    assertThat(track.breaks()).hasSize(1);
    assertThat(second(track.breaks().get(0).first())).isBetween(6, 10);
    assertThat(second(track.breaks().get(0).last())).isBetween(10, 12);
    assertThat(missed(track, Walks::eastward)).containsExactly(10);
    assertThat(seconds(track, fix -> Walks.area(fix) > 40))
        .allMatch(s -> s < 3 || Math.abs(s - 10) < 5);
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false"})
  void aSourceThatJumpsBreaksTheTrackAndIsNotExplainedAway(boolean auto, boolean pastOnly) {
    IntFunction<Position> path = s -> s < 6 ? Walks.eastward(s) : Position.cartesian(50, 55);
    List<Event> events = new ArrayList<>();
    Walks.events(14, 4, path).forEach(event -> events.add(event.withTransmitter("fox")));
    Track track = track(auto ? AUTO : LOCATOR, pastOnly, events);
    assertThat(track.breaks())
        .singleElement()
        .hasToString(
            "the track of 'fox' breaks between the instants '5' and '6': no path fits their"
                + " measurements and the top speed");
    assertThat(missed(track, path)).isEmpty();
    assertThat(seconds(track, fix -> fix.status() != Status.LOCATED || fix.outliers() > 0))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInstantThatContradictsItselfIsPassedOver(boolean pastOnly) {
    List<Event> events = Walks.events(12, 1, Walks::eastward);
    events.set(6, Walks.events(12, 4, Walks::eastward).get(6));
    spoil(events, 6, 20);
    Track track = track(LOCATOR, pastOnly, events);
    assertThat(track.breaks()).containsExactly(new TrackBreak(events.get(6), events.get(6)));
    assertThat(seconds(track, fix -> fix.status() == Status.INCONSISTENT)).containsExactly(6);
    assertThat(track.fixes().get(6).shortfall()).isPresent();
    assertThat(missed(track, Walks::eastward)).containsExactly(6);
    assertThat(Walks.area(track.fixes().get(7))).isLessThan(40);
    assertThat(missed(track(AUTO, pastOnly, events), Walks::eastward)).isEmpty();
  }

  @Test
  void aContradictionThatOnlyTheBackwardPassSeesIsABreak() {
    // The first ring is so long that its boxes are metres wide, and hide a gap of 1.1 m.
    List<Event> events =
        List.of(
            Event.of("0", Measurement.range(Sensor.at("far", -3000, -4000), 4996.8))
                .withTime(BigDecimal.ZERO),
            Event.of("1", Measurement.range(Sensor.at("near", 0, 0), 2)).withTime(BigDecimal.ONE));
    Locator fine = Locator.withError(ErrorBound.metres(0.05));
    assertThat(track(fine, true, events).breaks()).isEmpty();
    assertThat(track(fine, false, events).breaks())
        .containsExactly(new TrackBreak(events.get(0), events.get(1)));
  }

  private static Track track(Locator locator, boolean pastOnly, List<Event> events) {
    Tracker tracker = Tracker.of(locator, 1);
    return (pastOnly ? tracker.pastOnly() : tracker).track(events);
  }
}
