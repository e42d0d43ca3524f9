package io.separatrix.formats.paving;

import io.separatrix.formats.picture.Figure;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The boxes of one verdict, in pixels from the plot's corner. Tiles that are large enough to see
 * keep their outlines, and the plot has room for only so many. Small ones only colour pixels,
 * unless the caller wants their outlines too and they are few.
 */
final class PixelTiles {
  private static final double SMALLEST_OUTLINED = 3;
  private static final int MOST_SMALL_OUTLINED = 4000;

  private record Tile(double left, double top, double right, double bottom) {}

  private final int width;
  private final int height;
  private final boolean overlapping;
  private final List<Tile> large = new ArrayList<>();
  private final List<Tile> small = new ArrayList<>();
  private final BitSet pixels = new BitSet();
  private boolean crowded;

  /** The shadows of a projection are {@code overlapping}, and have no outlines. */
  PixelTiles(int width, int height, boolean overlapping, boolean outlinesSmall) {
    this.width = width;
    this.height = height;
    this.overlapping = overlapping;
    crowded = overlapping || !outlinesSmall;
  }

  void add(double left, double top, double right, double bottom) {
    Tile tile = new Tile(left, top, right, bottom);
    if (!overlapping && Math.min(right - left, bottom - top) >= SMALLEST_OUTLINED) {
      large.add(tile);
    } else if (crowded) {
      colour(tile);
    } else if (small.add(tile) && small.size() > MOST_SMALL_OUTLINED) {
      crowded = true;
      for (Tile each : small) {
        colour(each);
      }
      small.clear();
    }
  }

  /** Returns the tiles that have outlines, with the plot's corner at (x, y). */
  Figure outlined(int x, int y) {
    Figure figure = new Figure();
    for (List<Tile> tiles : List.of(large, small)) {
      for (Tile tile : tiles) {
        figure.rectangle(x + tile.left, y + tile.top, x + tile.right, y + tile.bottom);
      }
    }
    return figure;
  }

  /** Returns the coloured pixels as rectangles: a run in a row, down as far as it repeats. */
  Figure coloured(int x, int y) {
    Figure figure = new Figure();
    BitSet rest = (BitSet) pixels.clone();
    for (int start = rest.nextSetBit(0); start >= 0; start = rest.nextSetBit(start)) {
      int length = rest.nextClearBit(start) - start;
      int rows = 0;
      for (int at = start; rest.nextClearBit(at) - at >= length; at += stride()) {
        rest.clear(at, at + length);
        rows++;
      }
      int left = x + start % stride();
      int top = y + start / stride();
      figure.rectangle(left, top, left + length, top + rows);
    }
    return figure;
  }

  /** Colours at least one pixel, so that no box is too thin to show. */
  private void colour(Tile tile) {
    int left = first(tile.left, tile.right, width);
    int right = Math.max(left + 1, (int) Math.min(width, Math.round(tile.right)));
    int top = first(tile.top, tile.bottom, height);
    int bottom = Math.max(top + 1, (int) Math.min(height, Math.round(tile.bottom)));
    for (int row = top; row < bottom; row++) {
      pixels.set(row * stride() + left, row * stride() + right);
    }
  }

  private static int first(double from, double to, int count) {
    return (int) Math.max(0, Math.min(count - 1, Math.min(from + 0.5, (from + to) / 2)));
  }

  /** A clear bit after each row ends its last run. */
  private int stride() {
    return width + 1;
  }
}
