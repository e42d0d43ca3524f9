package io.separatrix.formats.picture;

import java.io.IOException;
import java.io.OutputStream;

/** A white sheet to draw on, in pixels from the top left corner. Colours are 0xAARRGGBB. */
public interface Surface {
  /** Where a text lies from its point, which is on the baseline. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    /** Centred, and turned to read upward. */
    UPWARD
  }

  /** Returns a sheet that writes SVG. */
  static Surface svg(int width, int height) {
    return new SvgSurface(width, height);
  }

  /** Returns a sheet that writes PNG, with {@code scale} dots to the pixel each way. */
  static Surface png(int width, int height, int scale) {
    return new PngSurface(width, height, scale);
  }

  /** Fills a figure by the non-zero rule, then strokes it. */
  void draw(Figure figure, Style style);

  /** Writes one line of text, which may be a user's. */
  void text(String text, double x, double y, int size, Anchor anchor, int colour);

  /** Hides what is drawn outside a rectangle, until {@link #unclip}. Clips do not nest. */
  void clip(double x, double y, double width, double height);

  /** Ends the clip. */
  void unclip();

  /** Writes the picture, and leaves the stream open. */
  void write(OutputStream out) throws IOException;
}
