/**
 * Tests a kind of measurement. Implement {@link io.separatrix.kindtestkit.MeasurementKindContract}
 * in a JUnit 5 test class.
 *
 * <p>A kind states its model twice, as a prediction and as a set, and the kit checks one against
 * the other: in the plane, in space, on the tilted axes of geodetic sensors, and with misplaced
 * sensors. It forgives a relative 10⁻⁹, since a prediction is rounded. To test rounding too, give
 * the set and an exact membership test to the {@code SeparatorContract} of {@code plugin-testkit}.
 * Every run makes the same choices, so a failure repeats. Passing is evidence, and no proof.
 *
 * @since 0.2
 */
package io.separatrix.kindtestkit;
