package io.separatrix.formats.paving;

import io.separatrix.contractors.Verdict;
import io.separatrix.formats.picture.Axis;
import io.separatrix.formats.picture.Chart;
import io.separatrix.formats.picture.Figure;
import io.separatrix.formats.picture.Marker;
import io.separatrix.formats.picture.Style;
import io.separatrix.formats.picture.Surface;
import io.separatrix.formats.text.Summaries;
import io.separatrix.interval.Box;
import io.separatrix.paver.BoxSink;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Draws the boxes that it is fed, with axes and a legend. Its memory and its files stay small with
 * any number of boxes, and one thinner than a pixel still shows. It is for one thread.
 *
 * <p>One variable gives a strip. More than two give a projection, in which a point is inside if an
 * inside box lies over it, and outside if only outside boxes do.
 *
 * <pre>{@code
 * PavingPicture picture = PavingPicture.of(paving.frame(), List.of("x", "y"));
 * paving.forEach(picture);
 * picture.writePng(out);
 * }</pre>
 */
public final class PavingPicture implements BoxSink {
  private static final int SIZE = 560;
  private static final int STRIP_HEIGHT = 56;
  private static final int DOTS_PER_PIXEL = 2;
  private static final Style MARK = Style.of(Chart.INK, 0xFFFFFFFF, 1);

  private record Mark(String label, double x, double y) {}

  private final Box frame;
  private final VariableNames variables;
  private final int across;

  /** The vertical axis, or -1 in a strip. */
  private final int up;

  private final Chart chart;
  private final Map<Verdict, PixelTiles> tiles = new EnumMap<>(Verdict.class);
  private final List<Mark> marks = new ArrayList<>();

  private PavingPicture(Box frame, VariableNames variables, int across, int up) {
    variables.requireAxesOf(frame);
    if (frame.isEmpty() || !frame.isBounded()) {
      throw new IllegalArgumentException("cannot draw the frame " + frame);
    }
    this.frame = frame;
    this.variables = variables;
    this.across = across;
    this.up = up;
    chart =
        up < 0
            ? new Chart(axis(across), new Axis("", 0, 1), SIZE, STRIP_HEIGHT)
            : Chart.toScale(axis(across), axis(up), SIZE);
    for (Verdict verdict : Verdict.values()) {
      boolean doubtful = verdict == Verdict.UNDECIDED;
      tiles.put(
          verdict, new PixelTiles(chart.plotWidth(), chart.plotHeight(), isProjection(), doubtful));
      chart.legend(Summaries.word(verdict), Marker.SQUARE, style(verdict));
    }
  }

  /**
   * Starts a picture of the first two variables, or of the only one.
   *
   * @throws IllegalArgumentException if the frame is empty or unbounded, or the variables are not
   *     different names, one for each of its sides
   */
  public static PavingPicture of(Box frame, List<String> variables) {
    return new PavingPicture(frame, new VariableNames(variables), 0, variables.size() > 1 ? 1 : -1);
  }

  /**
   * Starts a picture of two chosen variables.
   *
   * @throws IllegalArgumentException also if they are the same, or not among the variables
   */
  public static PavingPicture of(
      Box frame, List<String> variables, String horizontal, String vertical) {
    if (horizontal.equals(vertical)) {
      throw new IllegalArgumentException("both axes would show '" + vertical + "'");
    }
    VariableNames names = new VariableNames(variables);
    return new PavingPicture(frame, names, names.axis(horizontal), names.axis(vertical));
  }

  /** Sets the two lines above the plot. Either may be empty; a long one is cut short. */
  public PavingPicture title(String title, String subtitle) {
    chart.title(title, subtitle);
    return this;
  }

  /**
   * Marks a point such as a sensor, with a label that may be empty. It shows only within the plot.
   *
   * @throws IllegalArgumentException unless it has a coordinate for each variable
   */
  public PavingPicture mark(String label, double... point) {
    if (point.length != frame.dimension()) {
      throw new IllegalArgumentException(
          "a point needs a coordinate for each of "
              + variables.names()
              + ", but has "
              + point.length);
    }
    marks.add(new Mark(label, point[across], up < 0 ? 0.5 : point[up]));
    return this;
  }

  /** Takes a box. Whatever part of the frame gets none is drawn as outside. */
  @Override
  public void accept(Verdict verdict, Box box) {
    variables.requireAxesOf(box);
    if (box.intersects(frame) && !(verdict == Verdict.OUTSIDE && isProjection())) {
      tiles(verdict)
          .add(
              chart.x(box.lo(across)) - chart.left(),
              top(box) - chart.top(),
              chart.x(box.hi(across)) - chart.left(),
              bottom(box) - chart.top());
    }
  }

