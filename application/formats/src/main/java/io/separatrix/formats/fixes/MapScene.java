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
final class MapScene {
  /** A region that is smaller than this on the sheet is drawn as a disc. */
  private static final int TINY_PIXELS = 5;

  /** More sensors or true positions than this are drawn small, so as not to hide the regions. */
  private static final int MANY = 40;

  private static final List<Status> BOTTOM_TO_TOP =
      List.of(Status.INCOMPLETE, Status.OPEN, Status.LOCATED, Status.AMBIGUOUS);
  private static final Style SMALL_SENSOR = Style.filled(0xFF8A969C);
  private static final Style SENSOR = Style.of(Chart.INK, 0xFFFFFFFF, 1);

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
      patches.add(patch(fix.status(), RegionFootprint.drawn(fix, region, meridian).fromAbove()));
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
    chart.legend("sensor", Marker.TRIANGLE, sensors.size() > MANY ? SMALL_SENSOR : SENSOR);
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
      chart.legend("true position", truths.size() > MANY ? Marker.DOT : Marker.CROSS, truthStyle());
    }
  }

  void draw(Surface surface, Chart chart) {
    chart.begin(surface);
    List<double[]> places = new ArrayList<>();
    Figure small = new Figure();
    for (Sensor sensor : sensors) {
      double[] at = pixel(chart, place(sensor.position()));
      places.add(at);
      small.polygon(at[0], at[1], 4, 3);
    }
    if (sensors.size() > MANY) {
      surface.draw(small, SMALL_SENSOR);
    }
    for (Status status : BOTTOM_TO_TOP) {
      surface.draw(regions(chart, status), style(status));
    }
    surface.draw(truths(chart), truthStyle());
    chart.end(surface);
    if (sensors.size() <= MANY) {
      for (Sensor sensor : sensors) {
        Box place = place(sensor.position());
        String label = hasRoom(sensor.id(), pixel(chart, place), places) ? sensor.id() : "";
        chart.mark(surface, place.lo(0), place.lo(1), Marker.TRIANGLE, SENSOR, label);
      }
    }
  }

  /** Tells whether a name, which runs to the right, is clear of the other sensors and theirs. */
  private static boolean hasRoom(String name, double[] at, List<double[]> sensors) {
    for (double[] other : sensors) {
      if (other[0] > at[0]
          && other[0] < at[0] + 14 + 7 * name.length()
          && Math.abs(other[1] - at[1]) < 13) {
        return false;
      }
    }
    return true;
  }

  private Figure truths(Chart chart) {
    Figure figure = new Figure();
    Set<Long> taken = new HashSet<>();
    for (Box truth : truths) {
      double[] at = pixel(chart, truth);
      if (!taken.add(key(at))) {
        continue;
      }
      if (truths.size() > MANY) {
        figure.circle(at[0], at[1], 1.2);
      } else {
        Marker.CROSS.addTo(figure, at[0], at[1]);
      }
    }
    return figure;
  }

  private Style truthStyle() {
    return truths.size() > MANY ? Style.filled(Chart.INK) : Style.line(Chart.INK, 1);
  }

  private Figure regions(Chart chart, Status status) {
    Figure figure = new Figure();
    Set<Long> taken = new HashSet<>();
    for (Patch patch : patches) {
      if (patch.status != status) {
        continue;
      }
      if (isTiny(chart, patch)) {
        double[] at = pixel(chart, patch.bounds);
        if (taken.add(key(at))) {
          figure.circle(at[0], at[1], 4);
        }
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

  private static double[] pixel(Chart chart, Box box) {
    return new double[] {chart.x(box.get(0).mid()), chart.y(box.get(1).mid())};
  }

  /** One marker of a kind is enough on a pixel. */
  private static long key(double[] pixel) {
    return ((long) pixel[0] << 32) + (long) pixel[1];
  }

  private static boolean isTiny(Chart chart, Patch patch) {
    return chart.x(patch.bounds.hi(0)) - chart.x(patch.bounds.lo(0)) < TINY_PIXELS
        && chart.y(patch.bounds.lo(1)) - chart.y(patch.bounds.hi(1)) < TINY_PIXELS;
  }

  /** The report's colours, as 0xRRGGBB. */
  static int colour(Status status) {
    return switch (status) {
      case LOCATED -> 0x00805F;
      case AMBIGUOUS -> 0xB86E00;
      case OPEN -> 0x6F52C4;
      case INCONSISTENT -> 0xC8372D;
      case INCOMPLETE -> 0x66727A;
    };
  }

  private static Style style(Status status) {
    return Style.of(0x50000000 | colour(status), 0xFF000000 | colour(status), 1);
  }

  private static Patch patch(Status status, GridOutline outline) {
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
