/**
 * Every place that a source can be, given measurements with bounded errors.
 *
 * <p>An {@link io.separatrix.localization.Event} holds {@link
 * io.separatrix.localization.Measurement}s made by {@link io.separatrix.localization.Sensor}s. A
 * {@link io.separatrix.localization.Locator} turns it into a {@link
 * io.separatrix.localization.Fix}: connected regions that hold every position in the search frame
 * that fits. The guarantee rests on the {@link io.separatrix.localization.ErrorBound}, which {@link
 * io.separatrix.localization.Calibration} helps to choose. Lengths are in metres, times in seconds
 * and angles in degrees.
 *
 * <p>The measurements become one-sided conditions on distances. Two arrivals fit one emission time
 * unless one of them is too early for the other, and intervals on a line that meet in pairs all
 * meet, so conditions on pairs are exact. On each box a linear enclosure of the distances settles
 * most conditions; a bipartite matching on the broken ones counts the outliers that the box needs;
 * and the last condition that crosses a box goes to its minimal shape separator.
 */
package io.separatrix.localization;
