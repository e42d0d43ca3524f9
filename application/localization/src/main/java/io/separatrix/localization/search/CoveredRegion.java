package io.separatrix.localization.search;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.paver.Region;
import java.util.List;

/** A connected region of the positions that fit. It is safe to share. */
public interface CoveredRegion {
  /** Returns boxes that hold the region, at no cost. They may be coarser than eps. */
  List<Box> cover();

  /** Returns the hull of the {@link #cover}. */
  Box hull();

  /** Encloses the volume of what fits. */
  Interval volume();

  /** Returns an estimate of its centroid. */
  double[] centroid();

  /** Returns the radius of a ball around the centroid that holds the {@link #local} boxes. */
  double radius();

  /** Bounds the distance of what fits from the line through the centroid along a unit vector. */
  double radiusAround(double[] line);

  /** Returns boxes within the {@link #cover}, of which the undecided ones are at most eps wide. */
  Region local();

  /** Tells whether a small box meets one of the {@link #local} ones. */
  boolean meets(Box box);

  /** Returns a region of a paving, which is its own cover. */
  static CoveredRegion of(Region local) {
    return new PavedRegion(local);
  }
}
