package io.separatrix.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.contractors.Separator;
import io.separatrix.expression.Frame;
import io.separatrix.expression.SetLanguage;
import io.separatrix.localization.Event;
import io.separatrix.paver.Paver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.ExceptionFailure;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Executors in other JVMs, with tasks that fail once after they have written rows. */
@Timeout(300)
class ClusterTest {
  private static final String FRAME = "x=[-2,2], y=[-2,2]";
  private static final BlockingQueue<SparkListenerTaskEnd> FAILED = new LinkedBlockingQueue<>();
  private static SparkSession spark;

  @BeforeAll
  static void start() throws IOException {
    spark = Sessions.cluster();
    spark
        .sparkContext()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onTaskEnd(SparkListenerTaskEnd end) {
                if (end.reason() instanceof ExceptionFailure) {
                  FAILED.add(end);
                }
              }
            });
  }

  @AfterAll
  static void stop() throws Exception {
    List<ProcessHandle> executors = ProcessHandle.current().children().toList();
    spark.stop();
    for (ProcessHandle executor : executors) {
      executor.onExit().get(60, TimeUnit.SECONDS);
    }
    assertThat(executors).hasSizeGreaterThanOrEqualTo(2);
  }

  @Test
  void aSummaryFromTextIsTheLocalOne() {
    String set = "x^2 + y^2 <= 1 and y > sin(3*x) or polygon(vertices=((1,1),(2,1),(1,2)))";
    assertThat(SparkPaver.of(set, FRAME, 0.001).parts(4).count(spark))
        .isEqualTo(
            Paver.withEps(0.001).count(SetLanguage.parse(set, "x", "y"), Frame.parse(FRAME).box()));
  }

  @Test
  void aRetriedPartWritesEachBoxOnce(@TempDir Path folder) throws InterruptedException {
    Dataset<Row> boxes =
        SparkPaver.of(ClusterTest::discThatFailsOnce, FRAME, 0.0002).parts(2).pave(spark);
    List<String> written = texts(Local.cells(throughFiles(boxes, folder).collectAsList()));
    Separator disc = SparkPaverTest.watched(() -> {});
    assertThat(written).isEqualTo(texts(Local.boxes(Paver.withEps(0.0002), disc, FRAME)));
    assertOneTaskWasRetried();
  }

  @Test
  void aRetriedTaskWritesEachRegionOnce(@TempDir Path folder) throws Exception {
    List<Event> events = Survey.events(40, 343, 4);
    Dataset<Row> regions =
        SparkLocator.of(Survey::locator)
            .locate(Survey.sensors(spark), Survey.arrivals(spark, events));
    MapPartitionsFunction<Row, Row> failOnce = ClusterTest::rowsThatFailOnce;
    assertThat(
            Local.asCsv(throughFiles(regions.mapPartitions(failOnce, regions.encoder()), folder)))
        .containsExactlyInAnyOrderElementsOf(Local.regions(Survey.locator(), events));
    assertOneTaskWasRetried();
  }

  private static Dataset<Row> throughFiles(Dataset<Row> rows, Path folder) {
    String path = folder.resolve("out").toString();
    rows.write().csv(path);
    return spark.read().schema(rows.schema()).csv(path);
  }

  private static List<String> texts(List<List<Object>> rows) {
    return rows.stream().map(Object::toString).sorted().toList();
  }

  /** The job gave its result, so the task that Spark saw failing was run again. */
  private static void assertOneTaskWasRetried() throws InterruptedException {
    SparkListenerTaskEnd end = FAILED.take();
    assertThat(((ExceptionFailure) end.reason()).description()).contains("planted fault");
    assertThat(end.taskInfo().executorId()).isNotEqualTo("driver");
    assertThat(end.taskInfo().attemptNumber()).isZero();
    assertThat(FAILED).isEmpty();
  }

  /** It fails once the search is further ahead than the rows that it may hold back. */
  private static Separator discThatFailsOnce() {
    return SparkPaverTest.watched(faultAtCall(12_000));
  }

  private static Iterator<Row> rowsThatFailOnce(Iterator<Row> rows) {
    Runnable fault = faultAtCall(5);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return rows.hasNext();
      }

      @Override
      public Row next() {
        fault.run();
        return rows.next();
      }
    };
  }

  /** Returns what fails on its nth call, in the first attempt at the second partition alone. */
  private static Runnable faultAtCall(int n) {
    TaskContext task = TaskContext.get();
    boolean doomed = task != null && task.partitionId() == 1 && task.attemptNumber() == 0;
    AtomicInteger calls = new AtomicInteger();
    return () -> {
      if (doomed && calls.incrementAndGet() == n) {
        throw new IllegalStateException("planted fault");
      }
    };
  }
}
