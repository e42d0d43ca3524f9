package io.separatrix.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java blocks of docs/spark.md, which find the test's session. */
class ManualTest extends OnLocalSpark {
  private static final Path ROOT = Path.of(System.getProperty("separatrix.root"));

  @Test
  void everyBlockPrintsWhatItSays(@TempDir Path folder) throws Exception {
    List<String> blocks =
        matches("(?s)```java\\R(.*?)```", Files.readString(ROOT.resolve("docs/spark.md")));
    assertThat(blocks).isNotEmpty();
    for (int i = 0; i < blocks.size(); i++) {
      Runnable block = compile("ManualBlock" + i, blocks.get(i), folder);
      ByteArrayOutputStream printed = new ByteArrayOutputStream();
      PrintStream out = System.out;
      System.setOut(new PrintStream(printed, true, UTF_8));
      try {
        block.run();
      } finally {
        System.setOut(out);
      }
      assertThat(printed.toString(UTF_8).lines())
          .containsExactlyElementsOf(matches("// prints (.*)", blocks.get(i)));
    }
  }

  /** The class goes beside the tests' own, where Spark's tasks find its lambdas. */
  private static Runnable compile(String name, String block, Path folder) throws Exception {
    String examples = ROOT.resolve("examples").toString().replace('\\', '/');
    String source =
        lines(block, true)
            + "\npublic class %s implements Runnable { public void run() {\n".formatted(name)
            + lines(block, false).replace("\"examples/", "\"" + examples + "/")
            + "\n}}";
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    Path classes =
        Path.of(ManualTest.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String[] arguments = {"-proc:none", "-d", classes.toString(), file.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return (Runnable) Class.forName(name).getConstructor().newInstance();
  }

  private static String lines(String block, boolean imports) {
    return block.lines().filter(l -> l.startsWith("import ") == imports).collect(joining("\n"));
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(found -> found.group(1)).toList();
  }
}
