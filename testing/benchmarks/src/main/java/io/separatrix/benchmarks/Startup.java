package io.separatrix.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** The whole time of the README's first command, once built, with its outputs sent elsewhere. */
final class Startup {
  private Startup() {}

  static void run(Table table) throws Exception {
    String command = firstCommand(Files.readString(Options.ROOT.resolve("README.md")));
    try (Scratch scratch = Scratch.create()) {
      for (String name : List.of("separatrix", "examples")) {
        Files.createSymbolicLink(
            scratch.folder().resolve(name), Options.ROOT.resolve(name).toAbsolutePath());
      }
      ProcessBuilder shell =
          Processes.onThisJdk(List.of("sh", "-c", command)).directory(scratch.folder().toFile());
      double seconds = Timed.warm(() -> Processes.output(shell)).seconds();
      table.row("the README's first command", Table.time(seconds), "below 0.5 s", seconds < 0.5);
    }
  }

  static String firstCommand(String readme) throws IOException {
    return readme
        .replace("\\\n", "")
        .lines()
        .filter(line -> line.startsWith("./separatrix "))
        .findFirst()
        .orElseThrow(() -> new IOException("no line of README.md starts with ./separatrix"));
  }
}
