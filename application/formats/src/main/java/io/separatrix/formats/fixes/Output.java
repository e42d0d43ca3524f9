package io.separatrix.formats.fixes;

import io.separatrix.localization.Fix;
import io.separatrix.localization.Position;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What the formats share: the first fix sets the layout, and the others must keep to it. */
abstract class Output implements FixWriter {
  /** The most events that a picture or a report draws. */
  static final int MAX_DRAWN = 20_000;

  private Layout layout = Layout.PLANE;
  private long written;
  private boolean finished;

  /** Is called once, before anything else, when the layout is known. */
  void begin() throws IOException {}

  abstract void add(Fix fix, @Nullable Position truth) throws IOException;

  abstract void end() throws IOException;

  final Layout layout() {
    return layout;
  }

  /** Returns the number of fixes whose {@link #add} has returned. */
  final long written() {
    return written;
  }

  @Override
  public final void write(Fix fix, @Nullable Position truth) throws IOException {
    if (finished) {
      throw new IllegalStateException("the output is finished, but got event " + fix.event().id());
    }
    Layout own = Layout.of(fix);
    if (truth != null && truth.isGeodetic() != own.geodetic) {
      throw refusal(fix, "its true position is " + truth);
    }
    if (written == 0) {
      layout = own;
      begin();
    } else if (own != layout) {
      throw refusal(fix, "earlier events are in " + layout + ": write them to separate files");
    }
    add(fix, truth);
    written++;
  }

  @Override
  public final void finish() throws IOException {
    if (!finished) {
      finished = true;
      if (written == 0) {
        begin();
      }
      end();
    }
  }

  static IllegalArgumentException refusal(Fix fix, String but) {
    return new IllegalArgumentException(
        "event '" + fix.event().id() + "' is in " + Layout.of(fix) + ", but " + but);
  }
}
