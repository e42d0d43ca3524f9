/**
 * Writes located events as tables, pictures and a report; see {@link
 * io.separatrix.formats.fixes.FixWriter}.
 *
 * <p>Maps show a region by an outline that contains it. Each box is bounded in the map's
 * coordinates and rounded outward to a decimal grid; the rectangles are merged exactly, in
 * integers; and the boundary is simplified by chords that only ever add area.
 *
 * <p>Curves name no kind of measurement. The report draws a sum of distances from its formula, at
 * any zoom; every other curve, and all those of a picture, are traced from predicted values.
 */
package io.separatrix.formats.fixes;
