package io.separatrix.expression;

import static io.separatrix.contractors.Verdict.INSIDE;
import static io.separatrix.contractors.Verdict.OUTSIDE;
import static io.separatrix.expression.Sets.LANGUAGE;
import static io.separatrix.expression.Sets.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Definitions, vectors and loops. */
class NamesTest {
  /** Three rows near the line v = 2·t + 1, and one far from it. */
  static List<List<BigDecimal>> table(String name, List<String> columns) throws IOException {
    if (!name.equals("line.csv") || !List.of("t", "v").containsAll(columns)) {
      throw new IOException("no such table");
    }
    List<List<BigDecimal>> rows = new ArrayList<>();
    for (String row : List.of("0 1.05", "1 2.95", "-2 -3E+0", "3 40")) {
      String[] cells = row.split(" ");
      rows.add(columns.stream().map(c -> new BigDecimal(cells[c.equals("t") ? 0 : 1])).toList());
    }
    return rows;
  }

  private static Separator plane(String text) {
    return LANGUAGE.tables(NamesTest::table).compile(text.replace("\\n", "\n"), List.of("x", "y"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "let r = 1 + 1; x < r*2 | 3.9 | 0 | 4.1 | 0",
        "let f(x, k) = k*x^2\\nf(y, 3) <= x | 3.1 | 1 | 2.9 | 1",
        "let a = 1\\nlet f(a) = a + 1\\nlet g(b) = f(b) + a\\nx < g(5) | 6.9 | 0 | 7.1 | 0",
        "let a = (3,0); let d = [0,1]; let Disc = range(a=a, d=d); not Disc | 0 | 0 | 3 | 0.5",
        "let near(c) = range(a=c, d=[0,1])\\nnear((5,5)) or near((0,0)) | 5 | 5.5 | 2 | 2",
        "let both(A, B) = A and B\\nboth(x > 0, y > 0) | 1 | 1 | 1 | -1",
        "let S = x > 0\\n  and y > 0\\n(S) | 1 | 1 | 1 | -1",
        "let s = 1 +\\n2\\n-x > s | -3.1 | 0 | -2.9 | 0",
        "let s = 1\\n  x > s | 1.1 | 0 | 0.9 | 0",
        "let m = ((1,2),(3,4)); x < m[2][1] | 2.9 | 0 | 3.1 | 0",
        "let t = 9; exists(t=[0,1], x <= t) | 0.5 | 0 | 2 | 0",
        "exists(u[1..2]=[0,1], x <= u[1] + u2) | 1.5 | 0 | 2.1 | 0",
        "and(i in 1..3, x > i) | 3.1 | 0 | 2.9 | 0",
        "y > 0 and or(i in -1..1, abs(x - i) < 0.1) | -1 | 1 | 0.5 | 1",
        "atLeast(2, i in 1..4, x > i) | 2.1 | 0 | 1.9 | 0",
        "x < sum(i in 1..3, j in i+1..3, i*j) | 10.9 | 0 | 11.1 | 0",
        "and(i in 1..0, x > 9) and not or(i in 1..0, x < 9) and x > sum(i in 1..0, 5) | 1 | 0 | -1 | 0",
        "atLeast(3, (v, t) in 'line.csv', abs(x*t + y - v) <= 0.1) | 2 | 1 | 2 | 1.2",
        "and(t in \"line.csv\", x > t) | 3.1 | 0 | 2.9 | 0",
        "floor(x) + ceil(y) + sign(x) + cbrt(8) < hypot(3, 4) + 0.5 | 1.5 | 0.5 | 2.5 | 0.5"
      })
  void meansWhatItSays(String text, double inX, double inY, double outX, double outY) {
    assertThat(plane(text).separate(Box.point(inX, inY)).verdict()).isEqualTo(INSIDE);
    assertThat(plane(text).separate(Box.point(outX, outY)).verdict()).isEqualTo(OUTSIDE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"let", "sum", "floor", "ceil", "sign", "cbrt", "hypot", "x1"})
  void aNewWordStillNamesAVariable(String name) {
    for (String text :
        List.of("# in [1,2]", "#\n<= 2", "# -1. <= 1", "atLeast(1, # in [1,2], # > 9)")) {
      Separator set = LANGUAGE.compile(text.replace("#", name), List.of(name));
      assertThat(set.separate(Box.point(1.5)).verdict()).isEqualTo(INSIDE);
      assertThat(set.separate(Box.point(3)).verdict()).isEqualTo(OUTSIDE);
    }
    assertThat(at("x > 0 and (x < 1) or (x > 5)", 6)).isEqualTo(INSIDE);
  }

  @Test
  void aFrameTakesVectorsAndEarlierDefinitions() {
    String text =
        "let n = 3\nframe: p[1..n]=[0,n], q=[1,2]\neps: 1/(n+1)\nsum(i in 1..n, p[i]) <= q";
    SetHeader header = SetHeader.parse(text);
    assertThat(header.frame()).contains(Frame.parse("p1=[0,3], p2=[0,3], p[3]=[0,3], q=[1,2]"));
    assertThat(header.eps()).hasValue(0.25);
    Separator set = LANGUAGE.compile(text, header.frame().orElseThrow().variables());
    assertThat(set.separate(Box.point(0.5, 0.5, 0.5, 1.6)).verdict()).isEqualTo(INSIDE);
    assertThat(set.separate(Box.point(0.5, 0.5, 0.7, 1.6)).verdict()).isEqualTo(OUTSIDE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "let x = 1; y < x | column 5: 'x' is a variable already",
        "and(y in 1..2, x < y) | column 5: 'y' is a variable already",
        "let a = 1; let a = 2; x < a | column 16: 'a' is defined twice",
        "let a = a + 1; x < a | column 9: unknown name 'a'",
        "let f(t) = f(t); x < f(1) | column 12: unknown function 'f'",
        "let f(t) = t; x < f(1, 2) | f takes 1 argument, not 2",
        "let f(t, t) = t; x < 1 | 't' is named twice",
        "let f(t) = t; x < f | f is a function",
        "let pi = 3; x < pi | a word of the language",
        "let a\\nx < 1 | a definition is written as in",
        "let a = 1 | there is no set",
        "let c = (1,2); x < c[3] | this vector has no entry 3",
        "x < y[1] | unknown name 'y1'",
        "x[0,1] | expected one index",
        "x in 1..2 | belongs in a loop",
        "and(x < 1, y < 1) | a loop is written as in",
        "and(i in 1..2.5, x < i) | expected a whole number",
        "and((i, j) in 1..2, x < i) | a range takes one name",
        "and(t in 'other.csv', x < t) | column 10: cannot read the table 'other.csv'",
        "x < 1; y < 1 | only ends a 'let'",
        "and(i in 1..2000000000, x < i) | past the limit of 500000",
        "and(i in 1..999, j in 1..999, k in 1..0, x < i) | past the limit of 500000"
      })
  void aFaultIsNamedAtItsPlace(String text, String message) {
    assertThatThrownBy(() -> plane(text))
        .isInstanceOf(SetLanguageException.class)
        .hasMessageContaining(message);
  }

  @Test
  void definitionsThatDoubleOrNestAreRefusedAtALimit() {
    StringBuilder doubling = new StringBuilder("let a0 = x\n");
    StringBuilder nesting = new StringBuilder("let a0 = x\n");
    for (int i = 1; i <= 2000; i++) {
      doubling.append(i <= 60 ? "let a%d = a%d + a%2$d\n".formatted(i, i - 1) : "");
      nesting.append("let a%d = sin(a%d)\n".formatted(i, i - 1));
    }
    assertThatThrownBy(() -> plane(doubling + "a60 < 1")).hasMessageContaining("limit of 500000");
    assertThatThrownBy(() -> plane(nesting + "a2000 < 1")).hasMessageContaining("800 levels");
    assertThat(plane(nesting + "a390 < 2").separate(Sets.SQUARE).verdict()).isEqualTo(INSIDE);
  }

  @Test
  void aPowerThatLosesNegativeBasesIsNamed() {
    List<String> warnings = new ArrayList<>();
    SetLanguage language = LANGUAGE.warnings(warnings::add);
    Frame negative = Frame.parse("x=[-2,-1], y=[0,3], z=[0,9]");
    language.compileWithin("z = x^y and y = 2", Frame.parse("x=[0,1], y=[0,3], z=[0,9]"));
    language.compileWithin("z = x^2 + x^0.5 + 2^y + abs(x)^y", negative);
    assertThat(warnings).isEmpty();
    Separator set = language.compileWithin("y = 2 and and(i in 1..2, z = x^y)", negative);
    assertThat(set.separate(negative.box()).verdict()).isEqualTo(OUTSIDE);
    assertThat(warnings).singleElement().asString().startsWith("line 1, column 26: the power x^y ");
  }
}
