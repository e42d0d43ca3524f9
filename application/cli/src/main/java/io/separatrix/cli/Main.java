package io.separatrix.cli;

import io.separatrix.cli.calibrate.CalibrateCommand;
import io.separatrix.cli.clocks.SyncCommand;
import io.separatrix.cli.command.CommonOptions;
import io.separatrix.cli.command.Subcommand;
import io.separatrix.cli.command.Version;
import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.ExitStatus;
import io.separatrix.cli.console.Failures;
import io.separatrix.cli.locate.LocateCommand;
import io.separatrix.cli.locate.TrackCommand;
import io.separatrix.cli.sets.CompareCommand;
import io.separatrix.cli.sets.PaveCommand;
import io.separatrix.cli.sets.ShapesCommand;
import io.separatrix.cli.sets.SolveCommand;
import io.separatrix.cli.sets.SymmetriesCommand;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code separatrix} command. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "locate",
          "track",
          "sync",
          "calibrate",
          "pave",
          "solve",
          "compare",
          "shapes",
          "symmetries");

  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    configureJvm();
    HeadStart.ifPngIsWanted(args);
    Console console =
        new Console(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("separatrix.terminal"));
    Runtime.getRuntime().addShutdownHook(new Thread(console.shutdown()));
    int status = run(console, args);
    console.shutdown().finish(status);
    System.exit(status);
  }

  static void configureJvm() {
    System.setProperty("java.awt.headless", "true");
    // Spares picocli the loading of java.sql and java.time for converters that no option uses.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
  }

  /** Runs the command in this process, and returns its exit status. */
  public static int run(Console console, String... args) {
    try {
      int status = dispatch(console, args);
      console.out().flush();
      return status;
    } catch (IOException | RuntimeException | Error failure) {
      return Failures.report(failure, console);
    }
  }

  /** Only the subcommand that is called gets built: picocli's reflection is slow to start. */
  private static @Nullable Subcommand subcommand(String name) {
    return switch (name) {
      case "shapes" -> new ShapesCommand();
      case "pave" -> new PaveCommand();
      case "compare" -> new CompareCommand();
      case "solve" -> new SolveCommand();
      case "locate" -> new LocateCommand();
      case "track" -> new TrackCommand();
      case "calibrate" -> new CalibrateCommand();
      case "sync" -> new SyncCommand();
      case "symmetries" -> new SymmetriesCommand();
      default -> null;
    };
  }

  private static int dispatch(Console console, String[] args) throws IOException {
    if (args.length == 0) {
      throw new IllegalArgumentException("name a command\n\n" + overview());
    }
    switch (args[0]) {
      case "help", "--help", "-h" -> {
        if (args.length > 1) {
          return execute(console, args[1], "--help");
        }
        console.println(overview());
      }
      case "--version", "-V" -> console.println("separatrix " + Version.text());
      default -> {
        return execute(console, args[0], Arrays.copyOfRange(args, 1, args.length));
      }
    }
    return ExitStatus.DONE;
  }

  private static int execute(Console console, String name, String... args) throws IOException {
    Subcommand command = subcommand(name);
    if (command == null) {
      throw new IllegalArgumentException(
          "unknown command '" + name + "'; the commands are " + String.join(", ", COMMANDS));
    }
    CommandLine parser = parser(name, command);
    try {
      parser.setUnmatchedOptionsArePositionalParams(hasNegatedFormula(args)).parseArgs(args);
    } catch (ParameterException e) {
      throw new IllegalArgumentException(e.getMessage() + hint(name, e), e);
    }
    if (parser.isUsageHelpRequested()) {
      console.println(parser.getUsageMessage(Ansi.OFF).stripTrailing());
      return ExitStatus.DONE;
    }
    try {
      return command.run(console);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
      for (Object mixin : parser.getMixins().values()) {
        if (mixin instanceof CommonOptions common) {
          common.blamePlugin(failure);
        }
      }
      throw failure;
    }
  }

  /** Tells whether an argument is a formula that starts with a minus, such as -x^2 >= -1. */
  private static boolean hasNegatedFormula(String[] args) {
    for (String arg : args) {
      if (arg.startsWith("-") && !arg.startsWith("--")) {
        for (char sign : "<>=[(^*/+- ".toCharArray()) {
          if (arg.indexOf(sign, 1) > 0) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static CommandLine parser(String name, Subcommand command) {
    return new CommandLine(command)
        .setCommandName("separatrix " + name)
        .setExpandAtFiles(false)
        .setPosixClusteredShortOptionsAllowed(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static String hint(String name, ParameterException e) {
    if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      List<String> similar = unmatched.getSuggestions();
      if (!similar.isEmpty()) {
        return "; did you mean " + String.join(" or ", similar) + "?";
      }
    }
    return "; see 'separatrix " + name + " --help'";
  }

  private static String overview() {
    StringBuilder text = new StringBuilder("Usage: separatrix COMMAND [OPTIONS]\n");
    text.append("Computes sets with a proof.\n\n");
    for (String name : COMMANDS) {
      Subcommand command = subcommand(name);
      if (command != null) {
        String[] description =
            command.getClass().getAnnotation(CommandLine.Command.class).description();
        text.append("  ").append(name).append(" ".repeat(12 - name.length()));
        text.append(description[0]).append('\n');
      }
    }
    return text + "\n'separatrix COMMAND --help' lists a command's options.";
  }
}
