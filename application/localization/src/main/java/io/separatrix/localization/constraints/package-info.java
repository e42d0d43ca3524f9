/**
 * Decides which part of a box fits some measurements. It is not exported.
 *
 * <p>Each measurement is two one-sided {@link io.separatrix.localization.constraints.Constraint}s,
 * of which no position can break both. So a position fits if, for some emission time and speed, it
 * breaks no more constraints than there may be outliers. On a box:
 *
 * <ol>
 *   <li>a {@code Linearization} encloses each constraint between two parallel planes;
 *   <li>the {@code OutlierScreen} counts the constraints that are broken for certain, and drops
 *       those that cannot matter, in time linear in their number;
 *   <li>{@code OutlierChoices} tries each choice of outliers that matters, once those are few;
 *   <li>the {@code Elimination} and the {@code VertexCutter} take the emission time and the speed
 *       out of a choice. The planes that remain bound a convex part of the box from within and from
 *       without, to second order;
 *   <li>{@code FittingParts} measures the union of those parts.
 * </ol>
 *
 * <p>A box passes on what is left of its hypotheses to its halves.
 */
package io.separatrix.localization.constraints;
