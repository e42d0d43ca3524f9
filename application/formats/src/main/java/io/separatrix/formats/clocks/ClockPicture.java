package io.separatrix.formats.clocks;

import io.separatrix.formats.picture.Axis;
import io.separatrix.formats.picture.Chart;
import io.separatrix.formats.picture.Figure;
import io.separatrix.formats.picture.Marker;
import io.separatrix.formats.picture.Style;
import io.separatrix.formats.picture.Surface;
import io.separatrix.formats.text.Numbers;
import io.separatrix.tracking.clocks.ClockRow;
import io.separatrix.tracking.clocks.ReceiverReport;
import io.separatrix.tracking.clocks.ReceiverReport.Residual;
import io.separatrix.tracking.clocks.Synchronization;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Two charts for each receiver: its offset with the bounds, and the residuals of its detections, in
 * a colour for each beacon. The offset is drawn less a straight line, whose drift would hide all
 * else.
 *
 * @since 0.2
 */
public final class ClockPicture {
  private static final int MOST_RECEIVERS = 200;
  private static final int MOST_POINTS = 400;
  private static final int PLOT_WIDTH = 330;
  private static final int PLOT_HEIGHT = 120;
  private static final int CELL_WIDTH = 430;
  private static final int CELL_HEIGHT = 224;
  private static final int HEADING = 40;
  private static final int MOST_IN_ONE_COLUMN = 6;
  private static final int MOST_ROWS_IN_FINE_DOTS = 12;
  private static final Style BAND = Style.filled(0x400072B2);
  private static final Style FIT = Style.line(0xFF0072B2, 1.2);
  private static final Style SET_ASIDE = Style.line(0xFFC81E1E, 1);
  private static final List<Integer> BEACON_COLOURS =
      List.of(0xC00072B2, 0xC0E69F00, 0xC0009E73, 0xC0CC79A7, 0xC056B4E9, 0xC0555555);

  private final Synchronization result;
  private final Surface surface;
  private final double start;
  private final Axis hours;

  private ClockPicture(Synchronization result, Surface surface) {
    this.result = result;
    this.surface = surface;
    DoubleSummaryStatistics times =
        result.receivers().stream()
            .flatMap(report -> report.residuals().stream())
            .mapToDouble(Residual::time)
            .summaryStatistics();
    start = times.getMin();
    hours = new Axis("hours from the first ping", 0, (times.getMax() - start) / 3600);
  }

  /**
   * Writes SVG or PNG of the first 200 receivers that heard a beacon, and leaves the stream open.
   */
  public static void write(Synchronization result, boolean png, OutputStream out)
      throws IOException {
    List<ReceiverReport> all =
        result.receivers().stream().filter(report -> report.detections() > 0).toList();
    int count = Math.min(MOST_RECEIVERS, all.size());
    int columns = count > MOST_IN_ONE_COLUMN ? 2 : 1;
    int rows = (count + columns - 1) / columns;
    int width = 2 * CELL_WIDTH * columns;
    int height = HEADING + CELL_HEIGHT * rows;
    Surface surface =
        png
            ? Surface.png(width, height, rows > MOST_ROWS_IN_FINE_DOTS ? 1 : 2)
            : Surface.svg(width, height);
    String heading =
        "Clocks of %s%d receivers. Shaded: proved bounds. Dots: a colour for each beacon. Crosses: set aside."
            .formatted(count < all.size() ? "the first " : "", count);
    surface.text(heading, 20, 28, 13, Surface.Anchor.START, Chart.INK);
    ClockPicture picture = new ClockPicture(result, surface);
    Map<String, List<ClockRow>> clocks =
        result.clocks().rows().stream().collect(Collectors.groupingBy(ClockRow::sensor));
    for (int i = 0; i < count; i++) {
      ReceiverReport report = all.get(i);
      int x = 2 * CELL_WIDTH * (i % columns);
      int y = HEADING + CELL_HEIGHT * (i / columns);
      picture.drawOffsets(report, clocks.getOrDefault(report.sensor(), List.of()), x, y);
      picture.drawResiduals(report, x + CELL_WIDTH, y);
    }
    surface.write(out);
    out.flush();
  }

  /** A row in hours and in milliseconds from the line between the ends of its period. */
  private record Point(double hour, double lo, double estimate, double hi) {}

