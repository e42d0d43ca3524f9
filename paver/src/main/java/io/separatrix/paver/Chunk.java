package io.separatrix.paver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bounded stretch of the depth-first search, starting at one cell. The cells that it leaves start
 * the next chunks, so the cuts do not depend on the number of threads.
 */
final class Chunk {
  /** The work after which a chunk ends, counted in boxes. */
  static final int FULL = 16_384;

  /** What a step costs beyond its boxes, so that slow chunks with few boxes end too. */
  private static final int STEP = 16;

  final Cell start;

  /** Guarded by the schedule, which also publishes the result. */
  boolean taken;

  boolean done;

  @Nullable Output output;
  @Nullable Throwable failure;
  List<Chunk> next = List.of();
  long work;

  Chunk(Cell start) {
    this.start = start;
  }

  /** Does the work. A failure is kept until the chunk's turn, as it would come on one thread. */
  void run(Stepper stepper, Schedule schedule) {
    try {
      Output result = schedule.newOutput();
      List<Cell> stack = new ArrayList<>();
      stack.add(start);
      long steps = 0;
      do {
        Cell cell = stack.remove(stack.size() - 1);
        if (!stepper.step(cell, result, stack, Long.MAX_VALUE, schedule)) {
          stack.add(cell);
        }
        work = result.tally.boxes() + STEP * ++steps;
      } while (!stack.isEmpty() && work < FULL && !schedule.isRequested());
      next = new ArrayList<>(stack.size());
      for (int i = stack.size() - 1; i >= 0; i--) {
        next.add(new Chunk(stack.get(i)));
      }
      output = result;
    } catch (Throwable thrown) {
      failure = thrown;
    }
  }

  /** Throws what the separator threw, if anything. */
  void rethrowFailure() {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw new IllegalStateException("a separator failed: " + failure, failure);
    }
  }
}
