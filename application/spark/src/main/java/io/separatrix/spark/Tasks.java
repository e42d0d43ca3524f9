package io.separatrix.spark;

import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.SparkSession;

/** What locating and paving share about Spark's tasks. */
final class Tasks {
  private static final int SPARK_DEFAULT = 200;

  private Tasks() {}

  static int configuredCount(SparkSession spark) {
    return count(spark.conf().get("spark.sql.shuffle.partitions"));
  }

  /** Some platforms take "auto", and then size tasks by their bytes, which say little here. */
  static int count(String partitions) {
    return partitions.strip().equalsIgnoreCase("auto")
        ? SPARK_DEFAULT
        : Integer.parseInt(partitions.strip());
  }

  /** A search that was stopped returns a coarser result, which must not pass for the task's. */
  static void failIfKilled(TaskContext task) {
    if (task.isInterrupted() || Thread.currentThread().isInterrupted()) {
      throw new TaskKilledException("the search was stopped");
    }
  }
}
