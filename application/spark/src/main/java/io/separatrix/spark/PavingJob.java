package io.separatrix.spark;

import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Summary;
import java.io.Serializable;
import java.util.Iterator;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.util.TaskCompletionListener;

/** A paving as it travels to the executors, and what a task does with one part of it. */
final class PavingJob implements Serializable {
  private static final long serialVersionUID = 1;

  private final SerializableSupplier<Separator> set;
  private final double[] frame;
  private final double eps;
  private final boolean keepsOutside;

  PavingJob(SerializableSupplier<Separator> set, double[] frame, double eps, boolean keepsOutside) {
    this.set = set;
    this.frame = frame;
    this.eps = eps;
    this.keepsOutside = keepsOutside;
  }

  PavingJob withoutOutside() {
    return new PavingJob(set, frame, eps, false);
  }

  /** Raises on the driver what every task would. */
  void check() {
    paver().cancelWhen(() -> true).count(set.get(), Box.ofBounds(frame));
  }

  Summary count(int part, int parts) {
    TaskContext task = TaskContext.get();
    Paver paver = paver().cancelWhen(task::isInterrupted);
    Summary summary = paver.countPart(set.get(), Box.ofBounds(frame), part, parts);
    Tasks.failIfKilled(task);
    return summary;
  }

  Iterator<Row> boxes(int part, int parts) {
    TaskContext task = TaskContext.get();
    Separator built = set.get();
    Box box = Box.ofBounds(frame);
    BoxRows rows =
        new BoxRows(
            task,
            (stop, sink) -> paver().cancelWhen(stop).streamPart(built, box, part, parts, sink));
    task.addTaskCompletionListener((TaskCompletionListener) ended -> rows.close());
    rows.start();
    return rows;
  }

  private Paver paver() {
    Paver paver = Paver.withEps(eps);
    return keepsOutside ? paver : paver.withoutOutside();
  }
}
