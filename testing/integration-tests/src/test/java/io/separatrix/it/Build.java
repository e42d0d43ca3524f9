package io.separatrix.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the build has put what these tests use. */
final class Build {
  static final Path ROOT = Path.of(System.getProperty("separatrix.root"));
  static final String VERSION = System.getProperty("separatrix.version");
  static final Path TARGET = ROOT.resolve("testing/integration-tests/target");
  static final Path PARABOLA = TARGET.resolve("examples/parabola-plugin/target");
  static final Path SIGNAL_STRENGTH = TARGET.resolve("examples/signal-strength-plugin/target");
  static final Path JDK = Path.of(System.getProperty("java.home"));

  private Build() {}

  static Path archive(String extension) {
    return ROOT.resolve("packaging/distribution/target/separatrix-" + VERSION + "." + extension);
  }

  /** Unpacks the tar.gz below a folder, in a path with a space, and returns its top folder. */
  static Path unpack(Path scratch) throws IOException {
    Path folder = Files.createDirectories(scratch.resolve("my programs"));
    Command.of("tar", "-xzf", archive("tar.gz")).in(folder).output();
    return folder.resolve("separatrix-" + VERSION);
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  static List<String> names(Path folder) throws IOException {
    return list(folder).stream().map(file -> file.getFileName().toString()).toList();
  }
}
