/**
 * Tests a separator against an exact membership test. Implement {@link
 * io.separatrix.testkit.SeparatorContract} in a JUnit 5 test class.
 *
 * <p>The kit first bisects between members and non-members until it holds neighbouring doubles on
 * both sides of the boundary. It then separates boxes of all sizes around those points, and asks
 * the membership test about the points that the separator has ruled on, above all those one double
 * beyond each bound. Every run makes the same choices, so a failure repeats. Passing is strong
 * evidence, and no proof.
 */
package io.separatrix.testkit;
