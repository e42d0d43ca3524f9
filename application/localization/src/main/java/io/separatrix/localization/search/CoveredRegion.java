package io.separatrix.localization.search;

import io.separatrix.interval.Interval;
import io.separatrix.paver.Region;

/**
 * A region, with measures that may be sharper than those of its boxes.
 *
 * @param local the boxes
 * @param volume encloses the volume of what fits in them
 * @param centroid an estimate of its centroid
 * @param radius that of a ball around the centroid that holds the boxes
 */
@SuppressWarnings("ArrayRecordComponent") // The array is never changed, nor compared.
public record CoveredRegion(Region local, Interval volume, double[] centroid, double radius) {
  /** Returns a region with the measures of its boxes. */
  public static CoveredRegion of(Region local) {
    return new CoveredRegion(local, local.volume(), local.centroid(), local.radius());
  }
}
