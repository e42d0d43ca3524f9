package io.separatrix.formats.fixes;

import io.separatrix.localization.Fix;
import io.separatrix.localization.Position;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What the formats share: the first fix sets the layout, and the others must keep to it. */
abstract class CheckedFixWriter implements FixWriter {
  /** The most events that a picture or a report draws. */
  static final int MAX_DRAWN = 20_000;

  final RunRecord run;
  private FixCoordinates layout = FixCoordinates.PLANE;
  private ResultRows table = new ResultRows(layout);
  private long written;
  private boolean finished;

  CheckedFixWriter(RunRecord run) {
    this.run = run;
  }

  /** Is called once, before anything else, when the layout is known. */
  void begin() throws IOException {}

  abstract void add(Fix fix, @Nullable Position truth) throws IOException;

  abstract void end() throws IOException;

  final FixCoordinates layout() {
    return layout;
  }

  final ResultRows table() {
    return table;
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
    FixCoordinates own = FixCoordinates.of(fix);
    if (truth != null && truth.isGeodetic() != own.geodetic) {
      throw refusal(fix, "its true position is " + truth);
    }
    if (written == 0) {
      layout = own;
      table = new ResultRows(own);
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
        "event '" + fix.event().id() + "' is in " + FixCoordinates.of(fix) + ", but " + but);
  }
}
