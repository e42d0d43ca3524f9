package io.separatrix.formats.picture;

import java.util.Arrays;

/** Lines, polygons and rectangles in pixels, gathered to be painted in one style. */
public final class Figure {
  /** Receives the parts of a figure. */
  interface Pen {
    void moveTo(double x, double y);

    void lineTo(double x, double y);

    void close();
  }

  private static final byte MOVE = 0;
  private static final byte LINE = 1;
  private static final byte CLOSE = 2;

  /** Renderers lose their way with coordinates far beyond any sheet. */
  private static final double FAR = 1e6;

  private byte[] steps = new byte[16];
  private float[] points = new float[32];
  private int size;

  /** Starts a line or a polygon. */
  public Figure moveTo(double x, double y) {
    return add(MOVE, x, y);
  }

  /** Continues it. */
  public Figure lineTo(double x, double y) {
    return add(LINE, x, y);
  }

  /** Joins it to its start. */
  public Figure close() {
    return add(CLOSE, 0, 0);
  }

  /** Adds the rectangle with two opposite corners, in any order. */
  public Figure rectangle(double x0, double y0, double x1, double y1) {
    double left = Math.min(x0, x1);
    double right = Math.max(x0, x1);
    double top = Math.min(y0, y1);
    double bottom = Math.max(y0, y1);
    return moveTo(left, top).lineTo(right, top).lineTo(right, bottom).lineTo(left, bottom).close();
  }

  /** Adds a regular polygon with a corner at the top. */
  public Figure polygon(double x, double y, double radius, int corners) {
    moveTo(x, y - radius);
    for (int i = 1; i < corners; i++) {
      double angle = 2 * Math.PI * i / corners;
      lineTo(x + radius * StrictMath.sin(angle), y - radius * StrictMath.cos(angle));
    }
    return close();
  }

  /** Adds a circle, as a polygon that the eye cannot tell from one. */
  public Figure circle(double x, double y, double radius) {
    return polygon(x, y, radius, (int) Math.min(360, 8 + 6 * Math.sqrt(radius)));
  }

  /** Adds an arrow of 18 pixels that starts at a point and runs in a direction, if it has one. */
  public Figure arrow(double x, double y, double right, double down) {
    double length = Math.hypot(right, down);
    if (!(length > 0)) {
      return this;
    }
    double dx = 3 * right / length;
    double dy = 3 * down / length;
    moveTo(x, y).lineTo(x + 6 * dx, y + 6 * dy);
    moveTo(x + 4 * dx - dy, y + 4 * dy + dx).lineTo(x + 6 * dx, y + 6 * dy);
    return lineTo(x + 4 * dx + dy, y + 4 * dy - dx);
  }

  boolean isEmpty() {
    return size == 0;
  }

  void trace(Pen pen) {
    for (int i = 0; i < size; i++) {
      switch (steps[i]) {
        case MOVE -> pen.moveTo(points[2 * i], points[2 * i + 1]);
        case LINE -> pen.lineTo(points[2 * i], points[2 * i + 1]);
        default -> pen.close();
      }
    }
  }

  private Figure add(byte step, double x, double y) {
    if (size == steps.length) {
      steps = Arrays.copyOf(steps, 2 * size);
      points = Arrays.copyOf(points, 4 * size);
    }
    points[2 * size] = (float) Math.max(-FAR, Math.min(FAR, x));
    points[2 * size + 1] = (float) Math.max(-FAR, Math.min(FAR, y));
    steps[size++] = step;
    return this;
  }
}
