package io.separatrix.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opentest4j.TestAbortedException;

/** Runs the manual's code and commands, each page in a scratch folder, and follows its links. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
  @TempDir static Path scratch;
  private static Path home;

  @BeforeAll
  static void install() throws IOException {
    home = Build.unpack(scratch);
    for (Path built : List.of(Build.PARABOLA, Build.SIGNAL_STRENGTH)) {
      Path copy = Files.createDirectories(home.resolve(Build.TARGET.relativize(built)));
      Command.of("cp", built.resolve(built.getParent().getFileName() + "-1.0.jar"), copy).output();
    }
    Path shared = Path.of(System.getProperty("separatrix.shared"));
    if (Files.exists(shared)) {
      Files.createSymbolicLink(scratch.resolve("shared"), shared);
    }
  }

  @TestFactory
  List<DynamicTest> theManualHolds() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String place : List.of(".", "docs", "examples")) {
      try (Stream<Path> files = Files.walk(Build.ROOT.resolve(place), place.equals(".") ? 1 : 2)) {
        for (Path file : files.filter(each -> each.toString().endsWith(".md")).sorted().toList()) {
          tests.addAll(tests(file.normalize()));
        }
      }
    }
    assertThat(tests)
        .map(DynamicTest::getDisplayName)
        .anyMatch(name -> name.endsWith(" java"))
        .anyMatch(name -> name.endsWith(" sh"));
    return tests;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ```java~System.out.println(1 + 1); // prints 3~```         | printed lines
          ```java~int two = 2; // prints 2~```                       | printed lines
          ```java~import io.separatrix.paver.Missing;~```            | does not compile
          ```java~throw new Exception("planted");~```                | planted
          ```sh~./separatrix shapes \\~ --no-such~echo goes on~```   | status 2 from
          ```sh~mvn verify~./separatrix --version # exits 2~```      | status 0 from
          See [the page](missing.md).                                | missing.md
          ![A picture](missing.png)                                  | missing.png
          Top~===~[good](#top) and [bad](#bottom)                    | ["#bottom"]
          """)
  void aPlantedFaultFails(String markdown, String message) throws IOException {
    Path file = Files.writeString(scratch.resolve("planted.md"), markdown.replace('~', '\n'));
    List<Throwable> failures = new ArrayList<>();
    for (DynamicTest test : tests(file)) {
      try {
        test.getExecutable().execute();
      } catch (Throwable failure) {
        failures.add(failure);
      }
    }
    assertThat(failures).singleElement().asString().contains(message);
  }

  private static List<DynamicTest> tests(Path file) throws IOException {
    Page page = Page.read(file);
    String name = Build.ROOT.relativize(file).toString();
    Path folder = Files.createTempDirectory(scratch, "a page");
    Command.of("cp", "-R", home.resolve("examples"), home.resolve("docs"), folder).output();
    Files.createSymbolicLink(folder.resolve("separatrix"), home.resolve("bin/separatrix"));

    List<DynamicTest> tests = new ArrayList<>(List.of(named(name + " links", page::checkLinks)));
    for (Page.Block block : page.blocks()) {
      String place = name + ":" + block.line() + " " + block.language();
      if (block.language().equals("java")) {
        tests.add(named(place, () -> JavaBlock.check(block.text(), folder)));
      } else if (List.of("sh", "bash", "shell").contains(block.language())) {
        ShellBlock shell = ShellBlock.parse(block.text());
        if (!shell.commands().isEmpty()) {
          tests.add(named(place, () -> shell.check(folder)));
        }
      }
    }
    return tests;
  }

  /** Maven's report only numbers dynamic tests, so the messages carry the place. */
  private static DynamicTest named(String place, Executable check) {
    return dynamicTest(
        place,
        () -> {
          try {
            check.execute();
          } catch (AssertionError failure) {
            throw new AssertionError(place + ": " + failure.getMessage(), failure);
          } catch (TestAbortedException skip) {
            throw new TestAbortedException(place + ": " + skip.getMessage());
          }
        });
  }
}
