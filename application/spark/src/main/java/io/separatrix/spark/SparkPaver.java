package io.separatrix.spark;

import io.separatrix.contractors.Separator;
import io.separatrix.expression.Frame;
import io.separatrix.expression.SetHeader;
import io.separatrix.expression.SetLanguage;
import io.separatrix.paver.Summary;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Splits one paving across executors. The boxes and the summary are those of a local {@link
 * io.separatrix.paver.Paver}, whatever the number of parts. It is immutable: each option returns
 * another paver.
 *
 * <pre>{@code
 * Dataset<Row> boxes = SparkPaver.of("x^2 + y^2 <= 1", "x=[-2,2], y=[-2,2]", 1e-8).pave(spark);
 * }</pre>
 *
 * <p>The factories raise {@link IllegalArgumentException} for a bad text, for a frame or an eps
 * that a local paver refuses, and for variables that differ only in case, as Spark's columns
 * cannot.
 */
public final class SparkPaver {
  private static final int MOST_PARTS = 10_000;
  private static final int AS_CONFIGURED = 0;

  private final PavingJob job;
  private final List<String> variables;
  private final int parts;

  private SparkPaver(PavingJob job, List<String> variables, int parts) {
    this.job = job;
    this.variables = variables;
    this.parts = parts;
  }

  /** Paves the text of a {@code .set} file, which must have its frame and eps lines. */
  public static SparkPaver of(String set) {
    SetHeader header = SetHeader.parse(set);
    return ofText(
        set,
        header.frame().orElseThrow(() -> missingLine("frame: x=[-2,2], y=[-2,2]")),
        header.eps().orElseThrow(() -> missingLine("eps: 0.1")));
  }

  /**
   * Paves a set in the set language, in a frame such as {@code x=[-2,2], y=[-2,2]}. Quantifiers
   * bisect down to eps too, as they do on the command line.
   */
  public static SparkPaver of(String set, String frame, double eps) {
    return ofText(set, Frame.parse(frame), eps);
  }

  /** Paves a set that is built in code. The frame's variables name its axes, in order. */
  public static SparkPaver of(SerializableSupplier<Separator> set, String frame, double eps) {
    return checked(set, Frame.parse(frame), eps);
  }

  /**
   * Splits the work into this many tasks. The default is {@code spark.sql.shuffle.partitions}.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 10,000
   */
  public SparkPaver parts(int count) {
    if (count < 1 || count > MOST_PARTS) {
      throw new IllegalArgumentException(
          "the number of parts must be from 1 to " + MOST_PARTS + ", but is " + count);
    }
    return new SparkPaver(job, variables, count);
  }

  /** Leaves the outside boxes out of {@link #pave}. Summaries still count them. */
  public SparkPaver withoutOutside() {
    return new SparkPaver(job.withoutOutside(), variables, parts);
  }

  /**
   * Returns the boxes, as rows {@code class, x_lo, x_hi, y_lo, y_hi, …}, with a partition for each
   * part. Each action computes them anew, in memory that does not grow with their number.
   */
  public Dataset<Row> pave(SparkSession spark) {
    // Locals, since a lambda that read the fields would take this object to the executors.
    PavingJob job = this.job;
    int parts = partsIn(spark);
    FlatMapFunction<Long, Row> boxes = part -> job.boxes(part.intValue(), parts);
    return spark.range(0, parts, 1, parts).flatMap(boxes, Encoders.row(BoxRows.schema(variables)));
  }

  /** Runs a job that only counts the boxes, which is the fastest way to a volume. */
  public Summary count(SparkSession spark) {
    PavingJob job = this.job;
    int parts = partsIn(spark);
    MapFunction<Long, Summary> count = part -> job.count(part.intValue(), parts);
    List<Summary> summaries =
        spark
            .range(0, parts, 1, parts)
            .map(count, Encoders.javaSerialization(Summary.class))
            .collectAsList();
    return summaries.stream().reduce(Summary::plus).orElseThrow();
  }

  private int partsIn(SparkSession spark) {
    return parts == AS_CONFIGURED ? Math.min(Tasks.configuredCount(spark), MOST_PARTS) : parts;
  }

  private static SparkPaver ofText(String set, Frame frame, double eps) {
    List<String> variables = frame.variables();
    return checked(() -> SetLanguage.standard().precision(eps).compile(set, variables), frame, eps);
  }

  private static SparkPaver checked(SerializableSupplier<Separator> set, Frame frame, double eps) {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    names.addAll(frame.variables());
    if (names.size() < frame.variables().size()) {
      throw new IllegalArgumentException(
          "Spark's columns ignore case, so rename one of the variables " + frame.variables());
    }
    PavingJob job = new PavingJob(set, frame.box().bounds(), eps, true);
    job.check();
    return new SparkPaver(job, frame.variables(), AS_CONFIGURED);
  }

  private static IllegalArgumentException missingLine(String example) {
    return new IllegalArgumentException(
        "the set needs a line such as '" + example + "' before it, or a frame and eps beside it");
  }
}
