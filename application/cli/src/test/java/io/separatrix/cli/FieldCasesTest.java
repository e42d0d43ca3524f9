package io.separatrix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Small surveys in the shapes of real files, each with its command line and its right answer. */
class FieldCasesTest {
  private static final Path CASES = Path.of(System.getProperty("separatrix.shared"), "cases");
  private static final Pattern WORD = Pattern.compile("'[^']*'|\\S+");

  @TempDir Path scratch;

  /** A factory that is aborted would leave no trace in the report. */
  @Test
  void theCasesAreThere() throws IOException {
    assumeTrue(Files.exists(CASES), "the cases are absent: " + CASES);
    assertThat(cases()).isNotEmpty();
  }

  @TestFactory
  Stream<DynamicTest> eachGivesItsRightAnswer() throws IOException {
    return cases().map(row -> dynamicTest(row[1], () -> check(row[1], row[2], row[3])));
  }

  private static Stream<String[]> cases() throws IOException {
    return Files.exists(CASES)
        ? Files.readAllLines(CASES.resolve("cases.tsv")).stream()
            .skip(1)
            .map(row -> row.split("\t"))
            // Other groups may describe what is not built yet.
            .filter(row -> List.of("trust", "model", "files", "time").contains(row[0]))
        : Stream.empty();
  }

  private void check(String name, String arguments, String right) throws IOException {
    List<Object> words = new ArrayList<>(List.of("locate"));
    WORD.matcher(arguments)
        .results()
        .map(word -> word.group().replace("'", "").replace("OUT/", scratch + "/"))
        .forEach(word -> words.add(inFolder(CASES.resolve(name), word)));
    String[] rule = right.split(" ", 2);
    if (List.of("says", "prints", "omits").contains(rule[0])) {
      Run run = Run.of(words.toArray());
      Pattern pattern = Pattern.compile(rule[1]);
      switch (rule[0]) {
        case "says" -> assertThat(run.err()).as(name).containsPattern(pattern);
        case "prints" -> assertThat(run.succeeded().out()).as(name).containsPattern(pattern);
        default -> assertThat(run.succeeded().out()).as(name).doesNotContainPattern(pattern);
      }
      return;
    }
    Path out = scratch.resolve("fixes.json");
    words.add("--out=" + out);
    Run.of(words.toArray()).succeeded();
    assertThat(new ObjectMapper().readTree(out.toFile()).get("fixes"))
        .as(name)
        .isNotEmpty()
        .allMatch(fix -> holds(fix, rule[0], rule[1]), right);
  }

  private static Object inFolder(Path folder, String word) {
    return Files.exists(folder.resolve(word)) ? folder.resolve(word) : word;
  }

  private static boolean holds(JsonNode fix, String rule, String value) {
    String status = fix.get("status").asText();
    if (rule.equals("within")) {
      return status.equals("located")
          && fix.at("/regions/0/radius").asDouble() <= Double.parseDouble(value);
    }
    return (rule.equals("open-or-at") && status.equals("open"))
        || fix.get("regions").valueStream().anyMatch(region -> holds(region.get("bounds"), value));
  }

  private static boolean holds(JsonNode bounds, String point) {
    return Arrays.stream(point.split(" "))
        .map(coordinate -> coordinate.split("="))
        .allMatch(
            coordinate -> {
              JsonNode side = bounds.get(coordinate[0]);
              double value = Double.parseDouble(coordinate[1]);
              return side.get(0).asDouble() <= value && value <= side.get(1).asDouble();
            });
  }
}
