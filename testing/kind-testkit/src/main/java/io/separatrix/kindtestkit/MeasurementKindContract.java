package io.separatrix.kindtestkit;

import io.separatrix.localization.spi.MeasurementKind;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The contract of a kind of measurement, as JUnit 5 tests. A test class implements {@link #kind}.
 *
 * @since 0.2
 */
public interface MeasurementKindContract {
  /**
   * Returns the kind to test. Take it from {@code MeasurementKinds.load()}, which also shows that
   * it is declared as a service.
   */
  MeasurementKind kind();

  /** Returns a usual distance in metres between sensors and sources, by default 100. */
  default double usualDistance() {
    return 100;
  }

  /**
   * Returns the tests of what the kind says of itself, soundness, decisiveness, misplaced sensors,
   * far sources, half-spaces and thread safety.
   */
  @TestFactory
  default List<DynamicTest> measurementKindContract() {
    return Arrays.stream(KindClause.values())
        .map(
            clause ->
                DynamicTest.dynamicTest(
                    clause.toString(), () -> clause.check(kind(), usualDistance())))
        .toList();
  }
}
