package io.separatrix.localization;

import static io.separatrix.localization.Position.cartesian;
import static io.separatrix.localization.Simulated.arrivals;
import static io.separatrix.localization.Simulated.locator;
import static io.separatrix.localization.Simulated.sensors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.separatrix.interval.Box;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  private static final List<Sensor> SIX = sensors(0, 0, 100, 0, 100, 100, 0, 100, 50, -30, 130, 50);
  private static final List<Event> EVENTS =
      IntStream.range(0, 120).mapToObj(BatchTest::event).toList();
  private static final Locator LOCATOR = locator(1).outliers(1).margin(50);

  @AfterEach
  void noThreadIsLeft() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(t -> t.getName().startsWith("separatrix"));
  }

  @Test
  void resultsComeInOrderAndDoNotDependOnThreads() {
    List<Fix> fixes = new ArrayList<>();
    Totals totals = LOCATOR.threads(4).locateAll(EVENTS, fixes::add);
    assertThat(fixes.stream().map(Fix::event)).isEqualTo(EVENTS);
    for (Fix fix : fixes) {
      assertThat(boxes(fix)).isEqualTo(boxes(LOCATOR.locate(fix.event())));
    }
    assertThat(totals.events()).isEqualTo(120);
    assertThat(totals.suspected()).isEqualTo(Map.of("s0", 40L));
    assertThat(totals.used()).hasSize(6).containsEntry("s0", 120L);
    Locator fine = LOCATOR.eps(2e-4);
    assertThat(boxes(fine.threads(3).locate(event(1)))).isEqualTo(boxes(fine.locate(event(1))));
  }

  @Test
  void theInputIsReadOnlyALittleAhead() {
    AtomicInteger read = new AtomicInteger();
    AtomicInteger written = new AtomicInteger();
    Thread caller = Thread.currentThread();
    Iterable<Event> events =
        () ->
            IntStream.range(0, 1000)
                .peek(i -> read.incrementAndGet())
                .mapToObj(BatchTest::event)
                .iterator();
    LOCATOR
        .eps(5)
        .threads(2)
        .locateAll(
            events,
            fix -> {
              assertThat(read.get() - written.getAndIncrement()).isLessThanOrEqualTo(65);
              assertThat(Thread.currentThread()).isSameAs(caller);
            });
    assertThat(written).hasValue(1000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void oneRefusedEventDoesNotCostTheOthers(int threads) {
    Event bad =
        Event.of(
            "bad", Measurement.range(SIX.get(0), 1), Measurement.range(Sensor.at("z", 0, 0, 1), 1));
    List<Event> events = List.of(event(1), bad, event(2));
    List<String> seen = new ArrayList<>();
    Locator locator = LOCATOR.threads(threads);
    locator.locateAll(
        events.iterator(),
        fix -> seen.add(fix.event().id()),
        (event, reason) -> seen.add(reason.getMessage()));
    assertThat(seen).hasSize(3).startsWith("e1").endsWith("e2");
    assertThat(seen.get(1)).contains("'bad'", "'z'", "height");
    assertThatIllegalArgumentException().isThrownBy(() -> locator.locateAll(events, fix -> {}));
  }

  @Test
  void aFailingSinkEndsTheBatch() {
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                LOCATOR
                    .threads(3)
                    .locateAll(
                        EVENTS,
                        fix -> {
                          throw new IllegalStateException("disk full");
                        }))
        .withMessage("disk full");
  }

  @Test
  void limitsGiveValidIncompleteFixes() {
    for (Locator limited :
        List.of(
            LOCATOR.timeout(Duration.ZERO), LOCATOR.maxBoxes(40), LOCATOR.cancelWhen(() -> true))) {
      List<Fix> fixes = new ArrayList<>();
      assertThat(limited.threads(2).locateAll(EVENTS, fixes::add).events(Status.INCOMPLETE))
          .isEqualTo(120);
      for (int i = 0; i < fixes.size(); i++) {
        assertThat(fixes.get(i).encloses(source(i))).isTrue();
      }
    }
  }

  @Test
  void anInterruptLeavesTheRestIncompleteAndStaysSet() {
    Totals totals =
        LOCATOR
            .threads(2)
            .locateAll(
                EVENTS,
                fix -> {
                  assertThat(Thread.currentThread().isInterrupted()).isFalse();
                  if (fix.event().id().equals("e3")) {
                    Thread.currentThread().interrupt();
                  }
                });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(totals.events()).isEqualTo(120);
    assertThat(totals.events(Status.INCOMPLETE)).isBetween(100L, 116L);
  }

  private static List<Box> boxes(Fix fix) {
    return fix.regions().stream().flatMap(region -> region.local().boxes().stream()).toList();
  }

  private static Position source(int index) {
    return cartesian(20 + index % 60, 30 + index % 37);
  }

  private static Event event(int index) {
    return Event.of("e" + index, arrivals(SIX, source(index), index % 3 == 0 ? 30 : 0));
  }
}
