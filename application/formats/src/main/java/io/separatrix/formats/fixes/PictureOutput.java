package io.separatrix.formats.fixes;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Doubles;
import io.separatrix.formats.picture.Axis;
import io.separatrix.formats.picture.Chart;
import io.separatrix.formats.picture.Surface;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.Contour;
import io.separatrix.localization.Curve;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.Status;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map of the array, with close-ups beside it of regions or sites that are a small part of it, and
 * below it a side view of a search in space.
 */
final class PictureOutput extends CheckedFixWriter {
  private static final int MAP_PIXELS = 720;
  private static final int PANEL_PIXELS = 480;

  private static final int SIDE_PIXELS = 200;

  /** More curves than this would hide the regions, so then none are drawn. */
  private static final int MAX_CURVES = 24;

  private final OutputStream out;
  private final boolean png;
  private final MapScene scene = new MapScene();
  private final MapScene side = new MapScene();
  private final Multiset<Status> statuses = EnumMultiset.create(Status.class);
  private final List<Fix> withCurves = new ArrayList<>();
  private final Map<String, double[]> trackEnds = new HashMap<>();
  private final SurveySites sites = new SurveySites();
  private int measurements;

  /** Longitudes are kept within 180° of this one, so that an array stays in one piece. */
  private double meridian;

  PictureOutput(OutputStream out, RunRecord run, boolean png) {
    super(run);
    this.out = out;
    this.png = png;
  }

  @Override
  void add(Fix fix, @Nullable Position truth) {
    if (written() >= MAX_DRAWN) {
      return;
    }
    if (written() == 0) {
      meridian = FixCoordinates.meridianNear(fix.event().sensors().get(0).position());
    }
    statuses.add(fix.status());
    sites.add(fix);
    for (Sensor sensor : fix.event().sensors()) {
      scene.addSensor(sensor, onMap(sensor.position()));
      if (sensor.position().dimension() == 3) {
        side.addSensor(sensor, fromTheSide(sensor.position()));
      }
    }
    for (FixRegion region : ResultRows.regionsOf(fix)) {
      addRegion(fix, region);
    }
    if (truth != null) {
      scene.addTruth(onMap(truth));
      if (truth.dimension() == 3) {
        side.addTruth(fromTheSide(truth));
      }
    }
    if (run.isTrack()) {
      followTrack(fix);
    }
    measurements += fix.event().measurements().size();
    if (measurements <= MAX_CURVES) {
      withCurves.add(fix);
    }
  }

  private void addRegion(Fix fix, FixRegion region) {
    RegionFootprint footprint = RegionFootprint.drawn(fix, region, meridian);
    scene.addRegion(fix.status(), footprint.fromAbove(), 1);
    if (layout().axes.size() == 3) {
      double stretch = layout().geodetic ? RegionFootprint.METRES_PER_DEGREE : 1;
      side.addRegion(fix.status(), footprint.fromTheSide(), stretch);
    }
    if (region.isOpen()) {
      for (Position exit : RegionFootprint.exits(fix, region)) {
        scene.exits.add(Doubles.concat(onMap(exit), onMap(region.centroid())));
      }
    }
  }

  private void followTrack(Fix fix) {
    String transmitter = fix.event().transmitter().orElse("");
    if (run.breaksBefore(transmitter, fix.event().id())) {
      trackEnds.remove(transmitter);
    }
    if (fix.status() == Status.LOCATED) {
      double[] here = onMap(fix.regions().get(0).centroid());
      double[] before = trackEnds.put(transmitter, here);
      if (before != null) {
        scene.trackSteps.add(Doubles.concat(before, here));
      }
    }
  }

  private void traceCurves(Box inView) {
    List<Position> corners = new ArrayList<>();
    for (double[] at :
        new double[][] {{inView.lo(0), inView.lo(1)}, {inView.hi(0), inView.hi(1)}}) {
      corners.add(
          layout().geodetic
              ? Position.geodetic(at[1], Math.IEEEremainder(at[0], 360))
              : Position.cartesian(at));
    }
    for (Fix fix : withCurves) {
      CurveTracer tracer = new CurveTracer(fix, corners, meridian);
      for (Curve curve : fix.curves()) {
        scene.bands.add(tracer.trace(curve));
      }
      for (Contour contour : fix.contours()) {
        scene.bands.add(tracer.trace(contour));
      }
    }
  }

