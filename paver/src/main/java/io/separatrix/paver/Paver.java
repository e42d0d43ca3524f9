package io.separatrix.paver;

import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * Paves frames down to a box size eps. It is immutable: each option returns another paver.
 *
 * <pre>{@code
 * Paving paving = Paver.pave(set, frame, 0.01);
 * Summary summary = Paver.withEps(1e-6).threads(4).count(set, frame);
 * }</pre>
 *
 * <p>A limit, or an interrupt of the calling thread, gives a valid coarser paving whose summary is
 * not {@linkplain Summary#isComplete complete}; the interrupt flag stays set. Whatever a separator,
 * sink or listener throws reaches the caller. No thread outlives a call.
 *
 * <p>A frame may be flat, and an empty one gives no boxes. Paving raises {@link
 * IllegalArgumentException} at once if the frame is unbounded, has another dimension than the set,
 * or has neighbouring doubles that are more than eps apart.
 */
public final class Paver {
  private static final int MOST_THREADS = 1024;

  private final Settings settings;

  private Paver(Settings settings) {
    this.settings = settings;
  }

  /** Paves a frame on the calling thread, until no undecided box has a side wider than eps. */
  public static Paving pave(Separator set, Box frame, double eps) {
    return withEps(eps).pave(set, frame);
  }

  /** Paves a frame and keeps the boxes. */
  public Paving pave(Separator set, Box frame) {
    BoxList boxes = new BoxList(frame.dimension());
    Summary summary = new Run(settings, frame, null, boxes).pave(roots(set, frame));
    Slivers slivers =
        summary.isComplete() ? new Slivers(set, settings.eps, settings.timeoutNanos) : null;
    return new Paving(frame, summary, boxes, null, settings.keepsOutside, slivers);
  }

  /**
   * Returns a paver without limits that works on the calling thread, and stops bisecting a box once
   * its widest side is at most {@code eps}.
   *
   * @throws IllegalArgumentException unless eps is above 0
   */
  public static Paver withEps(double eps) {
    if (!(eps > 0)) {
      throw new IllegalArgumentException("eps must be above 0, but is " + eps);
    }
    return new Paver(new Settings(eps));
  }

  /**
   * Uses up to this many threads, the calling one included. A small paving starts none.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 1024
   */
  public Paver threads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new IllegalArgumentException(
          "the number of threads must be from 1 to " + MOST_THREADS + ", but is " + count);
    }
    Settings changed = settings.copy();
    changed.threads = count;
    return new Paver(changed);
  }

  /**
   * Borrows the threads besides the caller's from an executor; unless {@link #threads} says
   * otherwise, one for each further processor. An executor that is busy, rejects tasks or runs them
   * on the calling thread only costs speed.
   */
  public Paver executor(Executor executor) {
    Settings changed = settings.copy();
    changed.executor = Objects.requireNonNull(executor);
    return new Paver(changed);
  }

  /**
   * Stops each call after this time, plus at most a tenth of it to pave the rest coarsely. A slow
   * separation is {@linkplain io.separatrix.contractors.Cancellation cancelled} too.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public Paver timeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException("the timeout must not be negative, but is " + timeout);
    }
    Settings changed = settings.copy();
    changed.timeoutNanos = TimeUnit.NANOSECONDS.convert(timeout);
    return new Paver(changed);
  }

  /**
   * Makes at most this many boxes, of all verdicts together. The last few thousand go to the widest
   * parts that are left. The result is the same on every run.
   *
   * @throws IllegalArgumentException unless the count is at least 1
   */
  public Paver maxBoxes(long count) {
    if (count < 1) {
      throw new IllegalArgumentException("the limit on boxes must be at least 1, but is " + count);
    }
    Settings changed = settings.copy();
    changed.maxBoxes = count;
    return new Paver(changed);
  }

  /**
   * Stops once the condition holds; a long run first takes up to 50 ms to pave the rest coarsely,
   * as it does on an interrupt. The calling thread asks the condition often, so keep it cheap.
   */
  public Paver cancelWhen(BooleanSupplier condition) {
    Settings changed = settings.copy();
    changed.cancelled = Objects.requireNonNull(condition);
    return new Paver(changed);
  }

  /**
   * Tells a listener, on the calling thread and up to thousands of times a second, roughly what
   * fraction of the work is done. The fraction rises, and reaches 1 only for a complete paving.
   */
  public Paver onProgress(DoubleConsumer listener) {
    Settings changed = settings.copy();
    changed.progress = Objects.requireNonNull(listener);
    return new Paver(changed);
  }

  /** Neither keeps nor streams outside boxes. Summaries still count them. */
  public Paver withoutOutside() {
    Settings changed = settings.copy();
    changed.keepsOutside = false;
    return new Paver(changed);
  }

  /**
   * Paves a frame and feeds the boxes to a sink, in memory that does not grow with their number.
   */
  public Summary stream(Separator set, Box frame, BoxSink sink) {
    return new Run(settings, frame, Objects.requireNonNull(sink), null).pave(roots(set, frame));
  }

  /** Paves a frame and only counts the boxes, which is the fastest way to a volume. */
  public Summary count(Separator set, Box frame) {
    return new Run(settings, frame, null, null).pave(roots(set, frame));
  }

  /**
   * Streams one part of a paving, so that several machines can share the work. The parts 0 to
   * {@code parts - 1} in turn give the boxes of {@link #stream} in the same order, and the {@link
   * Summary#plus sum} of their summaries equals its summary. A part may be empty. Limits apply to
   * each part alone, and spare its share of the first few levels of the search.
   *
   * @throws IllegalArgumentException unless 0 ≤ part &lt; parts ≤ 10,000
   */
  public Summary streamPart(Separator set, Box frame, int part, int parts, BoxSink sink) {
    return new Run(settings, frame, Objects.requireNonNull(sink), null)
        .pave(cellsOfPart(set, frame, part, parts));
  }

  /** Does what {@link #streamPart} does, and only counts the boxes. */
  public Summary countPart(Separator set, Box frame, int part, int parts) {
    return new Run(settings, frame, null, null).pave(cellsOfPart(set, frame, part, parts));
  }

  private List<Cell> cellsOfPart(Separator set, Box frame, int part, int parts) {
    Parts.check(part, parts);
    return Parts.select(roots(set, frame), new Stepper(settings.eps, frame), part, parts);
  }

  private List<Cell> roots(Separator set, Box frame) {
    if (set.dimension() != frame.dimension()) {
      throw new IllegalArgumentException(
          "the set has dimension " + set.dimension() + ", but the frame is " + frame);
    }
    if (!frame.isBounded()) {
      throw new IllegalArgumentException("the frame must be bounded, but is " + frame);
    }
    double spacing = Stepper.spacing(frame);
    if (settings.eps < spacing) {
      throw new IllegalArgumentException(
          "eps must be at least "
              + spacing
              + ", the spacing of doubles in the frame, but is "
              + settings.eps);
    }
    return frame.isEmpty() ? List.of() : List.of(new Cell(frame, set, 1));
  }
}
