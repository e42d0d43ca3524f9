package io.separatrix.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.separatrix.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command in this process. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("separatrix.root"));

  /** Runs the command; each argument is turned into a string. */
  static Run of(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(new Console(out, err, false), words);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts status 0. */
  Run succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Asserts status 2, no result, and one message that holds the fragments. */
  Run refused(String... fragments) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err)
        .startsWith("separatrix: ")
        .doesNotContain("\nseparatrix: ", "\tat ", "Exception");
    for (String fragment : fragments) {
      assertThat(err).contains(fragment);
    }
    return this;
  }

  /** Parses standard output. */
  JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
