/**
 * Sets, described by what they do to boxes.
 *
 * <p>A {@link io.separatrix.contractors.Contractor} shrinks a box without losing a point of its
 * set. A {@link io.separatrix.contractors.Separator} does so for a set and for its complement at
 * once, which lets a paver prove boxes inside as well as outside. Both combine by intersection,
 * union and the action of a symmetry.
 *
 * <p>All of them are immutable and safe to share between threads. Where a parameter is an interval,
 * every verdict holds for each value in it.
 */
package io.separatrix.contractors;
