/**
 * Pictures, drawn once for both SVG and PNG.
 *
 * <p>A {@link io.separatrix.formats.picture.Surface} takes figures and text in pixels, with y
 * growing downward. A {@link io.separatrix.formats.picture.Chart} maps a window of the plane to
 * those pixels, and surrounds it with axes, a title and a legend.
 */
package io.separatrix.formats.picture;
