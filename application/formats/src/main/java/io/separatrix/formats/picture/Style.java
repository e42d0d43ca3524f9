package io.separatrix.formats.picture;

/**
 * How a figure is painted. Colours are 0xAARRGGBB, so 0 paints nothing.
 *
 * @param crisp whether to do without anti-aliasing, so that tiles meet without seams
 * @param hatched whether the fill is thin diagonal lines
 */
public record Style(
    int fill, int stroke, double width, boolean dashed, boolean crisp, boolean hatched) {
  /** Returns a fill without an outline. */
  public static Style filled(int fill) {
    return of(fill, 0, 0);
  }

  /** Returns a line. */
  public static Style line(int stroke, double width) {
    return of(0, stroke, width);
  }

  /** Returns a fill with an outline. */
  public static Style of(int fill, int stroke, double width) {
    return new Style(fill, stroke, width, false, false, false);
  }

  /** Returns this style with a dashed line. */
  public Style withDashes() {
    return new Style(fill, stroke, width, true, crisp, hatched);
  }

  /** Returns this style without anti-aliasing. */
  public Style withCrispEdges() {
    return new Style(fill, stroke, width, dashed, true, hatched);
  }

  /** Returns this style with a fill of diagonal lines. */
  public Style withHatching() {
    return new Style(fill, stroke, width, dashed, crisp, true);
  }
}
