package io.separatrix.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** Real Spark on loopback. The pom sets the environment that a running JVM cannot. */
final class Sessions {
  private static final String LOOPBACK = "127.0.0.1";

  private Sessions() {}

  static SparkSession local() {
    return builder("local[2]").getOrCreate();
  }

  /** Starts two executors of one core, each in a JVM of its own. */
  static SparkSession cluster() throws IOException {
    // The launcher wants a Spark installation; the executors' classes come from the class path.
    Path home = Path.of(System.getenv("SPARK_HOME"));
    Files.createDirectories(home.resolve("jars"));
    Files.writeString(home.resolve("RELEASE"), "");
    return builder("local-cluster[2,1,512]")
        .config("spark.executor.memory", "512m")
        .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
        .config(
            "spark.executor.extraJavaOptions",
            "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData \"-Djava.io.tmpdir="
                + System.getProperty("java.io.tmpdir").replace(File.separatorChar, '/')
                + "\"")
        .config("spark.master.rest.enabled", false)
        .config("spark.task.maxFailures", 2)
        .getOrCreate();
  }

  private static SparkSession.Builder builder(String master) {
    if (!LOOPBACK.equals(System.getenv("SPARK_LOCAL_IP"))) {
      throw new IllegalStateException("run these tests with Maven, which keeps Spark on loopback");
    }
    return SparkSession.builder()
        .master(master)
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", LOOPBACK)
        .config("spark.driver.bindAddress", LOOPBACK)
        .config("spark.sql.shuffle.partitions", 3)
        .config("spark.sql.session.timeZone", "Europe/Paris");
  }
}
