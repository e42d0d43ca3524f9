package io.separatrix.formats.picture;

import io.separatrix.formats.picture.Axis.Tick;
import io.separatrix.formats.picture.Surface.Anchor;
import java.util.ArrayList;
import java.util.List;

/**
 * A plot with axes, a title and a legend. Give it its legend, make a surface of its size, call
 * {@link #begin}, draw at the pixels that {@link #x} and {@link #y} give, and call {@link #end}.
 */
public final class Chart {
  /** The colour of text and axes. */
  public static final int INK = 0xFF1F2933;

  private static final int FAINT_INK = 0xFF52606D;
  private static final int TEXT = 12;
  private static final int TITLE = 15;
  private static final int ROW = 20;
  private static final int MIN_WIDTH = 380;

  /** A generous width of a character, in font sizes: an SVG cannot know its viewer's fonts. */
  private static final double CHARACTER = 0.58;

  private record Entry(String label, Marker marker, Style style) {}

  private final Axis horizontal;
  private final Axis vertical;
  private final int plotWidth;
  private final int plotHeight;
  private final List<Tick> xTicks;
  private final List<Tick> yTicks;
  private int leftMargin;
  private final List<Entry> legend = new ArrayList<>();
  private String title = "";
  private String subtitle = "";
  private int originX;
  private int originY;

  /** Makes a chart whose plot has this size in pixels. */
  public Chart(Axis horizontal, Axis vertical, int plotWidth, int plotHeight) {
    this.horizontal = horizontal;
    this.vertical = vertical;
    this.plotWidth = plotWidth;
    this.plotHeight = plotHeight;
    int labelWidth = widest(horizontal.ticks(10));
    xTicks = horizontal.ticks(Math.max(2, plotWidth / Math.max(50, labelWidth + 16)));
    yTicks = vertical.ticks(Math.max(2, plotHeight / 50));
    leftMargin = Math.max(38 + widest(yTicks), widest(xTicks) / 2 + 4);
  }

  /**
   * Makes a chart whose plot's longer side has {@code size} pixels. Both axes have the same scale,
   * unless one is over four times as long as the other: widen the shorter first, for a map.
   */
  public static Chart toScale(Axis horizontal, Axis vertical, int size) {
    double aspect = vertical.radius() / horizontal.radius();
    if (aspect < 0.25 || aspect > 4) {
      aspect = 0.75;
    }
    return new Chart(
        horizontal,
        vertical,
        (int) Math.round(size / Math.max(1, aspect)),
        (int) Math.round(size * Math.min(1, aspect)));
  }

  /**
   * Returns a chart under this one and its legend, with the same horizontal axis. This one may move
   * right to line up with it.
   */
  public Chart below(Axis up, int height) {
    Chart chart = new Chart(horizontal, up, plotWidth, height);
    leftMargin = Math.max(leftMargin, chart.leftMargin);
    chart.leftMargin = leftMargin;
    return chart.at(originX, originY + height());
  }

  /** Sets the two lines above the plot. Either may be empty; a long one is cut short. */
  public Chart title(String first, String second) {
    title = first;
    subtitle = second;
    return this;
  }

  /** Adds an entry to the legend below the plot. */
  public Chart legend(String label, Marker marker, Style style) {
    legend.add(new Entry(label, marker, style));
    return this;
  }

  /** Moves the chart's top left corner, for a sheet with several. */
  public Chart at(int x, int y) {
    originX = x;
    originY = y;
    return this;
  }

  /** Returns the width in pixels, margins included. */
  public int width() {
    return Math.max(MIN_WIDTH, leftMargin + plotWidth + Math.max(20, widest(xTicks) / 2 + 4));
  }

  /** Returns the height in pixels, with the title and the legend as they stand. */
  public int height() {
    return topMargin() + plotHeight + 50 + ROW * legendRows().size();
  }

  /** Returns the plot's width in pixels. */
  public int plotWidth() {
    return plotWidth;
  }

  /** Returns the plot's height in pixels. */
  public int plotHeight() {
    return plotHeight;
  }

  /** Returns the pixel of the plot's left side. */
  public int left() {
    return originX + leftMargin;
  }

  /** Returns the pixel of the plot's top. */
  public int top() {
    return originY + topMargin();
  }

  /** Returns the pixel of a value of the horizontal axis. */
  public double x(double value) {
    return left() + plotWidth * horizontal.fraction(value);
  }

