/**
 * Every place that a source can be, given measurements with bounded errors.
 *
 * <p>An {@link io.separatrix.localization.Event} holds {@link
 * io.separatrix.localization.Measurement}s made by {@link io.separatrix.localization.Sensor}s. A
 * {@link io.separatrix.localization.Locator} turns it into a {@link
 * io.separatrix.localization.Fix}: connected regions that hold every position that fits. The
 * guarantee rests on the {@link io.separatrix.localization.ErrorBound}, which {@link
 * io.separatrix.localization.Calibration} helps to choose. Lengths are in metres, times in seconds
 * and angles in degrees.
 *
 * <p>This package turns an event into constraints and a search's result into a fix. The work on
 * boxes is in the packages {@code constraints}, {@code search} and {@code geometry}, which know
 * nothing of events.
 */
package io.separatrix.localization;