  private void drawOffsets(ReceiverReport report, List<ClockRow> rows, int x, int y) {
    List<List<Point>> periods = new ArrayList<>();
    String subtitle = "not synchronised";
    int from = 0;
    for (int to = 0; to <= rows.size(); to++) {
      if (to == rows.size() || rows.get(to).isBreak()) {
        if (to > from) {
          List<ClockRow> period = rows.subList(from, to);
          subtitle = periods.isEmpty() ? trend(period) : subtitle;
          periods.add(points(period));
        }
        from = to + 1;
      }
    }
    subtitle += periods.size() > 1 ? ", then reset" : "";
    boolean reference = report.sensor().equals(result.reference());
    List<Point> all = periods.stream().flatMap(List::stream).toList();
    double reach = roundUp(all.stream().mapToDouble(one -> Math.max(-one.lo(), one.hi())));
    Chart chart =
        chart("less its trend (ms)", reach, x, y)
            .title(report.sensor(), reference ? "the reference" : subtitle);
    chart.begin(surface);
    for (List<Point> points : periods) {
      Figure band = line(chart, points, Point::hi);
      for (int i = points.size() - 1; i >= 0; i--) {
        band.lineTo(chart.x(points.get(i).hour()), chart.y(points.get(i).lo()));
      }
      surface.draw(band.close(), BAND);
      surface.draw(line(chart, points, Point::estimate), FIT);
    }
    chart.end(surface);
  }

  private static String trend(List<ClockRow> period) {
    return "offset %s s, rate %s ppm"
        .formatted(
            Numbers.nearest(period.get(0).offset(), 6), Numbers.nearest(rate(period) * 1e6, 3));
  }

  private static double rate(List<ClockRow> period) {
    ClockRow first = period.get(0);
    ClockRow last = period.get(period.size() - 1);
    double span = last.time().subtract(first.time()).doubleValue();
    return span > 0 ? (last.offset() - first.offset()) / span : 0;
  }

  private List<Point> points(List<ClockRow> period) {
    double rate = rate(period);
    double first = period.get(0).time().doubleValue();
    List<Point> points = new ArrayList<>();
    for (ClockRow row : thinned(period)) {
      double time = row.time().doubleValue();
      double line = period.get(0).offset() + rate * (time - first);
      points.add(
          new Point(
              (time - start) / 3600,
              1000 * (row.bounds().lo() - line),
              1000 * (row.offset() - line),
              1000 * (row.bounds().hi() - line)));
    }
    return points;
  }

  private static Figure line(Chart chart, List<Point> points, ToDoubleFunction<Point> value) {
    Point first = points.get(0);
    Figure line = new Figure().moveTo(chart.x(first.hour()), chart.y(value.applyAsDouble(first)));
    points.forEach(
        point -> line.lineTo(chart.x(point.hour()), chart.y(value.applyAsDouble(point))));
    return line;
  }

  private void drawResiduals(ReceiverReport report, int x, int y) {
    List<Residual> used = report.residuals().stream().filter(Residual::used).toList();
    List<Residual> aside = report.residuals().stream().filter(one -> !one.used()).toList();
    double reach =
        roundUp(
            (used.isEmpty() ? aside : used)
                .stream().mapToDouble(one -> 1000 * Math.abs(one.seconds())));
    String counts = used.size() + " used, " + aside.size() + " set aside";
    Chart chart =
        chart("residual (ms)", reach, x, y)
            .title(report.misplacement().isPresent() ? "position looks wrong" : " ", counts);
    chart.begin(surface);
    Map<String, List<Residual>> byBeacon =
        thinned(used).stream().collect(Collectors.groupingBy(Residual::beacon));
    List<String> names = byBeacon.keySet().stream().sorted().toList();
    for (int i = 0; i < names.size(); i++) {
      Figure dots = new Figure();
      for (Residual one : byBeacon.getOrDefault(names.get(i), List.of())) {
        dots.polygon(chart.x((one.time() - start) / 3600), chart.y(1000 * one.seconds()), 2, 4);
      }
      surface.draw(dots, Style.filled(BEACON_COLOURS.get(i % BEACON_COLOURS.size())));
    }
    Figure crosses = new Figure();
    for (Residual one : thinned(aside)) {
      double shown = Math.max(-0.9 * reach, Math.min(0.9 * reach, 1000 * one.seconds()));
      Marker.CROSS.addTo(crosses, chart.x((one.time() - start) / 3600), chart.y(shown));
    }
    surface.draw(crosses, SET_ASIDE);
    chart.end(surface);
  }

  /** Returns 1, 2 or 5 times a power of ten, so that the ends of an axis get ticks. */
  private static double roundUp(DoubleStream sizes) {
    double size = sizes.filter(one -> one > 0).max().orElse(1);
    int exponent = (int) Math.floor(Math.log10(size));
    double digit = size / Math.pow(10, exponent);
    return BigDecimal.valueOf(digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10, -exponent)
        .doubleValue();
  }

  private Chart chart(String name, double reach, int x, int y) {
    return new Chart(hours, new Axis(name, -reach, reach), PLOT_WIDTH, PLOT_HEIGHT).at(x, y);
  }

  private static <T> List<T> thinned(List<T> all) {
    return all.size() <= MOST_POINTS
        ? all
        : IntStream.range(0, MOST_POINTS)
            .mapToObj(i -> all.get((int) ((all.size() - 1L) * i / (MOST_POINTS - 1))))
            .toList();
  }
}
