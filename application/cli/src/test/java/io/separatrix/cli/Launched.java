package io.separatrix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** The command in a JVM of its own, on the module path, with its two streams in files. */
record Launched(Process process, Path out, Path err) {
  private static final Pattern TEST_LIBRARIES =
      Pattern.compile(
          "junit|surefire|opentest4j|apiguardian|assertj|byte-buddy|jackson-(databind|annotations)");

  /** Returns the entries of the tests' class path that the command needs. */
  static List<Path> modules() {
    List<Path> modules = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path path = Path.of(entry);
      if (Files.exists(path.resolve("module-info.class"))
          || (entry.endsWith(".jar") && !TEST_LIBRARIES.matcher(entry).find())) {
        modules.add(path);
      }
    }
    return modules;
  }

  static String modulePath() {
    return String.join(File.pathSeparator, modules().stream().map(Path::toString).toList());
  }

  static Launched java(Path scratch, List<String> jvmOptions, Object... args) throws IOException {
    return start(scratch, command(jvmOptions, args));
  }

  static ProcessBuilder command(List<String> jvmOptions, Object... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.addAll(List.of("-p", modulePath(), "-m", "io.separatrix.cli/io.separatrix.cli.Main"));
    for (Object arg : args) {
      command.add(arg.toString());
    }
    return new ProcessBuilder(command);
  }

  static Launched start(Path scratch, ProcessBuilder builder) throws IOException {
    Path out = Files.createTempFile(scratch, "out", ".txt");
    Path err = Files.createTempFile(scratch, "err", ".txt");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return new Launched(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
  }

  /** Runs one of the JDK's tools, such as javac or jar, in this process. */
  static void tool(String name, Object... args) {
    StringWriter log = new StringWriter();
    PrintWriter writer = new PrintWriter(log);
    String[] words = List.of(args).stream().map(Object::toString).toArray(String[]::new);
    int status = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, words);
    assertThat(status).as(log.toString()).isZero();
  }

  Run finish() throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