  private double[] onMap(Position position) {
    return FixCoordinates.onMap(position, meridian);
  }

  private double[] fromTheSide(Position position) {
    return new double[] {onMap(position)[0], position.get(2)};
  }

  @Override
  void end() throws IOException {
    Box all = scene.extent();
    Box sources = scene.sourcesExtent();
    if (measurements <= MAX_CURVES) {
      traceCurves(all);
    }
    List<Chart> closeUps = new ArrayList<>();
    for (SurveySites.Site site : sites.list()) {
      String name = "Site " + (closeUps.size() + 1);
      closeUps.add(chart(site.bounds(), PANEL_PIXELS).title(name, events(site.events())));
    }
    if (closeUps.isEmpty() && !sources.isEmpty() && 5 * span(sources) < span(all)) {
      closeUps.add(chart(sources, PANEL_PIXELS).title("Close-up", "of the regions"));
    }
    Chart map = chart(all, closeUps.isEmpty() ? MAP_PIXELS : PANEL_PIXELS);
    map.title(
        "Where the sources can be",
        (written() > MAX_DRAWN ? "the first " + MAX_DRAWN + " of " : "")
            + events(written())
            + (layout().axes.size() == 3 ? ", seen from above" : ""));
    scene.addLegend(map, statuses);
    Chart profile = layout().axes.size() == 3 ? sideChart(map) : null;
    int width = map.width();
    int height = map.height() + (profile == null ? 0 : profile.height());
    int top = 0;
    for (Chart closeUp : closeUps) {
      top += closeUp.at(map.width(), top).height();
      width = Math.max(width, map.width() + closeUp.width());
    }
    height = Math.max(height, top);
    Surface surface = png ? Surface.png(width, height, 2) : Surface.svg(width, height);
    scene.draw(surface, map);
    for (Chart closeUp : closeUps) {
      scene.draw(surface, closeUp);
    }
    if (profile != null) {
      side.draw(surface, profile);
    }
    surface.write(out);
    out.flush();
  }

  private static String events(long count) {
    return count + (count == 1 ? " event" : " events");
  }

  /** Returns a chart around a box with a margin, on which a metre is as long across as up. */
  private Chart chart(Box box, int pixels) {
    double span = span(box) > 0 ? span(box) : 1;
    double width = 1.12 * Math.max(box.get(0).width() * shrink(box), 0.5 * span);
    double height = 1.12 * Math.max(box.get(1).width(), 0.5 * span);
    boolean geodetic = layout().geodetic;
    Interval across = around(box.get(0), width / shrink(box));
    Interval up = around(box.get(1), height);
    if (geodetic) {
      up = up.intersect(Interval.of(-90, 90));
    }
    double scale = pixels / Math.max(width, height);
    return new Chart(
        new Axis(geodetic ? "longitude (°)" : "x (m)", across.lo(), across.hi()),
        new Axis(geodetic ? "latitude (°)" : "y (m)", up.lo(), up.hi()),
        (int) Math.round(width * scale),
        (int) Math.round(height * scale));
  }

  private Chart sideChart(Chart map) {
    Interval heights = side.extent().get(1);
    Interval up = around(heights, 1.12 * heights.width());
    return map.below(new Axis(layout().axes.get(2) + " (m)", up.lo(), up.hi()), SIDE_PIXELS)
        .title("", "seen from the south; heights have their own scale");
  }

  private static Interval around(Interval side, double length) {
    return Interval.of(side.mid() - length / 2, side.mid() + length / 2);
  }

  /** Returns the longer side, in the units of the vertical axis. */
  private double span(Box box) {
    return Math.max(box.get(0).width() * shrink(box), box.get(1).width());
  }

  /** Degrees of longitude shorten toward the poles. */
  private double shrink(Box box) {
    return layout().geodetic ? Math.max(1e-9, Math.cos(Math.toRadians(box.get(1).mid()))) : 1;
  }
}
