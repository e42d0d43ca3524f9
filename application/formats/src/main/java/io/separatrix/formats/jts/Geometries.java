package io.separatrix.formats.jts;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paving;
import io.separatrix.paver.Region;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.operation.union.UnionStrategy;

/**
 * Converts boxes to valid JTS geometries. Beyond two dimensions the result is the projection on the
 * first two axes. Flat boxes give lines and points, and no box at all gives an empty polygon.
 */
public final class Geometries {
  private Geometries() {}

  /** Returns the union of the inside and undecided boxes, which contains the set in the frame. */
  public static Geometry enclosure(Paving paving) {
    List<Box> boxes = new ArrayList<>(paving.boxes(Verdict.INSIDE));
    boxes.addAll(paving.boxes(Verdict.UNDECIDED));
    return union(boxes);
  }

  /** Returns the union of the region's boxes, which contains that part of the set. */
  public static Geometry enclosure(Region region) {
    return union(region.boxes());
  }

  /**
   * Returns the union of any boxes, such as {@code paving.boxes(Verdict.INSIDE)}. Empty boxes add
   * nothing.
   *
   * @throws IllegalArgumentException if a box has one dimension, or is unbounded on the first two
   */
  public static Geometry union(Iterable<Box> boxes) {
    GeometryFactory factory = new GeometryFactory();
    List<Geometry> parts = new ArrayList<>();
    for (Box box : boxes) {
      if (box.dimension() < 2) {
        throw new IllegalArgumentException("a geometry needs two dimensions, but got " + box);
      }
      if (box.isEmpty()) {
        continue;
      }
      Envelope envelope = new Envelope(box.lo(0), box.hi(0), box.lo(1), box.hi(1));
      if (!Double.isFinite(envelope.getWidth() + envelope.getHeight())) {
        throw new IllegalArgumentException("a geometry needs bounded boxes, but got " + box);
      }
      parts.add(factory.toGeometry(envelope));
    }
    if (parts.isEmpty()) {
      return factory.createPolygon();
    }
    UnaryUnionOp union = new UnaryUnionOp(parts, factory);
    union.setUnionFunction(new WithoutSnapping());
    return union.union();
  }

  /** JTS's default falls back on snapping, which could move a side inward. */
  private static final class WithoutSnapping implements UnionStrategy {
    @Override
    public Geometry union(Geometry a, Geometry b) {
      return OverlayNG.overlay(a, b, OverlayNG.UNION);
    }

    @Override
    public boolean isFloatingPrecision() {
      return true;
    }
  }
}
