package io.separatrix.formats.fixes;

import com.google.common.collect.Multiset;
import io.separatrix.formats.picture.Chart;
import io.separatrix.formats.picture.Figure;
import io.separatrix.formats.picture.Marker;
import io.separatrix.formats.picture.Style;
import io.separatrix.formats.picture.Surface;
import io.separatrix.interval.Box;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.Status;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sensors, regions, true positions and lines as seen from one side, in a chart's coordinates. */
final class MapScene {
  /** A region that is smaller than this on the sheet is drawn as a disc. */
  private static final int TINY_PIXELS = 5;

  /** More sensors or true positions than this are drawn small, so as not to hide the regions. */
  private static final int MANY = 40;

  private static final List<Status> BOTTOM_TO_TOP =
      List.of(Status.INCOMPLETE, Status.OPEN, Status.LOCATED, Status.AMBIGUOUS);
  private static final Style SMALL_SENSOR = Style.filled(0xFF8A969C);
  private static final Style SENSOR = Style.of(Chart.INK, 0xFFFFFFFF, 1);
  private static final Style TRACK = Style.line(0xC01F2933, 0.7);
  private static final int CURVE = 0x1F74B8;

  private record Patch(Status status, List<double[]> rings, Box bounds) {}

  private final List<Patch> patches = new ArrayList<>();
  private final List<double[]> truths = new ArrayList<>();
  private final Map<Sensor, double[]> sensors = new LinkedHashMap<>();

  /** Where open regions leave their frames, each with a point that it comes from. */
  final List<double[]> exits = new ArrayList<>();

  final List<double[]> trackSteps = new ArrayList<>();
  final List<CurveTracer.Band> bands = new ArrayList<>();

  void addSensor(Sensor sensor, double[] at) {
    sensors.put(sensor, at);
  }

  void addTruth(double[] at) {
    truths.add(at);
  }

  /** Adds an outline whose first coordinates are so many times those of the chart. */
  void addRegion(Status status, GridOutline outline, double stretch) {
    List<double[]> rings = new ArrayList<>();
    Box bounds = Box.empty(2);
    for (long[] units : outline.simplified(1)) {
      // Backward, to turn the way that discs do: where the two overlap they must not cancel.
      double[] ring = new double[units.length];
      for (int i = 0; i < ring.length; i += 2) {
        ring[i] = outline.value(units[ring.length - 2 - i]) / stretch;
        ring[i + 1] = outline.value(units[ring.length - 1 - i]);
        bounds = bounds.hull(Box.point(ring[i], ring[i + 1]));
      }
      rings.add(ring);
    }
    patches.add(new Patch(status, rings, bounds));
  }

