package io.separatrix.conic;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;

/**
 * A conic's area, written about the origin of coordinates and about its own centre. A box gets the
 * form that cancels less on it, so a conic on a map is as tight as one near zero.
 */
final class ConicArea implements Separator {
  private final QuadricSet aboutZero;
  private final QuadricSet aboutAnchor;
  private final Box nearAnchor;

  ConicArea(ExactConic conic) {
    double[] anchor = conic.anchor();
    double distance = Math.max(Math.abs(anchor[0]), Math.abs(anchor[1]));
    this.aboutZero = new QuadricSet(conic.about(0, 0));
    if (distance > 0 && distance < Double.MAX_VALUE / 2) {
      double reach = distance / 8;
      this.aboutAnchor = new QuadricSet(conic.about(anchor[0], anchor[1]));
      this.nearAnchor =
          Box.ofBounds(anchor[0] - reach, anchor[0] + reach, anchor[1] - reach, anchor[1] + reach);
    } else {
      this.aboutAnchor = aboutZero;
      this.nearAnchor = Box.empty(2);
    }
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public Separation separate(Box box) {
    return formFor(box).separate(box);
  }

  QuadricSet formFor(Box box) {
    return nearAnchor.encloses(box) ? aboutAnchor : aboutZero;
  }
}
