/**
 * Arithmetic whose results always contain the true value.
 *
 * <p>An {@link io.separatrix.interval.Interval} is a closed set of real numbers with the set
 * semantics of IEEE 1788: an operation returns an interval around every value that it takes on its
 * arguments, and leaves out the points where it is undefined. A {@link io.separatrix.interval.Box}
 * is a product of intervals. {@link io.separatrix.interval.Rounding} offers the directed rounding
 * beneath both, for loops that must not allocate.
 *
 * <p>The arithmetic itself is a service: put {@code io.separatrix:interval-impl} on the module path
 * or the class path.
 */
package io.separatrix.interval;
