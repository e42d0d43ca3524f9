/**
 * Bounds the clocks of receivers from their detections of beacons. Start at {@code Synchronizer}.
 *
 * <p>An <em>offset</em> is a receiver's clock minus that of the <em>reference</em> receiver. A
 * <em>ping</em> is one emission of a beacon, and a <em>period</em> is a stretch in which a clock
 * was not reset. The work has three stages.
 *
 * <ol>
 *   <li>{@code PingMatcher} decides which detections are of the same ping, from the pattern of the
 *       intervals between them.
 *   <li>{@code ClockFit} fits smooth clocks by robust least squares. That gives the estimates, and
 *       shows {@code Screening} which detections to set aside and where a clock jumped.
 *   <li>{@code BoundPropagation} proves bounds from the detections that are left. It uses nothing
 *       of the fit.
 * </ol>
 *
 * <p>The first two stages only choose the data. The bounds hold if each detection that was kept is
 * of the ping that it was matched with and within its error bound, no clock was reset within a
 * period, each clock's rate changes by at most the wander, the reference's rate is within 100 ppm
 * of true time, and every other within 1,000 ppm of that.
 */
package io.separatrix.tracking.clocks;
