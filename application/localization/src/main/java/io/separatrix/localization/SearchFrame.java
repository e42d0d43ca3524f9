package io.separatrix.localization;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;
import org.jspecify.annotations.Nullable;

/** Where an event is searched for: a box on the local axes, and bounds on z or geodetic height. */
final class SearchFrame {
  /** Flattening stretches lengths by 1.3% at 1,000 km from the centre. */
  private static final double MAX_FLAT_STRETCH = 1.013;

  /** How many frame widths out a search looks for a source that the frame misses. */
  private static final double SURROUNDINGS = 256;

  private static final double MAX_GEODETIC_SURROUNDINGS = 500e3;

  private final Interval heights;
  private final @Nullable Tangent tangent;
  private final Box box;

  SearchFrame(Options options, Site site, double longestRange) {
    heights = options.height == null ? Interval.entire() : options.height;
    tangent = site.axes.tangent();
    if (tangent != null) {
      requireEarthly(heights, site);
    }
    Box around = grown(site.hull(), margin(options, site, longestRange));
    Box given = options.frame;
    if (given == null) {
      box = spanningHeights(around);
    } else {
      Box local = tangent == null ? given : toLocal(given, site, tangent);
      Box level = around.with(0, local.get(0)).with(1, local.get(1));
      box =
          given.dimension() == 3 && level.dimension() == 3
              ? level.with(2, local.get(2).intersect(allowedZ(level)))
              : spanningHeights(level);
    }
    if (box.isEmpty()) {
      throw site.event.refusal("the frame " + given + " misses the heights " + heights);
    }
    if (site.axes.stretch(box.hull(site.hull())) > MAX_FLAT_STRETCH) {
      throw site.event.refusal(
          "a flat search with geodetic sensors must stay within 1,000 km of their centre;"
              + " use a smaller margin, or give the sensors heights and search in space");
    }
  }

  Box box() {
    return box;
  }

  /** Returns a far larger frame with the same heights. */
  Box surroundings() {
    double margin = SURROUNDINGS * box.maxWidth();
    return spanningHeights(
        grown(box, tangent == null ? margin : Math.min(margin, MAX_GEODETIC_SURROUNDINGS)));
  }

  /** Tells whether a box touches a side that is not set by the bounds on height. */
  boolean isReachedBy(Box hull) {
    for (int axis = 0; axis < box.dimension(); axis++) {
      Interval allowed = axis == 2 ? allowedZ(box) : Interval.entire();
      boolean low = hull.lo(axis) == box.lo(axis) && box.lo(axis) > allowed.lo();
      boolean high = hull.hi(axis) == box.hi(axis) && box.hi(axis) < allowed.hi();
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

  private static double margin(Options options, Site site, double longestRange) {
    if (options.margin != null) {
      return options.margin;
    }
    // A little more than the range, so that its circle stays clear of the frame's side.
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

  private Box toLocal(Box frame, Site site, Tangent axes) {
    if (frame.get(0).mag() > 90 || frame.get(1).mag() > 360 || frame.get(1).width() > 360) {
      throw site.event.refusal(
          "the sensors are geodetic, but the frame " + frame + " is not latitudes and longitudes");
    }
    Interval vertical = Interval.of(axes.level());
    if (site.axes.dimension() == 3) {
      double margin = 2 * site.spread();
      Interval usual = vertical.add(Interval.of(-margin, margin));
      vertical = frame.dimension() == 3 ? frame.get(2) : span(heights, usual);
    }
    return axes.around(frame.get(0), frame.get(1), vertical);
  }

  /** Returns the values of z that the heights can take above and below a box. */
  private Interval allowedZ(Box level) {
    return tangent == null ? heights : tangent.zRange(level, heights);
  }

  private Box spanningHeights(Box usual) {
    return usual.dimension() == 2 ? usual : usual.with(2, span(allowedZ(usual), usual.get(2)));
  }

  /** Returns the allowed values, with each end that is out of reach taken from the usual range. */
  private static Interval span(Interval allowed, Interval usual) {
    double half = usual.width() / 2;
    return Interval.of(
        allowed.lo() >= -Checks.MAX_LENGTH
            ? allowed.lo()
            : Math.min(usual.lo(), allowed.hi() - half),
        allowed.hi() <= Checks.MAX_LENGTH
            ? allowed.hi()
            : Math.max(usual.hi(), allowed.lo() + half));
  }
}
