package io.separatrix.spark;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.paver.BoxSink;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The boxes of a search as rows. The paver pushes and Spark pulls, so the search runs on a thread
 * of its own, and waits whenever it is a few batches ahead.
 */
final class BoxRows implements Iterator<Row> {
  private static final int BATCH = 1024;
  private static final int BATCHES_AHEAD = 4;
  private static final long PATIENCE_MILLIS = 100;

  private record Batch(List<Row> rows, boolean last) {}

  private final TaskContext task;
  private final BlockingQueue<Batch> queue = new ArrayBlockingQueue<>(BATCHES_AHEAD);
  private final Thread producer;
  private volatile boolean closed;
  private volatile @Nullable Throwable failure;

  // The producer's.
  private List<Row> filling = new ArrayList<>(BATCH);

  // The task's.
  private Iterator<Row> current = Collections.emptyIterator();
  private boolean ended;

  /** The search takes the condition on which to stop, and the sink. */
  BoxRows(TaskContext task, BiConsumer<BooleanSupplier, BoxSink> search) {
    this.task = task;
    producer = new Thread(() -> produce(search), "separatrix-spark-" + task.taskAttemptId());
    producer.setDaemon(true);
    producer.setUncaughtExceptionHandler((thread, thrown) -> failure = thrown);
  }

  static StructType schema(List<String> variables) {
    StructType schema = new StructType().add("class", DataTypes.StringType, false);
    for (String variable : variables) {
      schema = schema.add(variable + "_lo", DataTypes.DoubleType, false);
      schema = schema.add(variable + "_hi", DataTypes.DoubleType, false);
    }
    return schema;
  }

  void start() {
    producer.start();
  }

  @Override
  public boolean hasNext() {
    while (!current.hasNext() && !ended) {
      Batch batch = poll();
      Tasks.failIfKilled(task);
      if (batch != null) {
        current = batch.rows().iterator();
        ended = batch.last();
      } else if (failure != null) {
        throw new IllegalStateException("the paving failed: " + failure, failure);
      }
    }
    return current.hasNext();
  }

  @Override
  public Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return current.next();
  }

  /** Ends the search, which is still running if the task failed or wanted only its first rows. */
  void close() {
    closed = true;
    queue.clear();
    boolean interrupted = false;
    while (producer.isAlive()) {
      try {
        producer.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private @Nullable Batch poll() {
    try {
      return queue.poll(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  private void produce(BiConsumer<BooleanSupplier, BoxSink> search) {
    search.accept(() -> closed, this::add);
    handOver(true);
  }

  private void add(Verdict verdict, Box box) {
    Object[] cells = new Object[1 + 2 * box.dimension()];
    cells[0] =
        switch (verdict) {
          case INSIDE -> "inside";
          case OUTSIDE -> "outside";
          case UNDECIDED -> "undecided";
        };
    for (int axis = 0; axis < box.dimension(); axis++) {
      cells[1 + 2 * axis] = box.lo(axis);
      cells[2 + 2 * axis] = box.hi(axis);
    }
    filling.add(RowFactory.create(cells));
    if (filling.size() == BATCH) {
      handOver(false);
    }
  }

  private void handOver(boolean last) {
    if (closed) {
      throw new CancellationException("the task has ended");
    }
    try {
      queue.put(new Batch(filling, last));
    } catch (InterruptedException e) {
      throw new IllegalStateException("the search was interrupted", e);
    }
    filling = new ArrayList<>(BATCH);
  }
}
