package io.separatrix.formats.picture;

/** A symbol for a point, and for an entry of a legend. */
public enum Marker {
  SQUARE,
  TRIANGLE,
  CIRCLE,
  DOT,
  /** Two strokes, so it needs a style with a line. */
  CROSS,
  /** One stroke, which stands for a curve in a legend. */
  LINE;

  /** Adds the symbol to a figure, centred on a pixel. */
  public Figure addTo(Figure figure, double x, double y) {
    return switch (this) {
      case SQUARE -> figure.rectangle(x - 6, y - 6, x + 6, y + 6);
      case TRIANGLE -> figure.polygon(x, y, 7, 3);
      case CIRCLE -> figure.circle(x, y, 5);
      case DOT -> figure.circle(x, y, 2.5);
      case CROSS ->
          figure
              .moveTo(x - 4, y - 4)
              .lineTo(x + 4, y + 4)
              .moveTo(x - 4, y + 4)
              .lineTo(x + 4, y - 4);
      case LINE -> figure.moveTo(x - 7, y).lineTo(x + 7, y);
    };
  }
}
