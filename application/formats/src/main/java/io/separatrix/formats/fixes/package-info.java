/**
 * Writes located events as tables, pictures and a report; see {@link
 * io.separatrix.formats.fixes.FixWriter}.
 *
 * <p>Maps show a region by an outline that contains it. Each box is bounded in the map's
 * coordinates and rounded outward to a decimal grid; the rectangles are merged exactly, in
 * integers; and the boundary is simplified by chords that only ever add area.
 */
package io.separatrix.formats.fixes;
