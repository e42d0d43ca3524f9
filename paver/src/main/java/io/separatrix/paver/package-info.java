/**
 * Covers a frame with boxes that are inside a set, outside it, or undecided.
 *
 * <p>{@link io.separatrix.paver.Paver} separates a box, emits what is proved, and bisects the rest
 * until its widest side is at most eps. Each half gets the separator that was specialized to its
 * parent. Once that is a {@link io.separatrix.contractors.MonotoneArc}, the paver walks along the
 * arc instead, and pays one crossing for each undecided box. In any dimension it likewise walks
 * along a {@link io.separatrix.contractors.SmoothSet}, and along combinations of a few.
 *
 * <p>The boxes are closed, tile the frame and overlap only on faces. Every point of the set is in
 * an inside or undecided box, and every other point of the frame in an outside or undecided box. So
 * a point on a face is decided only if all the boxes that hold it agree.
 *
 * <p>The boxes come in the order of a depth-first search. Threads work ahead on chunks of it, the
 * calling thread delivers the chunks in order, and volumes are summed without rounding, so no
 * result depends on the number of threads.
 */
package io.separatrix.paver;
