package io.separatrix.localization;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Locates a stream of events in order. The caller reads ahead by a bounded window and works on the
 * events beside its helpers.
 */
final class Batch {
  private static final int WINDOW_PER_THREAD = 32;

  /** The window narrows so that it holds about this many boxes. */
  private static final long BOXES_IN_WINDOW = 1_000_000;

  private final Options options;
  private final Consumer<? super Fix> sink;
  private final @Nullable BiConsumer<? super Event, ? super IllegalArgumentException> refused;
  private final Deadline deadline;
  private final Totals totals = new Totals();
  private final BlockingQueue<Task> waiting = new LinkedBlockingQueue<>();
  private final List<Thread> helpers = new ArrayList<>();
  private int window;
  private boolean interrupted;

  Batch(
      Options options,
      Consumer<? super Fix> sink,
      @Nullable BiConsumer<? super Event, ? super IllegalArgumentException> refused) {
    this.options = options;
    this.sink = Objects.requireNonNull(sink);
    this.refused = refused;
    this.deadline = new Deadline(options);
    this.window = options.threads;
  }

  Totals run(Iterator<Event> events) {
    Queue<Task> inOrder = new ArrayDeque<>();
    try {
      for (boolean first = true; events.hasNext(); first = false) {
        Event event = events.next();
        boolean alone = options.threads == 1 || (first && !events.hasNext());
        Task task = new Task(event, alone ? options.threads : 1);
        inOrder.add(task);
        waiting.add(task);
        if (!alone && helpers.size() < options.threads - 1) {
          startHelper();
        }
        while (inOrder.size() >= window) {
          deliver(inOrder.remove());
        }
      }
      while (!inOrder.isEmpty()) {
        deliver(inOrder.remove());
      }
      return totals;
    } finally {
      stopHelpers();
    }
  }

  private void deliver(Task task) {
    while (!task.done.tryAcquire()) {
      Task other = waiting.poll();
      if (other == null) {
        task.done.acquireUninterruptibly();
        break;
      }
      other.run();
    }
    // The flag is held back until the end: a sink that writes to a channel would fail on it.
    if (Thread.interrupted()) {
      interrupted = true;
      deadline.strike();
    }
    if (task.fix != null) {
      adaptWindow(task.fix);
      totals.add(task.fix);
      sink.accept(task.fix);
    } else if (refused != null && task.failure instanceof IllegalArgumentException reason) {
      refused.accept(task.event, reason);
    } else if (task.failure instanceof Error error) {
      throw error;
    } else {
      throw (RuntimeException) Objects.requireNonNull(task.failure);
    }
  }

  private void adaptWindow(Fix fix) {
    long boxes = 1;
    for (FixRegion region : fix.regions()) {
      boxes += region.covered().cover().size();
    }
    long widest = options.threads == 1 ? 1 : (long) WINDOW_PER_THREAD * options.threads;
    long affordable = Math.max(options.threads, BOXES_IN_WINDOW / boxes);
    window = (int) Math.min(Math.min(widest, window + 1L), affordable);
  }

  private void startHelper() {
    Thread helper = new Helper();
    helper.setDaemon(true);
    helper.start();
    helpers.add(helper);
  }

  private void stopHelpers() {
    deadline.strike();
    waiting.clear();
    for (Thread helper : helpers) {
      helper.interrupt();
    }
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Helper extends Thread {
    Helper() {
      super("separatrix-locator");
    }

    @Override
    public void run() {
      try {
        while (true) {
          waiting.take().run();
        }
      } catch (InterruptedException endOfBatch) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private final class Task {
    final Event event;
    final int threads;
    final Semaphore done = new Semaphore(0);
    @Nullable Fix fix;
    @Nullable Throwable failure;

    Task(Event event, int threads) {
      this.event = event;
      this.threads = threads;
    }

    void run() {
      try {
        fix = EventSearch.run(options, event, threads, deadline);
      } catch (RuntimeException | Error e) {
        failure = e;
      } finally {
        done.release();
      }
    }
  }
}
