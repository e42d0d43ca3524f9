/**
 * Tracks of sources that keep to a top speed. Start with {@link io.separatrix.tracking.Tracker}.
 *
 * <p>An <em>instant</em> is an event with a time. Let M<sub>i</sub> be the positions that fit the
 * measurements of instant i, and write X ⊕ r for the points within r of X. With r<sub>i</sub> the
 * distance that the speed allows from instant i − 1 to instant i, the forward pass computes
 * F<sub>i</sub> = M<sub>i</sub> ∩ (F<sub>i−1</sub> ⊕ r<sub>i</sub>), and the backward pass
 * S<sub>i</sub> = F<sub>i</sub> ∩ (S<sub>i+1</sub> ⊕ r<sub>i+1</sub>). The constraints form a
 * chain, so S<sub>i</sub> is exactly where the paths that fit everything are at instant i. Each set
 * is held as a {@link io.separatrix.paver.ReachableSet}, which covers it with boxes.
 *
 * <p>An emission time is only known to lie in an interval, which depends on the position. Distances
 * are taken between the far ends of two such intervals, which gives a superset.
 *
 * @since 0.2
 */
package io.separatrix.tracking;
