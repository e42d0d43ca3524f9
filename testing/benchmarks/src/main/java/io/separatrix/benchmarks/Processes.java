package io.separatrix.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts fresh JVMs and the command line. */
final class Processes {
  private static final String JAVA_HOME = System.getProperty("java.home");
  private static final int COLD_RUNS = 7;

  private Processes() {}

  /** Returns the command that runs a class, with the collector that the launcher uses. */
  static List<String> java(String heap, Class<?> main) {
    return new ArrayList<>(
        List.of(
            Path.of(JAVA_HOME, "bin", "java").toString(),
            "-Xmx" + heap,
            "-XX:+UseSerialGC",
            "-Dseparatrix.root=" + Options.ROOT,
            "-cp",
            System.getProperty("java.class.path"),
            main.getName()));
  }

  /** Returns the launcher, ready to run on this JDK. */
  static ProcessBuilder launcher(List<String> arguments) {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Options.ROOT.resolve("separatrix").toAbsolutePath().toString());
    return onThisJdk(command);
  }

  static ProcessBuilder onThisJdk(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", JAVA_HOME);
    return builder;
  }

  /** Returns the standard output of a process, which must succeed. */
  static String output(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("status " + process.exitValue() + " from " + builder.command());
    }
    return output;
  }

  static JsonNode json(ProcessBuilder builder) throws IOException, InterruptedException {
    return new ObjectMapper().readTree(output(builder));
  }

  /** Runs the command line on one thread, and returns the run with the median {@code seconds}. */
  static Timed<JsonNode> cold(List<String> arguments) throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(arguments);
    all.addAll(List.of("--threads", "1", "--json"));
    List<Timed<JsonNode>> runs = new ArrayList<>();
    for (int i = 0; i < COLD_RUNS; i++) {
      JsonNode json = json(launcher(all));
      runs.add(new Timed<>(json, json.required("seconds").doubleValue()));
    }
    return Timed.median(runs);
  }
}
