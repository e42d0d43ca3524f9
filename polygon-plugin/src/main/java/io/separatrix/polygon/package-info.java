/**
 * Polygons, concave or with holes, made by {@link io.separatrix.polygon.Polygons}.
 *
 * <p>As its two vertices range over their boxes, an edge sweeps a convex region. A box is
 * contracted to the hull of its parts in those regions. Everywhere else, all choices of vertices
 * agree, so one choice decides: the boxes' centres, with exact crossing counts.
 *
 * <p>A tree of bounding boxes finds the edges near a box. Sub-boxes inherit only the edges that
 * meet it and one point whose side is known; a box that a single edge crosses becomes a {@link
 * io.separatrix.contractors.MonotoneArc}.
 */
package io.separatrix.polygon;
