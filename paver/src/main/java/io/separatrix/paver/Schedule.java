package io.separatrix.paver;

import io.separatrix.contractors.Cancellation;
import io.separatrix.interval.Box;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Hands chunks to the calling thread in order, while helpers work ahead within a bounded window.
 *
 * <p>The caller works too, and waits only for a chunk that a running helper has taken. So a helper
 * that starts late, or never, cannot hold it up.
 */
final class Schedule implements Runnable, Cancellation {
  private static final int CHUNKS_AHEAD_PER_THREAD = 12;
  private static final int POLL_MILLIS = 5;

  private final Settings settings;
  private final Box frame;
  private final boolean keepsBoxes;
  private final Limits limits;
  private final int helpers;
  private final Stepper callersStepper;
  private final Thread caller = Thread.currentThread();
  private final List<Thread> ownThreads = new ArrayList<>(0);
  private boolean helpersCalled;
  private volatile boolean stopped;

  // Guarded by this.
  private final Deque<Chunk> agenda = new ArrayDeque<>();
  private long workAhead;
  private int activeHelpers;

  Schedule(Settings settings, Box frame, boolean keepsBoxes, Limits limits, List<Cell> cells) {
    this.settings = settings;
    this.frame = frame;
    this.keepsBoxes = keepsBoxes;
    this.limits = limits;
    helpers = settings.helpers();
    callersStepper = new Stepper(settings.eps, frame);
    for (Cell cell : cells) {
      agenda.addLast(new Chunk(cell));
    }
  }

  Output newOutput() {
    return new Output(keepsBoxes ? new BoxList(frame.dimension()) : null, settings.keepsOutside);
  }

  /** Tells any of the threads whether the search must stop. */
  @Override
  public boolean isRequested() {
    if (!stopped && onCallersThread() && limits.reached()) {
      stop();
    }
    return stopped;
  }

  private boolean onCallersThread() {
    return caller.equals(Thread.currentThread());
  }

  /** Lets no further chunk start, and ends the running ones early. */
  synchronized void stop() {
    stopped = true;
    notifyAll();
  }

  /** Returns the first chunk: done or, once stopped, perhaps never begun. Null at the end. */
  @Nullable Chunk first() {
    while (true) {
      boolean stopping = isRequested();
      Chunk mine;
      synchronized (this) {
        Chunk first = agenda.peekFirst();
        if (first == null || first.done || (stopping && !first.taken)) {
          return first;
        }
        mine = take();
        if (mine == null) {
          awaitHelpers();
          continue;
        }
      }
      work(mine, callersStepper);
      if (!helpersCalled && !mine.next.isEmpty() && !stopped) {
        callHelpers();
      }
    }
  }

  /** Removes the first chunk, and puts those that follow from it in its place if it was used. */
  synchronized void advance(boolean used) {
    Chunk first = agenda.removeFirst();
    workAhead -= first.work;
    for (int i = first.next.size() - 1; used && i >= 0; i--) {
      agenda.addFirst(first.next.get(i));
    }
    notifyAll();
  }

  synchronized int waiting() {
    return agenda.size();
  }

  synchronized double shareLeft() {
    double share = 0;
    for (Chunk chunk : agenda) {
      share += chunk.start.share();
    }
    return share;
  }

  /** Takes the earliest free chunk; with the window full, only the very first. */
  private @Nullable Chunk take() {
    Chunk chunk = stopped ? null : earliestFree(agenda);
    long window = (helpers + 1L) * CHUNKS_AHEAD_PER_THREAD * Chunk.FULL;
    if (chunk == null || (workAhead >= window && !chunk.equals(agenda.peekFirst()))) {
      return null;
    }
    chunk.taken = true;
    return chunk;
  }

  private static @Nullable Chunk earliestFree(Collection<Chunk> chunks) {
    for (Chunk chunk : chunks) {
      Chunk free = chunk.done ? earliestFree(chunk.next) : chunk.taken ? null : chunk;
      if (free != null) {
        return free;
      }
    }
    return null;
  }

  private void work(Chunk chunk, Stepper stepper) {
    chunk.run(stepper, this);
    synchronized (this) {
      chunk.done = true;
      workAhead += chunk.work;
      notifyAll();
    }
  }

  private void callHelpers() {
    helpersCalled = true;
    Executor executor = settings.executor;
    for (int i = 1; i <= helpers; i++) {
      if (executor == null) {
        Thread thread = new Thread(this, "separatrix-paver-" + i);
        ownThreads.add(thread);
        thread.start();
      } else {
        try {
          executor.execute(this);
        } catch (RejectedExecutionException saturated) {
          return;
        }
      }
    }
  }

  /** A helper's whole life. */
  @Override
  public void run() {
    if (onCallersThread()) {
      return;
    }
    synchronized (this) {
      activeHelpers++;
    }
    try {
      Stepper stepper = new Stepper(settings.eps, frame);
      for (Chunk chunk = awaitChunk(); chunk != null; chunk = awaitChunk()) {
        work(chunk, stepper);
      }
    } catch (InterruptedException shutDown) {
      Thread.currentThread().interrupt();
    } finally {
      synchronized (this) {
        activeHelpers--;
        notifyAll();
      }
    }
  }

  private synchronized @Nullable Chunk awaitChunk() throws InterruptedException {
    Chunk chunk = take();
    while (chunk == null && !stopped) {
      wait();
      chunk = take();
    }
    return chunk;
  }

  /** Waits briefly, so that the caller keeps watching the limits. */
  @SuppressWarnings("WaitNotInLoop") // Both callers loop.
  private void awaitHelpers() {
    try {
      wait(POLL_MILLIS);
    } catch (InterruptedException interrupt) {
      limits.noteInterrupt();
    }
  }

  /** Returns once no helper is at work, and every thread started here has ended. */
  void close() {
    synchronized (this) {
      stop();
      while (activeHelpers > 0) {
        awaitHelpers();
      }
      agenda.clear();
    }
    for (Thread thread : ownThreads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException interrupt) {
          limits.noteInterrupt();
        }
      }
    }
  }
}
