package io.separatrix.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.expression.Frame;
import io.separatrix.expression.SetLanguage;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Summary;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.apache.spark.api.java.function.ForeachPartitionFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkPaverTest extends OnLocalSpark {
  private static final String DISC = "x^2 + y^2 <= 1";
  private static final String FRAME = "x=[-2,2], y=[-2,2]";

  /** Tasks in local mode share the test's statics. */
  private static final AtomicLong SEPARATIONS = new AtomicLong();

  @ParameterizedTest
  @ValueSource(ints = {1, 7})
  void boxesAndSummaryAreTheLocalOnes(int parts) {
    Separator disc = SetLanguage.parse(DISC, "x", "y");
    Paver local = Paver.withEps(0.001);
    SparkPaver paver = SparkPaver.of(DISC, FRAME, 0.001).parts(parts);
    Dataset<Row> boxes = paver.pave(spark);
    assertThat(boxes.columns()).containsExactly("class", "x_lo", "x_hi", "y_lo", "y_hi");
    assertThat(boxes.rdd().getNumPartitions()).isEqualTo(parts);
    assertThat(Local.cells(boxes.collectAsList()))
        .hasSizeGreaterThan(10_000)
        .isEqualTo(Local.boxes(local, disc, FRAME));
    Summary summary = paver.count(spark);
    assertThat(summary).isEqualTo(local.count(disc, Frame.parse(FRAME).box()));
    double inside = summary.volume(Verdict.INSIDE).lo();
    assertThat(Math.PI).isBetween(inside, inside + summary.volume(Verdict.UNDECIDED).hi());
  }

  @Test
  void aSetFileBringsItsFrameAndItsEpsAlsoForQuantifiers() {
    String frame = "u=[-2,2], v=[-2,2], w=[0,0.3]";
    String set = "exists(t=[0,1], (u-t)^2 + v^2 + w^2 <= 0.5)";
    Separator local = SetLanguage.standard().precision(0.25).compile(set, List.of("u", "v", "w"));
    Dataset<Row> boxes =
        SparkPaver.of("frame: " + frame + "\neps: 0.25\n" + set).withoutOutside().pave(spark);
    assertThat(boxes.columns()).endsWith("w_lo", "w_hi");
    assertThat(Local.cells(boxes.collectAsList()))
        .isNotEmpty()
        .isEqualTo(Local.boxes(Paver.withEps(0.25).withoutOutside(), local, frame));
  }

  @Test
  void partsMayBeEmpty() {
    Dataset<Row> boxes = SparkPaver.of(() -> Separator.nothing(1), "x=[0,1]", 0.1).pave(spark);
    assertThat(Local.cells(boxes.collectAsList())).containsExactly(List.of("outside", 0.0, 1.0));
  }

  @Test
  void theSearchWaitsForItsReaderAndEndsWithItsTask() {
    ForeachPartitionFunction<Row> readOneRow =
        rows -> {
          rows.next();
          await(() -> searches().get(0).getState() == Thread.State.WAITING);
        };
    endless().pave(spark).foreachPartition(readOneRow);
    assertThat(SEPARATIONS.get()).isBetween(1_000L, 100_000L);
    assertThat(searches()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cancellingAJobStopsItsSearch(boolean countOnly) throws InterruptedException {
    SparkPaver paver = endless();
    CompletableFuture<Object> job =
        CompletableFuture.supplyAsync(
            () -> countOnly ? paver.count(spark) : paver.pave(spark).count());
    await(() -> SEPARATIONS.get() > 10_000);
    spark.sparkContext().cancelAllJobs();
    assertThatThrownBy(job::join).hasMessageContaining("cancelled");
    await(
        () -> {
          long before = SEPARATIONS.get();
          spark.range(1).collect();
          return SEPARATIONS.get() == before && searches().isEmpty();
        });
  }

  @Test
  void badArgumentsAreRefusedOnTheDriver() {
    assertRefused("line 1, column", () -> SparkPaver.of("x^2 + z <= 1", FRAME, 0.1));
    assertRefused("frame: x=", () -> SparkPaver.of(DISC));
    assertRefused("eps: 0.1", () -> SparkPaver.of("frame: " + FRAME + "\n" + DISC));
    assertRefused("eps must be above 0", () -> SparkPaver.of(DISC, FRAME, 0));
    assertRefused("spacing of doubles", () -> SparkPaver.of(DISC, FRAME, 1e-30));
    assertRefused("dimension 3", () -> SparkPaver.of(() -> Separator.nothing(3), FRAME, 1));
    assertRefused("ignore case", () -> SparkPaver.of("x <= X", "x=[0,1], X=[0,1]", 1));
    assertRefused("is 0", () -> SparkPaver.of(DISC, FRAME, 1).parts(0));
    assertRefused("is 10001", () -> SparkPaver.of(DISC, FRAME, 1).parts(10_001));
  }

  /** Returns a paving of about 1e13 boxes that counts its separations. */
  private static SparkPaver endless() {
    SparkPaver paver = SparkPaver.of(() -> watched(SEPARATIONS::incrementAndGet), FRAME, 1e-12);
    SEPARATIONS.set(0);
    return paver.parts(1);
  }

  /** Returns the disc, with something to do before each separation. */
  static Separator watched(Runnable action) {
    Separator disc = SetLanguage.parse(DISC, "x", "y");
    return new Separator() {
      @Override
      public int dimension() {
        return 2;
      }

      @Override
      public Separation separate(Box box) {
        action.run();
        // Without the specialization, to which the paver would turn instead of this separator.
        Separation separation = disc.separate(box);
        return Separation.of(separation.mayBeInside(), separation.mayBeOutside());
      }
    };
  }

  private static List<Thread> searches() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("separatrix-spark"))
        .toList();
  }

  /** The class's timeout fails a test whose condition never holds. */
  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(20);
    }
  }

  private static void assertRefused(String reason, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(reason);
  }
}
