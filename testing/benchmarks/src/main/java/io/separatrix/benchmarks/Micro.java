package io.separatrix.benchmarks;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.paver.Paver;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Single operations under JMH. Each call takes the next of many inputs, to defeat prediction. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 8, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class Micro {
  private static final int INPUTS = 4096;

  private final Interval[] intervals = new Interval[INPUTS + 1];
  private final Separator hyperbola = Workload.HYPERBOLA.set();
  private final Box[] boxes = new Box[INPUTS];
  private final Separator[] specialized = new Separator[INPUTS];
  private int calls;

  /** Draws positive intervals, and boxes that the hyperbola crosses. */
  public Micro() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < intervals.length; i++) {
      double lo = random.nextDouble(0.1, 10);
      intervals[i] = Interval.of(lo, lo + random.nextDouble(0.5));
    }
    List<Box> crossed =
        Paver.pave(hyperbola, Workload.HYPERBOLA.frame(), 0.01).boxes(Verdict.UNDECIDED);
    for (int i = 0; i < INPUTS; i++) {
      boxes[i] = crossed.get(random.nextInt(crossed.size()));
      specialized[i] = hyperbola.separate(boxes[i]).specializedOr(hyperbola);
    }
  }

  static void run(Table table) throws RunnerException {
    for (String operation : List.of("add", "mul", "div", "sqrt", "exp", "sin")) {
      table.row("interval `" + operation + "`", measure(operation));
    }
    table.row("hyperbola separator, per box (a bare loop: 136 ns)", measure("general"));
    table.row("the same, specialized to an arc", measure("specialized"));
  }

  private static String measure(String method) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include("Micro\\." + method + "$")
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    Result<?> result = new Runner(options.build()).runSingle().getPrimaryResult();
    return Table.number(result.getScore()) + " +/- " + Table.number(result.getScoreError()) + " ns";
  }

  private int next() {
    return calls++ & (INPUTS - 1);
  }

  @Benchmark
  public Interval add() {
    int i = next();
    return intervals[i].add(intervals[i + 1]);
  }

  @Benchmark
  public Interval mul() {
    int i = next();
    return intervals[i].mul(intervals[i + 1]);
  }

  @Benchmark
  public Interval div() {
    int i = next();
    return intervals[i].div(intervals[i + 1]);
  }

  @Benchmark
  public Interval sqrt() {
    return intervals[next()].sqrt();
  }

  @Benchmark
  public Interval exp() {
    return intervals[next()].exp();
  }

  @Benchmark
  public Interval sin() {
    return intervals[next()].sin();
  }

  @Benchmark
  public Separation general() {
    return hyperbola.separate(boxes[next()]);
  }

  @Benchmark
  public Separation specialized() {
    int i = next();
    return specialized[i].separate(boxes[i]);
  }
}
