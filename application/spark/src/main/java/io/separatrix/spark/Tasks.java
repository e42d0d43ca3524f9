package io.separatrix.spark;

import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.SparkSession;

/** What locating and paving share about Spark's tasks. */
final class Tasks {
  private Tasks() {}

  static int configuredCount(SparkSession spark) {
    return Integer.parseInt(spark.conf().get("spark.sql.shuffle.partitions"));
  }

  /** A search that was stopped returns a coarser result, which must not pass for the task's. */
  static void failIfKilled(TaskContext task) {
    if (task.isInterrupted() || Thread.currentThread().isInterrupted()) {
      throw new TaskKilledException("the search was stopped");
    }
  }
}
