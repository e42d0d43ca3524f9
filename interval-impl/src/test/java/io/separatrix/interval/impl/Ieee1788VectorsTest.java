package io.separatrix.interval.impl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.separatrix.interval.Interval;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The ITF1788 vectors of M. Nehmeier and O. Heimlich. */
class Ieee1788VectorsTest {
  private static final Set<String> FORWARD_ELEMENTARY =
      Set.of("pow exp log sin cos tan asin acos atan atan2 sinh cosh tanh".split(" "));
  private static final Set<String> PERIODIC_REVERSE = Set.of("sinRevBin", "cosRevBin", "tanRevBin");

  @Test
  void everyVectorIsContainedAndTight() throws IOException {
    Path file = Path.of(System.getProperty("separatrix.shared", ""), "data/ieee1788/vectors.tsv");
    assumeTrue(Files.exists(file), "the IEEE 1788 vectors are not at " + file);
    List<String> lines = Files.readAllLines(file);
    assertThat(lines).hasSize(1 + 2668);
    List<String> failures = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t");
      Interval expected = read(cells[2]);
      Interval actual = apply(cells[0], cells[1].split(" "));
      int allowed =
          FORWARD_ELEMENTARY.contains(cells[0]) ? 1 : PERIODIC_REVERSE.contains(cells[0]) ? 4 : 0;
      if (!actual.encloses(expected) || Doubles.excess(actual, expected) > allowed) {
        failures.add(
            line
                + " gave "
                + Double.toHexString(actual.lo())
                + ","
                + Double.toHexString(actual.hi()));
      }
    }
    assertThat(String.join("\n", failures)).isEmpty();
  }

  private static Interval read(String text) {
    if (text.equals("empty")) {
      return Interval.empty();
    }
    String[] bounds = text.split(",");
    return Interval.of(Double.parseDouble(bounds[0]), Double.parseDouble(bounds[1]));
  }

  private static Interval apply(String operation, String[] arguments) {
    Interval a = read(arguments[0]);
    if (operation.equals("pown")) {
      return a.pown(Integer.parseInt(arguments[1]));
    }
    Interval b = arguments.length > 1 ? read(arguments[1]) : null;
    return switch (operation) {
      case "neg" -> a.neg();
      case "add" -> a.add(b);
      case "sub" -> a.sub(b);
      case "mul" -> a.mul(b);
      case "div" -> a.div(b);
      case "recip" -> a.recip();
      case "sqr" -> a.sqr();
      case "sqrt" -> a.sqrt();
      case "abs" -> a.abs();
      case "min" -> a.min(b);
      case "max" -> a.max(b);
      case "intersection" -> a.intersect(b);
      case "convexHull" -> a.hull(b);
      case "pow" -> a.pow(b);
      case "exp" -> a.exp();
      case "log" -> a.log();
      case "sin" -> a.sin();
      case "cos" -> a.cos();
      case "tan" -> a.tan();
      case "asin" -> a.asin();
      case "acos" -> a.acos();
      case "atan" -> a.atan();
      case "atan2" -> a.atan2(b);
      case "sinh" -> a.sinh();
      case "cosh" -> a.cosh();
      case "tanh" -> a.tanh();
      case "sqrRevBin" -> b.sqrRev(a);
      case "absRevBin" -> b.absRev(a);
      case "pownRevBin" -> b.pownRev(a, Integer.parseInt(arguments[2]));
      case "sinRevBin" -> b.sinRev(a);
      case "cosRevBin" -> b.cosRev(a);
      case "tanRevBin" -> b.tanRev(a);
      case "mulRevTen" -> read(arguments[2]).mulRev(a, b);
      default -> throw new AssertionError("unknown operation " + operation);
    };
  }
}
