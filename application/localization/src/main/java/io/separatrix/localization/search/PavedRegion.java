package io.separatrix.localization.search;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.geometry.Boxes;
import io.separatrix.paver.Region;
import java.util.List;

/** A region that is measured by the boxes of a paving. */
record PavedRegion(Region local) implements CoveredRegion {
  @Override
  public List<Box> cover() {
    return local.boxes();
  }

  @Override
  public Box hull() {
    return local.hull();
  }

  @Override
  public Interval volume() {
    return local.volume();
  }

  @Override
  public double[] centroid() {
    return local.centroid();
  }

  @Override
  public double radius() {
    return local.radius();
  }

  @Override
  public double radiusAround(double[] line) {
    double[] centroid = centroid();
    double radius = 0;
    for (Box box : local.boxes()) {
      radius = Math.max(radius, Boxes.reach(centroid, line, Boxes.corners(box.bounds())));
    }
    return radius;
  }

  @Override
  public boolean meets(Box box) {
    for (Box own : local.boxes()) {
      if (own.intersects(box)) {
        return true;
      }
    }
    return false;
  }
}