  /** Returns a box around the sensors and the sources; a point if there are none. */
  Box extent() {
    Box extent = sourcesExtent();
    for (double[] sensor : sensors.values()) {
      extent = extent.hull(Box.point(sensor));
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
    for (double[] truth : truths) {
      extent = extent.hull(Box.point(truth));
    }
    return extent;
  }

  void addLegend(Chart chart, Multiset<Status> counts) {
    chart.legend("sensor", Marker.TRIANGLE, sensors.size() > MANY ? SMALL_SENSOR : SENSOR);
    for (Status status : Status.values()) {
      String label = counts.count(status) + " " + status;
      if (counts.count(status) > 0) {
        switch (status) {
          case INCONSISTENT -> chart.legend(label + " (no region)", Marker.LINE, Style.filled(0));
          case OPEN -> chart.legend(label + " (may go on)", Marker.SQUARE, style(status));
          default -> chart.legend(label, Marker.SQUARE, style(status));
        }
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
    if (!trackSteps.isEmpty()) {
      chart.legend("line through the centres", Marker.LINE, TRACK);
    }
    if (!bands.isEmpty()) {
      chart.legend("measurement and its error", Marker.LINE, curveStyle(false));
    }
    if (bands.stream().anyMatch(CurveTracer.Band::suspect)) {
      chart.legend("a suspect's", Marker.LINE, curveStyle(true));
    }
  }

  void draw(Surface surface, Chart chart) {
    chart.begin(surface);
    for (CurveTracer.Band band : bands) {
      Style line = curveStyle(band.suspect());
      int tint = Math.min(0x20, 0x80 / bands.size()) << 24 | (line.stroke() & 0xFFFFFF);
      surface.draw(addLines(new Figure(), chart, band.rings(), true), Style.filled(tint));
      surface.draw(addLines(new Figure(), chart, band.lines(), false), line);
    }
    if (sensors.size() > MANY) {
      Figure small = new Figure();
      for (double[] at : sensors.values()) {
        small.polygon(chart.x(at[0]), chart.y(at[1]), 4, 3);
      }
      surface.draw(small, SMALL_SENSOR);
    }
    for (Status status : BOTTOM_TO_TOP) {
      surface.draw(regions(chart, status), style(status));
    }
    surface.draw(arrows(chart), Style.line(0xFF000000 | colour(Status.OPEN), 1.5));
    surface.draw(addLines(new Figure(), chart, trackSteps, false), TRACK);
    surface.draw(truths(chart), truthStyle());
    chart.end(surface);
    if (sensors.size() <= MANY) {
      for (Map.Entry<Sensor, double[]> sensor : sensors.entrySet()) {
        double[] at = sensor.getValue();
        String name = sensor.getKey().id();
        chart.mark(
            surface, at[0], at[1], Marker.TRIANGLE, SENSOR, hasRoom(name, at, chart) ? name : "");
      }
    }
  }

  /** Tells whether a name, which runs to the right, is clear of the other sensors and theirs. */
  private boolean hasRoom(String name, double[] at, Chart chart) {
    for (double[] other : sensors.values()) {
      double right = chart.x(other[0]) - chart.x(at[0]);
      double down = chart.y(other[1]) - chart.y(at[1]);
      boolean follows = right > 0 || (right == 0 && down > 0);
      if (follows && right < 14 + 7 * name.length() && Math.abs(down) < 13) {
        return false;
      }
    }
    return true;
  }

  private Figure truths(Chart chart) {
    Figure figure = new Figure();
    Set<Long> taken = new HashSet<>();
    for (double[] truth : truths) {
      double x = chart.x(truth[0]);
      double y = chart.y(truth[1]);
      if (!taken.add(pixel(x, y))) {
        continue;
      }
      if (truths.size() > MANY) {
        figure.circle(x, y, 1.2);
      } else {
        Marker.CROSS.addTo(figure, x, y);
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
      double x = chart.x(patch.bounds.get(0).mid());
      double y = chart.y(patch.bounds.get(1).mid());
      if (patch.status == status && !isTiny(chart, patch)) {
        addLines(figure, chart, patch.rings, true);
      } else if (patch.status == status && taken.add(pixel(x, y))) {
        figure.circle(x, y, 4);
      }
    }
    return figure;
  }

  private Figure arrows(Chart chart) {
    Figure figure = new Figure();
    for (double[] exit : exits) {
      double x = chart.x(exit[0]);
      double y = chart.y(exit[1]);
      figure.arrow(x, y, x - chart.x(exit[2]), y - chart.y(exit[3]));
    }
    return figure;
  }

  private static Figure addLines(Figure figure, Chart chart, List<double[]> lines, boolean closed) {
    for (double[] line : lines) {
      figure.moveTo(chart.x(line[0]), chart.y(line[1]));
      for (int i = 2; i < line.length; i += 2) {
        figure.lineTo(chart.x(line[i]), chart.y(line[i + 1]));
      }
      if (closed) {
        figure.close();
      }
    }
    return figure;
  }

  /** One marker of a kind is enough on a pixel. */
  private static long pixel(double x, double y) {
    return ((long) x << 32) + (long) y;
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
    int colour = colour(status);
    return status == Status.OPEN
        ? Style.of(0xA0000000 | colour, 0xFF000000 | colour, 1).withDashes().withHatching()
        : Style.of(0x50000000 | colour, 0xFF000000 | colour, 1);
  }

  private static Style curveStyle(boolean suspect) {
    return Style.line(0xC0000000 | (suspect ? colour(Status.INCONSISTENT) : CURVE), 1);
  }
}
