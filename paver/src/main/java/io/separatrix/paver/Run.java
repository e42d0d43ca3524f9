package io.separatrix.paver;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** One call of the paver, as the calling thread sees it: it delivers chunks and obeys limits. */
final class Run {
  /** The boxes held back for a search that a limit cuts short. */
  private static final int RESERVE = 4096;

  private final Settings settings;
  private final Box frame;
  private final @Nullable BoxSink sink;
  private final @Nullable BoxList store;
  private final Limits limits;
  private final Tally total = new Tally();
  private final List<Cell> unexplored = new ArrayList<>(0);
  private double progress;

  /** The boxes go to the sink or the store, if there is one. */
  Run(Settings settings, Box frame, @Nullable BoxSink sink, @Nullable BoxList store) {
    this.settings = settings;
    this.frame = frame;
    this.sink = sink;
    this.store = store;
    limits = new Limits(settings);
  }

  Summary pave(List<Cell> cells) {
    Schedule schedule = new Schedule(settings, frame, sink != null || store != null, limits, cells);
    try {
      try {
        search(schedule);
      } finally {
        schedule.close();
      }
      boolean complete = unexplored.isEmpty() || tidyUp(schedule.newOutput());
      if (complete) {
        report(1);
      }
      return new Summary(complete, total);
    } finally {
      limits.restoreInterrupt();
    }
  }

  private void search(Schedule schedule) {
    boolean full = false;
    for (Chunk chunk = schedule.first(); chunk != null; chunk = schedule.first()) {
      Output output = null;
      if (!full) {
        chunk.rethrowFailure();
        output = chunk.output;
      }
      if (output != null && !fits(output, schedule.waiting() - 1 + chunk.next.size())) {
        // Whatever helpers did ahead is dropped too, or the result would depend on them.
        full = true;
        output = null;
        schedule.stop();
      }
      schedule.advance(output != null);
      if (output == null) {
        unexplored.add(chunk.start);
      } else {
        deliver(output);
        if (settings.progress != null && unexplored.isEmpty()) {
          report(Math.min(1 - schedule.shareLeft(), Math.nextDown(1.0)));
        }
      }
    }
  }

  private boolean fits(Output output, int cellsToCome) {
    int open = cellsToCome + unexplored.size();
    long needed = total.boxes() + output.tally.boxes() + (open == 0 ? 0 : open + RESERVE);
    return needed <= settings.maxBoxes;
  }

  /**
   * A depth-first search that stops early leaves most of the frame untouched. This spends the
   * reserve on the widest cells, and returns true in the rare case that it finishes them.
   */
  private boolean tidyUp(Output output) {
    Stepper stepper = new Stepper(settings.eps, frame);
    Queue<Cell> widestFirst = new PriorityQueue<>();
    List<Cell> children = new ArrayList<>();
    for (Cell cell : unexplored) {
      if (cell.shallow()) {
        stepper.step(cell, output, children);
      } else {
        widestFirst.add(cell);
      }
    }
    long budget = Math.min(settings.maxBoxes - total.boxes(), Chunk.FULL + 2L * RESERVE);
    Cancellation grace = limits.grace(total.separations() > Chunk.FULL);
    while (!widestFirst.isEmpty() && !grace.isRequested()) {
      long room = budget - output.tally.boxes() - (widestFirst.size() - 1);
      if (room < Stepper.mostPieces(frame.dimension())) {
        break;
      }
      Cell widest = widestFirst.remove();
      if (!stepper.step(widest, output, children, room, grace)) {
        children.add(widest);
      }
      widestFirst.addAll(children);
      children.clear();
    }
    for (Cell cell : widestFirst) {
      output.add(Verdict.UNDECIDED, cell.box().bounds());
    }
    deliver(output);
    return widestFirst.isEmpty();
  }

  private void deliver(Output output) {
    total.add(output.tally);
    BoxList boxes = output.boxes;
    if (boxes != null && store != null) {
      store.addAll(boxes);
    } else if (boxes != null && sink != null) {
      boxes.forEach(sink);
    }
  }

  private void report(double fraction) {
    DoubleConsumer listener = settings.progress;
    if (listener != null && fraction > progress) {
      progress = fraction;
      listener.accept(fraction);
    }
  }
}
