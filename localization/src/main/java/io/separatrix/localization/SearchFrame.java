package io.separatrix.localization;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * Where an event is searched for.
 *
 * @param box the frame on the local axes
 * @param heights the bounds on z or on the geodetic height, which may be the whole line
 * @param tangent the axes, if geodetic
 */
record SearchFrame(Box box, Interval heights, @Nullable Tangent tangent) {
  /** Flattening stretches lengths by 1.3% at this distance from the centre. */
  private static final double MAX_FLAT_STRETCH = 1.013;

  /** How many default margins out a search looks for a source that the frame misses. */
  private static final double SURROUNDINGS = 512;

  private static final double MAX_GEODETIC_SURROUNDINGS = 500e3;

  static SearchFrame of(Options options, Site site, double longestRange) {
    Interval heights = options.height == null ? Interval.entire() : options.height;
    Tangent tangent = site.axes.tangent();
    Box box = grown(site.hull(), margin(options, site, longestRange));
    Box given = options.frame;
    boolean givenHeights = given != null && given.dimension() == 3 && box.dimension() == 3;
    if (given != null) {
      Box local = tangent == null ? given : geodetic(given, heights, site, tangent);
      for (int axis = 0; axis < (givenHeights ? 3 : 2); axis++) {
        box = box.with(axis, local.get(axis));
      }
    }
    SearchFrame frame = new SearchFrame(box, heights, tangent);
    if (tangent != null && options.height != null) {
      requireEarthly(heights, site);
    }
    frame = frame.keptToHeights(givenHeights);
    if (frame.box.isEmpty()) {
      throw site.event.refusal("the frame " + given + " misses the heights " + heights);
    }
    if (site.axes.stretch(box.hull(site.hull())) > MAX_FLAT_STRETCH) {
      throw site.event.refusal(
          "a flat search with geodetic sensors must stay within 1,000 km of their centre;"
              + " use a smaller margin, or give the sensors heights and search in space");
    }
    return frame;
  }

  private static double margin(Options options, Site site, double longestRange) {
    if (options.margin != null) {
      return options.margin;
    }
    double margin = Math.max(2 * site.spread(), Math.min(1.01 * longestRange, Checks.MAX_LENGTH));
    return margin > 0 ? margin : 1;
  }

  private static void requireEarthly(Interval heights, Site site) {
    for (double end : new double[] {heights.lo(), heights.hi()}) {
      if (Double.isFinite(end) && (end < Wgs84.MIN_HEIGHT || end > Wgs84.MAX_HEIGHT)) {
        throw site.event.refusal(
            "geodetic heights must be from -1,000 km to 100,000 km, but are " + heights);
      }
    }
  }

  private static Box geodetic(Box frame, Interval heights, Site site, Tangent tangent) {
    if (frame.get(0).mag() > 90 || frame.get(1).mag() > 360 || frame.get(1).width() > 360) {
      throw site.event.refusal(
          "the sensors are geodetic, but the frame " + frame + " is not latitudes and longitudes");
    }
    Interval vertical = Interval.of(tangent.level());
    if (site.axes.dimension() == 3 && frame.dimension() == 3) {
      vertical = frame.get(2);
    } else if (site.axes.dimension() == 3) {
      double margin = 2 * site.spread();
      vertical = span(heights, vertical.add(Interval.of(-margin, margin)));
    }
    return tangent.around(frame.get(0), frame.get(1), vertical);
  }

  /** Lets finite heights set the third side, or only cut it if it was given. */
  private SearchFrame keptToHeights(boolean onlyCut) {
    if (box.dimension() == 2) {
      return this;
    }
    Interval allowed = heights;
    if (tangent != null && hasHeights()) {
      // The margins keep regions from touching a side that only the heights have set.
      double lowest = -2 * Wgs84.EQUATORIAL_RADIUS - heights.hi() - 1;
      double floor =
          heights.lo() > -Double.MAX_VALUE ? tangent.floor(box, heights.lo()) : heights.lo();
      allowed =
          Interval.of(
              Math.max(floor, Double.isFinite(heights.lo()) ? lowest : floor), heights.hi() + 1);
    }
    Interval side = onlyCut ? box.get(2).intersect(allowed) : span(allowed, box.get(2));
    return new SearchFrame(box.with(2, side), heights, tangent);
  }

  /** Returns the allowed values, with each infinite end replaced by way of the usual range. */
  private static Interval span(Interval allowed, Interval usual) {
    double reach = usual.width() / 2;
    double lo =
        allowed.lo() >= -Checks.MAX_LENGTH
            ? allowed.lo()
            : Math.min(usual.lo(), allowed.hi() - reach);
    double hi =
        allowed.hi() <= Checks.MAX_LENGTH
            ? allowed.hi()
            : Math.max(usual.hi(), allowed.lo() + reach);
    return Interval.of(lo, hi);
  }

  boolean hasHeights() {
    return !heights.equals(Interval.entire());
  }

  /** Returns a far larger frame with the same heights. */
  Box surroundings() {
    double margin = SURROUNDINGS * box.maxWidth() / 2;
    Box far = grown(box, tangent == null ? margin : Math.min(margin, MAX_GEODETIC_SURROUNDINGS));
    return new SearchFrame(far, heights, tangent).keptToHeights(false).box;
  }

  /** Tells whether a box touches a side that is not one of the bounds on height. */
  boolean isReachedBy(Box hull) {
    for (int axis = 0; axis < box.dimension(); axis++) {
      boolean cartesianZ = axis == 2 && tangent == null;
      boolean low = hull.lo(axis) == box.lo(axis) && !(cartesianZ && box.lo(2) == heights.lo());
      boolean high = hull.hi(axis) == box.hi(axis) && !(cartesianZ && box.hi(2) == heights.hi());
      if (axis == 2 && tangent != null) {
        low &= !Double.isFinite(heights.lo()) || box.lo(2) > tangent.floor(box, heights.lo());
        high &= box.hi(2) <= heights.hi();
      }
      if ((low || high) && box.lo(axis) < box.hi(axis)) {
        return true;
      }
    }
    return false;
  }

  /** Cuts geodetic bounds to the heights, which undecided boxes overhang. */
  Box clip(Box bounds) {
    if (bounds.dimension() == 2 || !bounds.get(2).intersects(heights)) {
      return bounds;
    }
    return bounds.with(2, bounds.get(2).intersect(heights));
  }

  static Box grown(Box box, double margin) {
    double[] bounds = box.bounds();
    for (int k = 0; k < bounds.length; k += 2) {
      bounds[k] = Rounding.subDown(bounds[k], margin);
      bounds[k + 1] = Rounding.addUp(bounds[k + 1], margin);
    }
    return Box.ofBounds(bounds);
  }
}