  /** Writes the picture as SVG, and leaves the stream open. */
  public void writeSvg(OutputStream out) throws IOException {
    writeSvg(List.of(this), 1, out);
  }

  /**
   * Writes pictures side by side as one SVG, so many to a row.
   *
   * @throws IllegalArgumentException if there is no picture or no column
   */
  public static void writeSvg(List<PavingPicture> pictures, int columns, OutputStream out)
      throws IOException {
    sheet(pictures, columns, false).write(out);
  }

  /** Writes the picture as PNG, and leaves the stream open. It needs no display and no fonts. */
  public void writePng(OutputStream out) throws IOException {
    writePng(List.of(this), 1, out);
  }

  /**
   * Writes pictures side by side as one PNG, so many to a row.
   *
   * @throws IllegalArgumentException if there is no picture or no column
   */
  public static void writePng(List<PavingPicture> pictures, int columns, OutputStream out)
      throws IOException {
    sheet(pictures, columns, true).write(out);
  }

  private static Surface sheet(List<PavingPicture> pictures, int columns, boolean png) {
    if (pictures.isEmpty() || columns < 1) {
      throw new IllegalArgumentException(
          "cannot lay out " + pictures.size() + " pictures in " + columns + " columns");
    }
    int cellWidth = 0;
    int cellHeight = 0;
    for (PavingPicture picture : pictures) {
      cellWidth = Math.max(cellWidth, picture.chart.width());
      cellHeight = Math.max(cellHeight, picture.chart.height());
    }
    int width = cellWidth * Math.min(columns, pictures.size());
    int height = cellHeight * ((pictures.size() - 1) / columns + 1);
    Surface surface =
        png
            ? Surface.png(width, height, pictures.size() == 1 ? DOTS_PER_PIXEL : 1)
            : Surface.svg(width, height);
    for (int i = 0; i < pictures.size(); i++) {
      pictures.get(i).chart.at(cellWidth * (i % columns), cellHeight * (i / columns));
      pictures.get(i).draw(surface);
    }
    return surface;
  }

  private void draw(Surface surface) {
    chart.begin(surface);
    surface.draw(
        new Figure()
            .rectangle(
                chart.x(frame.lo(across)), top(frame), chart.x(frame.hi(across)), bottom(frame)),
        Style.filled(style(Verdict.OUTSIDE).fill()).withCrispEdges());
    surface.draw(
        tiles(Verdict.OUTSIDE).outlined(chart.left(), chart.top()),
        Style.line(style(Verdict.OUTSIDE).stroke(), style(Verdict.OUTSIDE).width()));
    // Doubt goes on top in a plane; in a projection, one inside box settles its whole shadow.
    draw(surface, isProjection() ? Verdict.UNDECIDED : Verdict.INSIDE);
    draw(surface, isProjection() ? Verdict.INSIDE : Verdict.UNDECIDED);
    chart.end(surface);
    for (Mark mark : marks) {
      chart.mark(surface, mark.x, mark.y, Marker.TRIANGLE, MARK, mark.label);
    }
  }

  private void draw(Surface surface, Verdict verdict) {
    Style style = style(verdict);
    surface.draw(
        tiles(verdict).coloured(chart.left(), chart.top()),
        Style.filled(
                verdict == Verdict.UNDECIDED && !isProjection() ? style.stroke() : style.fill())
            .withCrispEdges());
    surface.draw(tiles(verdict).outlined(chart.left(), chart.top()), style);
  }

  private static Style style(Verdict verdict) {
    return switch (verdict) {
      case INSIDE -> Style.of(0xFF6FB1E4, 0xFF2C6FAD, 0.5);
      case OUTSIDE -> Style.of(0xFFF5F7FA, 0xFFBFC9D4, 0.5);
      case UNDECIDED -> Style.of(0xFFFFC247, 0xFFE07B00, 0.75);
    };
  }

  private PixelTiles tiles(Verdict verdict) {
    return Objects.requireNonNull(tiles.get(verdict));
  }

  private boolean isProjection() {
    return frame.dimension() > 2;
  }

  private Axis axis(int index) {
    return new Axis(variables.names().get(index), frame.lo(index), frame.hi(index));
  }

  private double top(Box box) {
    return chart.y(up < 0 ? 1 : box.hi(up));
  }

  private double bottom(Box box) {
    return chart.y(up < 0 ? 0 : box.lo(up));
  }
}
