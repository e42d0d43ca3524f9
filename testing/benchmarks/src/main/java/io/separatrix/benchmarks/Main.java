package io.separatrix.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Prints the table of benchmarks, in Markdown. */
public final class Main {
  private static final String USAGE =
      """
      usage: testing/benchmarks/run [--peers FILE] [--gunshots DIR] [--minibex DIR] [SECTION...]
        --peers FILE    the output of the peers' driver on this machine (default: stated figures)
        --gunshots DIR  the folder of sensors.csv and arrivals.csv (default: ../shared/data/gunshots)
        --minibex DIR   Minibex files, and perhaps the peer's output as ibex.txt (default: ../minibex)
      sections (default: all):\s"""
          + String.join(" ", Section.names());

  private Main() {}

  /** Runs the sections that the arguments name. */
  public static void main(String[] arguments) throws Exception {
    if (List.of(arguments).contains("--help")) {
      System.out.println(USAGE);
      return;
    }
    Options options;
    try {
      options = Options.parse(arguments);
    } catch (IllegalArgumentException bad) {
      System.err.println("benchmarks: " + bad.getMessage() + "\n" + USAGE);
      System.exit(2);
      return;
    }
    System.out.printf(
        "Java %s, %s processors, %s %s. Peers: %s.%n%n",
        System.getProperty("java.version"),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        options.peers().origin());
    Table.header();
    boolean failed = false;
    for (Section section : options.sections()) {
      List<String> command = Processes.java("1g", OneSection.class);
      command.add(section.toString());
      command.addAll(List.of(arguments));
      if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
        new Table(section).row("failed", "see standard error");
        failed = true;
      }
    }
    System.exit(failed ? 1 : 0);
  }

  /** The entry point of a section's JVM. */
  public static final class OneSection {
    private OneSection() {}

    /** Takes the section's name, and then the user's arguments. */
    public static void main(String[] arguments) throws Exception {
      List<String> rest = new ArrayList<>(List.of(arguments));
      Section section = Section.named(rest.remove(0));
      section.run(Options.parse(rest.toArray(new String[0])));
    }
  }
}
