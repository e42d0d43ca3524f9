package io.separatrix.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The commands of an sh block, but for those that would build, fetch or open a window. */
record ShellBlock(List<String> commands) {
  private static final Pattern NOT_RUN =
      Pattern.compile(
          "(\\w+=\\S* +)*(\\./)?((mvn|git|cd|tar|xdg-open) |testing/benchmarks/|\\.ci/)");
  private static final Pattern EXITS = Pattern.compile("# exits (\\d+)\\s*$");
  private static final Pattern HERE_DOCUMENT = Pattern.compile("<<\\s*['\"]?(\\w+)");
  private static final Pattern QUOTED_OR_COMMENT =
      Pattern.compile("\\\\.|'[^']*'|\"[^\"]*\"|(?<!\\S)#.*");

  static ShellBlock parse(String text) {
    List<String> commands = new ArrayList<>();
    String command = "";
    for (String line : text.lines().toList()) {
      command += line + "\n";
      if (isComplete(command)) {
        if (!command.isBlank()
            && !command.startsWith("#")
            && !NOT_RUN.matcher(command).lookingAt()) {
          commands.add(command);
        }
        command = "";
      }
    }
    assertThat(command).as("an unfinished command").isEmpty();
    return new ShellBlock(commands);
  }

  /** Runs them in one shell. Each must end with status 0, or with the N of its "# exits N". */
  void check(Path folder) throws IOException {
    assumeTrue(
        commands.stream().noneMatch(command -> command.contains("../shared"))
            || Files.exists(folder.resolveSibling("shared")),
        "needs the data in ../shared");
    StringBuilder script = new StringBuilder("set -o pipefail\n");
    for (String command : commands) {
      Matcher exits = EXITS.matcher(command);
      script.append(command);
      script.append(
          "status=$?; [ $status = %s ] || { echo \"status $status from: \"'%s' >&2; exit 1; }\n"
              .formatted(exits.find() ? exits.group(1) : "0", command.replace("'", "'\\''")));
    }
    // From a file, since a JVM in the C locale cannot pass letters beyond ASCII as arguments.
    Path file = Files.writeString(Files.createTempFile(folder, "block", ".sh"), script);
    Command.Result result = Command.of("bash", file).in(folder).run();
    assertThat(result.status()).as(result.err()).isZero();
  }

  private static boolean isComplete(String command) {
    Matcher here = HERE_DOCUMENT.matcher(command);
    if (here.find()) {
      return command.endsWith("\n" + here.group(1) + "\n");
    }
    String bare =
        QUOTED_OR_COMMENT
            .matcher(command)
            .replaceAll(part -> part.group().startsWith("#") ? "" : "word")
            .stripTrailing();
    return !bare.matches("(?s).*(['\"].*|\\\\|\\||&&)");
  }
}
