package io.separatrix.tracking;

import static io.separatrix.tracking.SimulatedPath.TOP_SPEED;
import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.interval.Interval;
import io.separatrix.localization.EmissionTime;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Status;
import io.separatrix.tracking.SimulatedPath.Space;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A path within the speed is always enclosed. The property {@code paths} asks for more seeds. */
class RandomPathsTest {
  private static final Locator LOCATOR =
      Locator.withError(ErrorBound.metres(1)).speed(SimulatedPath.SOUND);

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("paths", 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void oneRangeAtATimeWithGaps(long seed) {
    for (Space space : Space.values()) {
      boolean flat = space == Space.PLANE || space == Space.GLOBE_FLAT;
      SimulatedPath path = new SimulatedPath(space, seed, flat ? 40 : 8, 0.2, flat ? 0.05 : 0);
      check(flat ? LOCATOR : LOCATOR.eps(2), path, path.ranges(flat ? 1 : 3), 8);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void stepsFarShorterThanEps(long seed) {
    SimulatedPath path = new SimulatedPath(Space.PLANE, seed, 120, 0.004, 0);
    check(LOCATOR, path, path.ranges(1), 1);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void arrivalsWhoseEmissionIsOnlyBounded(long seed) {
    for (Space space : List.of(Space.PLANE, Space.GLOBE_FLAT)) {
      SimulatedPath path = new SimulatedPath(space, seed, 16, 1, 0.05);
      List<Event> events = path.arrivals(1, 5);
      events.set(0, path.arrivals(6, 6).get(0));
      checkEmissions(path, check(LOCATOR, path, events, 12));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void arrivalsInSpaceOrAtASpeedThatIsOnlyBounded(long seed) {
    SimulatedPath flight = new SimulatedPath(Space.SPACE, seed, 5, 0.5, 0);
    checkEmissions(flight, check(LOCATOR, flight, flight.arrivals(6, 6), 12));
    SimulatedPath walk = new SimulatedPath(Space.PLANE, seed, 6, 0.5, 0);
    checkEmissions(walk, check(LOCATOR.speed(Interval.of(57, 60)), walk, walk.arrivals(5, 6), 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void outliersWithinTheirAllowance(long seed) {
    SimulatedPath path = new SimulatedPath(Space.PLANE, seed, 12, 1, 0);
    List<Event> ranges = path.ranges(4);
    List<Event> arrivals = path.arrivals(6, 6);
    for (int index = 0; index < ranges.size(); index += 2) {
      SimulatedPath.spoil(ranges, index, 3 * index - 14);
      SimulatedPath.spoil(arrivals, index, 0.05 * index - 0.22);
    }
    check(LOCATOR.outliers(1), path, ranges, 12);
    checkEmissions(path, check(LOCATOR.outliers(1), path, arrivals, 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void measurementsThatBoundNothingOneByOne(long seed) {
    SimulatedPath path = new SimulatedPath(Space.PLANE, seed, 14, 0.2, 0);
    Locator compass = Locator.withError(ErrorBound.degrees(SimulatedPath.BEARING_ERROR));
    assertThat(check(compass, path, path.bearings(), 8).get(0).status()).isEqualTo(Status.OPEN);
    assertThat(check(LOCATOR, path, path.differences(), 8).get(0).status()).isEqualTo(Status.OPEN);
  }

  /** Checks both trackers, and returns the fixes of the past only. */
  private static List<Fix> check(
      Locator locator, SimulatedPath path, List<Event> events, double typicalRadius) {
    Tracker tracker = Tracker.of(locator, TOP_SPEED);
    Track whole = tracker.track(events);
    Track past = tracker.pastOnly().track(events);
    assertThat(whole.breaks()).isEmpty();
    assertThat(past.breaks()).isEmpty();
    for (Track track : List.of(whole, past)) {
      assertThat(track.fixes()).hasSameSizeAs(events);
      for (Fix fix : track.fixes()) {
        int index = Integer.parseInt(fix.event().id());
        if (track == whole || fix.status() != Status.OPEN) {
          assertThat(fix.status()).as("%s", fix).isIn(Status.LOCATED, Status.AMBIGUOUS);
          assertThat(fix.encloses(path.truths.get(index))).as("%s", fix).isTrue();
        }
      }
    }
    double[] radii =
        whole.fixes().stream().mapToDouble(fix -> fix.regions().get(0).radius()).sorted().toArray();
    assertThat(radii[radii.length / 2]).isLessThan(typicalRadius);
    return past.fixes();
  }

  private static void checkEmissions(SimulatedPath path, List<Fix> fixes) {
    for (Fix fix : fixes) {
      if (fix.status() != Status.OPEN) {
        EmissionTime time = fix.emissionTime().orElseThrow();
        assertThat(path.times.get(Integer.parseInt(fix.event().id())))
            .isBetween(time.earliest(), time.latest());
      }
    }
  }
}