  /** Returns the pixel of a value of the vertical axis. */
  public double y(double value) {
    return top() + plotHeight * (1 - vertical.fraction(value));
  }

  /** Clips what follows to the plot. */
  public void begin(Surface surface) {
    surface.clip(left(), top(), plotWidth, plotHeight);
  }

  /** Ends the clip, and draws everything around the plot. */
  public void end(Surface surface) {
    surface.unclip();
    drawAxes(surface);
    int room = width() - leftMargin - 8;
    if (!title.isEmpty()) {
      surface.text(cut(title, TITLE, room), left(), originY + 26, TITLE, Anchor.START, INK);
    }
    if (!subtitle.isEmpty()) {
      surface.text(cut(subtitle, TEXT, room), left(), top() - 10, TEXT, Anchor.START, FAINT_INK);
    }
    int y = top() + plotHeight + 54;
    for (List<Entry> row : legendRows()) {
      int x = left();
      for (Entry entry : row) {
        surface.draw(entry.marker.addTo(new Figure(), x + 6, y), entry.style);
        surface.text(cut(entry.label, TEXT, room - 18), x + 18, y + 4, TEXT, Anchor.START, INK);
        x += entryWidth(entry);
      }
      y += ROW;
    }
  }

  /** Marks a point, if it lies in the plot, with a label that may be empty. Call it after end. */
  public void mark(Surface surface, double x, double y, Marker marker, Style style, String label) {
    if (!(x >= horizontal.lo()
        && x <= horizontal.hi()
        && y >= vertical.lo()
        && y <= vertical.hi())) {
      return;
    }
    surface.draw(marker.addTo(new Figure(), x(x), y(y)), style);
    if (!label.isEmpty()) {
      String text = cut(label, TEXT, plotWidth / 2);
      boolean fits = x(x) + 9 + textWidth(text) <= left() + plotWidth;
      double baseline = Math.max(y(y) - 5, top() + TEXT + 2);
      surface.text(
          text, x(x) + (fits ? 9 : -9), baseline, TEXT, fits ? Anchor.START : Anchor.END, INK);
    }
  }

  private void drawAxes(Surface surface) {
    int bottom = top() + plotHeight;
    Figure lines = new Figure().rectangle(left(), top(), left() + plotWidth, bottom);
    for (Tick tick : xTicks) {
      double x = x(tick.value());
      lines.moveTo(x, bottom).lineTo(x, bottom + 4);
      surface.text(tick.label(), x, bottom + 18, TEXT, Anchor.MIDDLE, FAINT_INK);
    }
    for (Tick tick : yTicks) {
      double y = y(tick.value());
      lines.moveTo(left() - 4, y).lineTo(left(), y);
      surface.text(tick.label(), left() - 8, y + 4, TEXT, Anchor.END, FAINT_INK);
    }
    surface.draw(lines, Style.line(FAINT_INK, 1));
    surface.text(
        horizontal.name(), left() + plotWidth / 2.0, bottom + 36, TEXT + 1, Anchor.MIDDLE, INK);
    surface.text(
        vertical.name(), originX + 20, top() + plotHeight / 2.0, TEXT + 1, Anchor.UPWARD, INK);
  }

  private List<List<Entry>> legendRows() {
    List<List<Entry>> rows = new ArrayList<>();
    int free = 0;
    for (Entry entry : legend) {
      if (entryWidth(entry) - 12 > free) {
        rows.add(new ArrayList<>());
        free = width() - leftMargin;
      }
      rows.get(rows.size() - 1).add(entry);
      free -= entryWidth(entry);
    }
    return rows;
  }

  private int topMargin() {
    return 16 + (title.isEmpty() ? 0 : 22) + (subtitle.isEmpty() ? 0 : 16);
  }

  private static int entryWidth(Entry entry) {
    return 32 + textWidth(entry.label);
  }

  private static int widest(List<Tick> ticks) {
    int widest = 0;
    for (Tick tick : ticks) {
      widest = Math.max(widest, textWidth(tick.label()));
    }
    return widest;
  }

  private static int textWidth(String text) {
    return (int) Math.ceil(CHARACTER * TEXT * text.length());
  }

  private static String cut(String text, int size, int pixels) {
    int fitting = Math.max(4, (int) (pixels / (CHARACTER * size)));
    return text.codePointCount(0, text.length()) <= fitting
        ? text
        : text.substring(0, text.offsetByCodePoints(0, fitting - 3)) + "...";
  }
}
