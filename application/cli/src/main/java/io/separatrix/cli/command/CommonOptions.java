package io.separatrix.cli.command;

import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.OutputFiles;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.localization.MeasurementKinds;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.Unit;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every subcommand, as a picocli mixin. */
public final class CommonOptions {
  private static final int MAX_THREADS = 1024;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write a file, in the format of its extension. Repeatable.")
  private List<Path> out = new ArrayList<>();

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: one per processor).")
  private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "Stop after this long, as in 500ms, 30s, 5min or 2h.")
  private @Nullable String timeout;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description =
          "Add the shapes and kinds of measurement of the jars in a directory. Repeatable.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private @Nullable Plugins loaded;

  public boolean json() {
    return json;
  }

  public int threads() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "--threads " + threads + ": give a number from 1 to " + MAX_THREADS);
    }
    return threads;
  }

  public Optional<Duration> timeout() {
    return timeout == null ? Optional.empty() : Optional.of(duration(timeout));
  }

  /** Returns a flag that rises once {@code --timeout} has passed, counted from now. */
  public BooleanSupplier startClock() {
    long limit = timeout().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    long start = System.nanoTime();
    return () -> limit < Long.MAX_VALUE && System.nanoTime() - start > limit;
  }

  /** Loads the built-in shapes and those of {@code --plugins}. */
  public Shapes shapes() throws IOException {
    return plugins.isEmpty() ? Shapes.load() : loaded().shapes();
  }

  /** Loads the built-in kinds of measurement and those of {@code --plugins}. */
  public MeasurementKinds kinds() throws IOException {
    return plugins.isEmpty() ? MeasurementKinds.load() : loaded().kinds();
  }

  private Plugins loaded() throws IOException {
    if (loaded == null) {
      loaded = new Plugins(plugins);
    }
    return loaded;
  }

  /** Refuses with the name of a plugin's jar if the failure is that plugin's. */
  public void blamePlugin(Throwable failure) {
    if (loaded != null && !(failure instanceof IllegalArgumentException)) {
      loaded.blame(failure);
    }
  }

  /**
   * Checks the common options and opens the {@code --out} files.
   *
   * @param formats the extensions that the subcommand writes, in lower case
   * @param inputs the files that it reads, which must not be overwritten
   */
  public OutputFiles openOutputs(Console console, List<String> formats, List<Path> inputs)
      throws IOException {
    threads();
    timeout();
    return OutputFiles.open(out, formats, inputs, console.shutdown());
  }

  private static Duration duration(String text) {
    int end = text.length();
    while (end > 0 && Character.isLetter(text.charAt(end - 1))) {
      end--;
    }
    String symbol = text.substring(end);
    // No length can be meant here, so m stands for minutes.
    Optional<Unit> unit =
        PhysicalQuantity.TIME.findUnit(
            symbol.isEmpty() ? "s" : symbol.equals("m") ? "min" : symbol);
    double unitNanos =
        unit.isPresent() ? unit.get().toBase(BigDecimal.ONE).doubleValue() * 1e9 : Double.NaN;
    double nanos;
    try {
      nanos = new BigDecimal(text.substring(0, end).strip()).doubleValue() * unitNanos;
    } catch (NumberFormatException e) {
      nanos = Double.NaN;
    }
    if (!(nanos > 0)) {
      throw new IllegalArgumentException(
          "--timeout " + text + ": give a positive time, such as 500ms, 30s, 5min or 2h");
    }
    // Thirty years is as good as for ever, and leaves room to add the clock's reading.
    return Duration.ofNanos((long) Math.ceil(Math.min(nanos, 1e18)));
  }
}
