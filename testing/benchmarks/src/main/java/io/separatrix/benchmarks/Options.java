package io.separatrix.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** What the command line asks for. */
record Options(Peers peers, Path gunshots, Path minibex, List<Section> sections) {
  static final Path ROOT = Path.of(System.getProperty("separatrix.root", "."));

  static Options parse(String... arguments) {
    Peers peers = Peers.stated();
    Path gunshots = ROOT.resolve("../shared/data/gunshots");
    Path minibex = ROOT.resolve("../minibex");
    List<Section> sections = new ArrayList<>();
    for (Iterator<String> rest = List.of(arguments).iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      switch (argument) {
        case "--peers" -> peers = readPeers(existingPath(argument, rest));
        case "--gunshots" -> gunshots = existingPath(argument, rest);
        case "--minibex" -> minibex = existingPath(argument, rest);
        default -> sections.add(Section.named(argument));
      }
    }
    return new Options(
        peers, gunshots, minibex, sections.isEmpty() ? List.of(Section.values()) : sections);
  }

  private static Path existingPath(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new IllegalArgumentException(option + " needs a path");
    }
    Path path = Path.of(rest.next());
    if (!Files.exists(path)) {
      throw new IllegalArgumentException(option + ": there is no " + path);
    }
    return path;
  }

  private static Peers readPeers(Path file) {
    try {
      return Peers.parse(Files.readAllLines(file));
    } catch (IOException | IllegalArgumentException failure) {
      throw new IllegalArgumentException("--peers " + file + ": " + failure.getMessage(), failure);
    }
  }
}
