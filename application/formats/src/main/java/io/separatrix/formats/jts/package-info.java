/**
 * Pavings and regions as JTS geometries, for overlay with maps and for the formats that JTS writes.
 *
 * <p>A geometry is the union of boxes, with the boxes' own coordinates, so the guarantee carries
 * over: the inside geometry lies in the set, and the enclosure contains it.
 */
package io.separatrix.formats.jts;
