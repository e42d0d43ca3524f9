package io.separatrix.expression;

import static io.separatrix.expression.Sets.LANGUAGE;
import static io.separatrix.expression.Sets.SQUARE;
import static io.separatrix.expression.Sets.assertVolume;
import static io.separatrix.expression.Sets.at;
import static io.separatrix.expression.Sets.plane;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paver;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetAlgebraTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          range(a=(-1/3, sqrt(2)), d=[0, (1+1)/4])          | -0.3 1.4  | 0.3 1.4
          range(d=[1,inf], a=(0,0))                         | 5 5       | 0.5 0
          range(a=([0,0.1],0), d=([0,1]))                   | 0.5 0     | 2 0
          range(a=(0,0,1), d=[0,1])                         | 0 0 1.5   | 0 0 -0.5
          rangeDifference(a=(-1,0), b=(1,0), d=[0,5])       | 1 1       | -1 1
          rangeSum(a=(-3,0), b=(3,0), d=[9,10])             | 4.75 0    | 0 0
          ellipse(q=(-11,-6,-6,2,6,9))                      | 2 0       | 7 7
          polygon(vertices=((0,0),(4,0),(2,3)))             | 2 1       | 0 2
          atLeast(2, x > 0, y > 0, x + y > 5)               | 9 -1      | 1 -1
          image((2,-1), x in [1,2] and y in [3,4])          | 3.5 -1.5  | -3.5 1.5
          on((z,x), range(a=(5,0), d=[0,1]))                | 0 9 5     | 5 0 0
          product((x,y), range(a=(0,0), d=[0,1]), z, z > 2) | 0 0 3     | 0 0 1
          affine(((0,2),(1,0)), (10,0), x > 1 and y < 1)    | 11 2      | 13 2
          affine(((2)), (1), x in [0,1])                    | 2.5       | 0.5
          fixpoint(y >= x^3 and x > 0)                      | 1 2       | 2 1
          exists(z=[1,2], x >= z^2)                         | 1.5       | 0.5
          forall(z=[1,2], x >= z^2)                         | 4.5       | 3.5
          exists(u=[0,1], v=[0,1], x <= u + v)              | 1.9       | 2.1
          forall(u=[0,1], exists(v=[0,1], x + u <= v + 1))  | 0.5       | 1.5
          exists(z=[0,1], range(a=(0,0), d=[0,2]) and x > z)| 1 0       | 3 0
          """)
  void holdsOnePointAndNotAnother(String text, String member, String stranger) {
    assertThat(at(text, point(member))).isEqualTo(Verdict.INSIDE);
    assertThat(at(text, point(stranger))).isEqualTo(Verdict.OUTSIDE);
  }

  private static double[] point(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void shapesGetDecimalsExactly() {
    // Only exact coordinates prove that the two foci are the same point.
    assertVolume(plane("rangeDifference(a=(-0.1,0.3), b=(-1/10,0.30), d=0)"), SQUARE, 0.5, 16, 0);
  }

  @Test
  void atLeastLosesNothingOnFlatBoxesOrEqualBounds() {
    assertThat(plane("atLeast(2, x <= 1, x >= 1, x = 5)").separate(SQUARE).mayBeInside())
        .isEqualTo(Box.ofBounds(1, 1, -2, 2));
    assertThat(plane("atLeast(2, x = 1, y = 1, x = 1 and y = 0)").separate(SQUARE).mayBeInside())
        .isEqualTo(Box.ofBounds(1, 1, 0, 1));
  }

  @Test
  void quantifiersBracketKnownAreas() {
    SetLanguage language = LANGUAGE.precision(0.01);
    String disc = "(z=[-0.5,0.5], (x-z)^2 + y^2 <= 1)";
    double lens = 2 * Math.PI / 3 - Math.sqrt(3) / 2;
    assertVolume(
        language.compile("exists" + disc, List.of("x", "y")), SQUARE, 0.02, Math.PI + 2, 0.2);
    assertVolume(language.compile("forall" + disc, List.of("x", "y")), SQUARE, 0.02, lens, 0.2);
  }

  @Test
  void nestedQuantifiersConvergeOnAnyNumberOfThreads() {
    // The points within 1 of a segment, wherever on another segment its centre is.
    Separator set = plane("forall(u=[-0.25,0.25], exists(v=[-0.75,0.75], (x-u-v)^2 + y^2 <= 1))");
    assertVolume(set, SQUARE, 0.2, Math.PI + 2, 0.6);
    assertThat(Paver.withEps(0.4).threads(3).count(set, SQUARE))
        .isEqualTo(Paver.withEps(0.4).count(set, SQUARE));
  }

  @Test
  void theRoundedRimOfAQuantifiedRangeProvesNothing() {
    // The double 0.1 is above 1/10, and so just beyond the range.
    assertThat(at("exists(z=[0,0.1], z >= x)", 0.1)).isNotEqualTo(Verdict.INSIDE);
    assertThat(at("forall(z=[0,0.1], z < x)", 0.1)).isNotEqualTo(Verdict.OUTSIDE);
    assertThat(at("exists(z=[0,0.1], z >= x)", 0.09)).isEqualTo(Verdict.INSIDE);
    assertThat(at("forall(z=[0,0.1], z < x)", 0.11)).isEqualTo(Verdict.INSIDE);
  }

  @Test
  void aSavedPavingIsASet() {
    Separator saved = Paver.pave(plane("x^2 + y^2 <= 1"), SQUARE, 0.01).asSeparator();
    SetLanguage language =
        LANGUAGE.pavings(
            (name, variables) -> {
              if (!name.equals("a #1\\disc.csv")) {
                throw new NoSuchFileException(name);
              }
              assertThat(variables).startsWith("u", "v");
              return saved;
            });
    String text = "u >= 0 and paving('a #1\\disc.csv')";
    assertVolume(language.compile(text, List.of("u", "v")), SQUARE, 0.01, Math.PI / 2, 0.05);
    assertThatThrownBy(() -> language.compile(text, List.of("u", "v", "w")))
        .hasMessageContaining("it has 2 variables, not 3 (u, v, w)");
    assertThatThrownBy(() -> language.compile("paving(\"b.csv\")", List.of("u", "v")))
        .hasMessageStartingWith("line 1, column 8: cannot read the paving 'b.csv'")
        .hasCauseInstanceOf(NoSuchFileException.class);
  }
}
