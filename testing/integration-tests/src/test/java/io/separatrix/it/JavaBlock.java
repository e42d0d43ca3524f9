package io.separatrix.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Compiles and runs a java block: imports first, then statements. */
final class JavaBlock {
  private static final Pattern PRINTS = Pattern.compile("// prints (.*)");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private JavaBlock() {}

  /** Fails unless the block runs and, if it has "// prints" comments, prints just their lines. */
  static void check(String text, Path folder) throws IOException {
    assumeFalse(text.contains("import org.apache.spark"), "needs Spark, which is not loaded here");
    Path classes = Files.createTempDirectory(folder, "classes");
    Path source = Files.writeString(classes.resolve("Snippet.java"), source(text));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] options = {"-proc:none", "-encoding", "UTF-8", "-cp", CLASS_PATH, source.toString()};
    int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, options);
    assertThat(status).as("does not compile: %s", errors).isZero();

    String printed =
        Command.of(
                Build.JDK.resolve("bin/java"),
                List.of("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"),
                List.of("-cp", classes + File.pathSeparator + CLASS_PATH, "Snippet"))
            .in(folder)
            .output();
    List<String> stated = PRINTS.matcher(text).results().map(m -> m.group(1).strip()).toList();
    if (!stated.isEmpty()) {
      assertThat(printed.lines().map(String::strip)).as("printed lines").isEqualTo(stated);
    }
  }

  /** Adds no line, so that the compiler's line numbers are those of the block. */
  private static String source(String text) {
    int body =
        Pattern.compile("(?m)^import .*;")
            .matcher(text)
            .results()
            .mapToInt(m -> m.end())
            .max()
            .orElse(0);
    return text.substring(0, body)
        + "class Snippet { public static void main(String[] args) throws Exception { "
        + text.substring(body)
        + "\n}}";
  }
}
