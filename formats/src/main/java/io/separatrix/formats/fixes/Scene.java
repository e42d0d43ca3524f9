package io.separatrix.formats.fixes;

import io.separatrix.formats.picture.Chart;
import io.separatrix.formats.picture.Figure;
import io.separatrix.formats.picture.Marker;
import io.separatrix.formats.picture.Style;
import io.separatrix.formats.picture.Surface;
import io.separatrix.interval.Box;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.Status;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a picture shows, in x and y or in longitude and latitude. */
final class Scene {
  /** A region that is smaller than this on the sheet is drawn as a disc. */
  private static final int TINY_PIXELS = 8;

  private static final int MAX_LABELS = 40;
  private static final Style SENSOR = Style.of(Chart.INK, 0xFFFFFFFF, 1);
  private static final Style TRUTH = Style.line(Chart.INK, 1);

  private record Patch(Status status, List<double[]> rings, Box bounds) {}

  private final List<Patch> patches = new ArrayList<>();
  private final List<Box> truths = new ArrayList<>();
  private final Set<Sensor> sensors = new LinkedHashSet<>();
  private final Map<Status, Integer> statuses = new EnumMap<>(Status.class);

  /** Longitudes are kept within 180° of this one, so that an array stays in one piece. */
  private double meridian;

  void add(Fix fix, @Nullable Position truth) {
    Position first = fix.event().sensors().get(0).position();
    if (sensors.isEmpty() && first.isGeodetic()) {
      meridian = Math.rint(Math.IEEEremainder(first.get(1), 360));
    }
    sensors.addAll(fix.event().sensors());
    statuses.put(fix.status(), statuses.getOrDefault(fix.status(), 0) + 1);
    for (FixRegion region : fix.regions()) {
      patches.add(patch(fix.status(), Footprint.drawn(fix, region, meridian)));
    }
    if (truth != null) {
      truths.add(place(truth));
    }
  }

  /** Returns a box around the sensors and the sources; a point if there are none. */
  Box extent() {
    Box extent = sourcesExtent();
    for (Sensor sensor : sensors) {
      extent = extent.hull(place(sensor.position()));
    }
    return extent.isEmpty() ? Box.point(0, 0) : extent;
  }

  /** Open and incomplete regions may fill their frames, so they count only if there is no other. */
  Box sourcesExtent() {
    Box closed = Box.empty(2);
    Box all = Box.empty(2);
    for (Patch patch : patches) {
      all = all.hull(patch.bounds);
      if (patch.status == Status.LOCATED || patch.status == Status.AMBIGUOUS) {
        closed = closed.hull(patch.bounds);
      }
    }
    Box extent = closed.isEmpty() ? all : closed;
    for (Box truth : truths) {
      extent = extent.hull(truth);
    }
    return extent;
  }

  void addLegend(Chart chart) {
    chart.legend("sensor", Marker.TRIANGLE, SENSOR);
    for (Status status : Status.values()) {
      if (statuses.containsKey(status)) {
        String label = statuses.get(status) + " " + status;
        boolean none = status == Status.INCONSISTENT;
        chart.legend(
            none ? label + " (no region)" : label,
            none ? Marker.LINE : Marker.SQUARE,
            style(status));
      }
    }
    for (Patch patch : patches) {
      if (isTiny(chart, patch)) {
        chart.legend("region too small to draw", Marker.CIRCLE, style(patch.status));
        break;
      }
    }
    if (!truths.isEmpty()) {
      chart.legend("true position", Marker.CROSS, TRUTH);
    }
  }

  void draw(Surface surface, Chart chart) {
    chart.begin(surface);
    Status[] order = Status.values();
    for (int i = order.length - 1; i >= 0; i--) {
      surface.draw(regions(chart, order[i]), style(order[i]));
    }
    Figure crosses = new Figure();
    Set<Long> taken = new HashSet<>();
    for (Box truth : truths) {
      mark(crosses, Marker.CROSS, chart, truth, taken);
    }
    surface.draw(crosses, TRUTH);
    chart.end(surface);
    for (Sensor sensor : sensors) {
      Box place = place(sensor.position());
      String label = sensors.size() <= MAX_LABELS ? sensor.id() : "";
      chart.mark(surface, place.lo(0), place.lo(1), Marker.TRIANGLE, SENSOR, label);
    }
  }

  private Figure regions(Chart chart, Status status) {
    Figure figure = new Figure();
    Set<Long> taken = new HashSet<>();
    for (Patch patch : patches) {
      if (patch.status != status) {
        continue;
      }
      if (isTiny(chart, patch)) {
        mark(figure, Marker.CIRCLE, chart, patch.bounds, taken);
        continue;
      }
      for (double[] ring : patch.rings) {
        // Backward, to turn the way that discs do: where the two overlap they must not cancel.
        figure.moveTo(chart.x(ring[0]), chart.y(ring[1]));
        for (int i = ring.length - 2; i > 0; i -= 2) {
          figure.lineTo(chart.x(ring[i]), chart.y(ring[i + 1]));
        }
        figure.close();
      }
    }
    return figure;
  }

  /** Adds a marker at a box's centre, unless its like is on that pixel already. */
  private static void mark(Figure figure, Marker marker, Chart chart, Box box, Set<Long> taken) {
    double x = chart.x(box.get(0).mid());
    double y = chart.y(box.get(1).mid());
    if (taken.add(((long) x << 32) + (long) y)) {
      marker.addTo(figure, x, y);
    }
  }

  private static boolean isTiny(Chart chart, Patch patch) {
    return chart.x(patch.bounds.hi(0)) - chart.x(patch.bounds.lo(0)) < TINY_PIXELS
        && chart.y(patch.bounds.lo(1)) - chart.y(patch.bounds.hi(1)) < TINY_PIXELS;
  }

  /** The report's colours. */
  private static Style style(Status status) {
    int colour =
        switch (status) {
          case LOCATED -> 0x00805F;
          case AMBIGUOUS -> 0xB86E00;
          case OPEN -> 0x6F52C4;
          case INCONSISTENT -> 0xC8372D;
          case INCOMPLETE -> 0x66727A;
        };
    return Style.of(0x50000000 | colour, 0xFF000000 | colour, 1);
  }

  private static Patch patch(Status status, Outline outline) {
    List<double[]> rings = new ArrayList<>();
    Box bounds = Box.empty(2);
    for (long[] units : outline.simplified(1)) {
      double[] ring = new double[units.length];
      for (int i = 0; i < ring.length; i += 2) {
        ring[i] = outline.value(units[i]);
        ring[i + 1] = outline.value(units[i + 1]);
        bounds = bounds.hull(Box.point(ring[i], ring[i + 1]));
      }
      rings.add(ring);
    }
    return new Patch(status, rings, bounds);
  }

  private Box place(Position position) {
    return position.isGeodetic()
        ? Box.point(meridian + Math.IEEEremainder(position.get(1) - meridian, 360), position.get(0))
        : Box.point(position.get(0), position.get(1));
  }
}
