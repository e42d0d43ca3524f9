package io.separatrix.tracking;

import io.separatrix.contractors.Cancellation;
import io.separatrix.localization.Event;
import io.separatrix.localization.Locator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** One call for many transmitters: their tracks run in parallel, and are handed over in order. */
final class TrackBatch implements Cancellation {
  private static final int INSTANTS_AHEAD_PER_THREAD = 32;
  private static final int TRACKS_AHEAD_PER_THREAD = 2;

  private final Locator locator;
  private final double maxSpeed;
  private final Consumer<TrackOutcome> sink;
  private final BooleanSupplier clock;
  private final List<Thread> workers = new CopyOnWriteArrayList<>();
  private final Queue<CompletableFuture<List<TrackOutcome>>> pending = new ArrayDeque<>();
  private volatile boolean stopped;
  private boolean interrupted;

  TrackBatch(Locator locator, double maxSpeed, Consumer<TrackOutcome> sink) {
    this.locator = locator;
    this.maxSpeed = maxSpeed;
    this.sink = sink;
    clock = locator.startClock();
  }

  @Override
  public boolean isRequested() {
    return stopped || clock.getAsBoolean();
  }

  void run(Iterator<Event> events, boolean pastOnly) {
    ExecutorService pool = Executors.newFixedThreadPool(locator.threadCount(), this::newWorker);
    try {
      Executor executor = locator.threadCount() == 1 ? Runnable::run : pool;
      if (pastOnly) {
        stream(events, executor);
      } else {
        collect(events, executor);
      }
      deliverAllBut(0);
    } finally {
      stop(pool);
    }
  }

  private void stream(Iterator<Event> events, Executor executor) {
    Map<Optional<String>, LiveTrack> tracks = new HashMap<>();
    Map<LiveTrack, CompletableFuture<?>> lastSteps = new HashMap<>();
    while (events.hasNext()) {
      Event event = events.next();
      LiveTrack track =
          tracks.computeIfAbsent(
              event.transmitter(), name -> new LiveTrack(newModel(), () -> this, unused -> {}));
      CompletableFuture<List<TrackOutcome>> step =
          lastSteps
              .getOrDefault(track, CompletableFuture.completedFuture(null))
              .thenApplyAsync(before -> List.of(track.offer(event)), executor);
      // Only the fact that it is done is kept, and not its fix.
      lastSteps.put(track, step.thenRun(() -> {}));
      pending.add(step);
      deliverAllBut(INSTANTS_AHEAD_PER_THREAD);
    }
  }

  private void collect(Iterator<Event> events, Executor executor) {
    Map<Optional<String>, List<Event>> tracks = new LinkedHashMap<>();
    events.forEachRemaining(
        event -> tracks.computeIfAbsent(event.transmitter(), name -> new ArrayList<>()).add(event));
    for (Iterator<List<Event>> each = tracks.values().iterator(); each.hasNext(); each.remove()) {
      List<Event> track = each.next();
      pending.add(CompletableFuture.supplyAsync(() -> WholeTrack.of(newModel(), track), executor));
      deliverAllBut(TRACKS_AHEAD_PER_THREAD);
    }
  }

  private TrackModel newModel() {
    TrackModel model = new TrackModel(locator, maxSpeed);
    model.cancellation = this;
    return model;
  }

  private void deliverAllBut(int perThread) {
    int ahead = locator.threadCount() == 1 ? 0 : perThread * locator.threadCount();
    while (pending.size() > ahead) {
      for (TrackOutcome outcome : await(pending.remove())) {
        // The flag is held back until the end: a sink that writes to a channel would fail on it.
        if (Thread.interrupted()) {
          noteInterrupt();
        }
        sink.accept(outcome);
      }
    }
  }

  private List<TrackOutcome> await(CompletableFuture<List<TrackOutcome>> work) {
    while (true) {
      try {
        return work.get();
      } catch (InterruptedException interrupt) {
        noteInterrupt();
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
          throw error;
        }
        throw failure.getCause() instanceof RuntimeException unchecked
            ? unchecked
            : new IllegalStateException(failure);
      }
    }
  }

  private void noteInterrupt() {
    interrupted = true;
    stopped = true;
  }

  private Thread newWorker(Runnable work) {
    Thread worker = new Thread(work, "separatrix-tracker");
    worker.setDaemon(true);
    workers.add(worker);
    return worker;
  }

  private void stop(ExecutorService pool) {
    stopped = true;
    pool.shutdownNow();
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException interrupt) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
