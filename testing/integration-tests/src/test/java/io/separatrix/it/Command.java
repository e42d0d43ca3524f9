package io.separatrix.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process to run, with no input and no JVM options from the environment. */
final class Command {
  record Result(int status, String out, String err) {}

  private final ProcessBuilder builder;

  private Command(List<String> words) {
    builder = new ProcessBuilder(words).directory(Build.TARGET.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    on(Build.JDK);
  }

  /** Each word is any object's text, or a list of such. */
  static Command of(Object... words) {
    List<String> flat = new ArrayList<>();
    for (Object word : words) {
      (word instanceof List<?> several ? several : List.of(word))
          .forEach(each -> flat.add(each.toString()));
    }
    return new Command(flat);
  }

  static Command java(Path jdk, Object... words) {
    return of(jdk.resolve("bin/java"), List.of(words));
  }

  Command in(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  Command on(Path jdk) {
    builder.environment().put("JAVA_HOME", jdk.toString());
    return this;
  }

  /** Returns the standard output of a run that must succeed with nothing on standard error. */
  String output() throws IOException {
    Result result = run();
    assertThat(result.err()).as("standard error of %s", builder.command()).isEmpty();
    assertThat(result.status()).as("%s gave %s", builder.command(), result).isZero();
    return result.out();
  }

  Result run() throws IOException {
    Path out = Files.createTempFile(Build.TARGET, "out", null);
    Path err = Files.createTempFile(Build.TARGET, "err", null);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
      return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
