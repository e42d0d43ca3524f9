package io.separatrix.polygon;

import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;

/**
 * Minimal separators for polygons in the plane.
 *
 * <p>A ring lists at least three vertices in either direction, and closes by itself. The set is the
 * edges together with the points that an odd number of windings surround (the even-odd rule). Rings
 * may therefore cross themselves and each other: a ring inside a hole is an island, and so is the
 * overlap of two holes. Where edges coincide, the line along them may stay undecided.
 *
 * <p>A vertex is a box, and a verdict holds for every choice of vertices in their boxes. A ring of
 * under three vertices, or a vertex that is empty, not planar or beyond ±10³⁰⁰, raises {@link
 * IllegalArgumentException}.
 */
public final class Polygons {
  /** Keeps the differences of coordinates finite. */
  private static final Box PLANE = Box.ofBounds(-1e300, 1e300, -1e300, 1e300);

  private Polygons() {}

  /** Returns the polygon with the vertices x₀, y₀, x₁, y₁, …. */
  public static Separator polygon(double... coordinates) {
    if (coordinates.length % 2 != 0) {
      throw new IllegalArgumentException(
          "polygon: coordinates come in pairs, but there are " + coordinates.length);
    }
    List<Box> vertices = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      vertices.add(Box.point(coordinates[i], coordinates[i + 1]));
    }
    return polygon(vertices);
  }

  /** Returns the polygon with these vertices. */
  public static Separator polygon(List<Box> vertices) {
    return polygon(vertices, List.of());
  }

  /** Returns the polygon with these vertices, without the interiors of the holes. */
  public static Separator polygon(List<Box> vertices, List<List<Box>> holes) {
    List<Edge> edges = new ArrayList<>();
    addRing(vertices, "the outline", edges);
    for (int i = 0; i < holes.size(); i++) {
      addRing(holes.get(i), "hole " + (i + 1), edges);
    }
    return new Polygon(edges);
  }

  private static void addRing(List<Box> ring, String name, List<Edge> edges) {
    Box[] vertices = ring.toArray(new Box[0]);
    if (vertices.length < 3) {
      throw new IllegalArgumentException(
          "polygon: " + name + " needs at least 3 vertices, but has " + vertices.length);
    }
    for (int i = 0; i < vertices.length; i++) {
      Box vertex = vertices[i];
      if (vertex.dimension() != 2 || vertex.isEmpty() || !PLANE.encloses(vertex)) {
        throw new IllegalArgumentException(
            "polygon: vertex "
                + (i + 1)
                + " of "
                + name
                + " needs 2 coordinates between -1e300 and 1e300, but is "
                + vertex);
      }
    }
    for (int i = 0; i < vertices.length; i++) {
      edges.add(new Edge(vertices[i], vertices[(i + 1) % vertices.length]));
    }
  }
}
