package io.separatrix.formats.fixes;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Sensor;
import java.util.ArrayList;
import java.util.List;

/** Groups events into sites so far apart that a map of them all would show only dots. */
final class SurveySites {
  private static final int MAX_SITES = 5;

  /** A survey with more groups than this is spread out, and not worth grouping further. */
  private static final int MAX_GROUPS = 50;

  /** How many times smaller than the whole survey each site is, at least. */
  private static final int RATIO = 3;

  /** Bounds on a site's sensors and bounded regions, in a map's coordinates. */
  record Site(Box bounds, int events) {}

  private final List<Site> groups = new ArrayList<>();
  private double meridian;

  void add(Fix fix) {
    if (groups.isEmpty()) {
      meridian = FixCoordinates.meridianNear(fix.event().sensors().get(0).position());
    } else if (groups.size() > MAX_GROUPS) {
      return;
    }
    Box bounds = Box.empty(2);
    for (Sensor sensor : fix.event().sensors()) {
      bounds = bounds.hull(Box.point(FixCoordinates.onMap(sensor.position(), meridian)));
    }
    for (FixRegion region : ResultRows.isBounded(fix) ? fix.regions() : List.<FixRegion>of()) {
      double radius = region.horizontalRadius();
      double scale = region.centroid().isGeodetic() ? RegionFootprint.METRES_PER_DEGREE : 1;
      Box centre = Box.point(FixCoordinates.onMap(region.centroid(), meridian));
      bounds = bounds.hull(grown(centre, radius / scale));
    }
    int events = 1;
    for (int i = groups.size() - 1; i >= 0; i--) {
      Box other = groups.get(i).bounds;
      if (grown(bounds, Math.max(bounds.maxWidth(), other.maxWidth())).intersects(other)) {
        bounds = bounds.hull(other);
        events += groups.remove(i).events;
        i = groups.size();
      }
    }
    groups.add(new Site(bounds, events));
  }

  /** Returns the sites, the one with most events first; none if one map will do. */
  List<Site> list() {
    Box all = Box.empty(2);
    double widest = 0;
    for (Site site : groups) {
      all = all.hull(site.bounds);
      widest = Math.max(widest, site.bounds.maxWidth());
    }
    if (groups.size() < 2 || groups.size() > MAX_SITES || RATIO * widest > all.maxWidth()) {
      return List.of();
    }
    List<Site> sites = new ArrayList<>(groups);
    sites.sort((a, b) -> b.events - a.events);
    return sites;
  }

  private static Box grown(Box box, double margin) {
    Interval more = Interval.of(-margin, margin);
    return Box.of(box.get(0).add(more), box.get(1).add(more));
  }
}
