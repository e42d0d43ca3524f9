package io.separatrix.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinibexTest {
  /** Has spaces between its tokens, for the fuzzer. */
  private static final String TEXT =
      """
      /* Everything at once. */ CONSTANTS
        n = 3 ; gain in [ 0.9 , 1.1 ] ; m [ 2 ] [ 2 ] = ( ( 1 , 2 ) ; ( 3 , 4 ) ) ;
      Variables
        x [ n ] in [ - 1 , 2 * pi ] ; v [ 2 ] in ( [ 0 , oo ] ; [ - oo , 1 ] ) , x1 ; // free
      function norm ( p [ 2 ] )
        square = p ' * p ;
        return sqrt ( square ) ;
      end
      constraints
        for i = 1 : n - 1 ;
          for j = i + 2 : n ; x ( i ) < x ( j ) end
          x ( i + 1 ) - x ( i ) >= 0.5 ;
        end
        w = m * v ;
        w <= ( 5 ; 10 ) ;
        norm ( x ( 1 : 2 ) ) * gain in [ 0 , 2 ] ;
        sum ( k = 1 : n , x ( k ) ) + x1 = [ 3 , 4 ]
      end
      """;

  @Test
  void readsConstantsVectorsFunctionsAndLoops() {
    ConstraintSystem system = ConstraintSystem.parseMinibex(TEXT);
    assertThat(system.frame())
        .isEqualTo(Frame.parse("x[1..3]=[-1,2*pi], v1=[0,inf], v2=[-inf,1], x1_=[-inf,inf]"));
    assertThat(system.comparisons()).hasSize(7);
    assertThat(verdict(system, 0, 1, 2, 1, 1, 0.5)).isEqualTo(Verdict.INSIDE);
    assertThat(verdict(system, 0, 1, 1.4, 1, 1, 1)).isEqualTo(Verdict.OUTSIDE);
    assertThat(verdict(system, 0, 1, 2, 2.1, 1, 0.5)).isEqualTo(Verdict.OUTSIDE);
    assertThat(verdict(system, 0, 2, 3, 1, 1, -1.5)).isEqualTo(Verdict.UNDECIDED);
    assertThat(verdict(system, 0, 1, 2, 1, 1, 1.5)).isEqualTo(Verdict.OUTSIDE);
  }

  private static Verdict verdict(ConstraintSystem system, double... point) {
    return Sets.LANGUAGE.compile(system).separate(Box.point(point)).verdict();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "2^3^2 | 64",
        "-2^2 + 1.e1 | 6",
        "8/-2*2 | -2",
        "ln(exp(2)) + sign(-3) + floor(1.5) | 2",
        "asinh(0.75) + acosh(1.25) + atanh(0.6) - 3*ln(2) | 0",
        "(1,2,3)(2) + (4;5)[0] + ((1,2);(3,4))(2,1) | 9",
        "((1,2);(3,4))(:,2)' * (1;10) + ((1,2);(3,4))(2)(1) | 45",
        "max(1,5,2) + sum(i=2:1, (i)) | 5"
      })
  void computesAsIbexDoes(String expression, double value) {
    Interval range =
        ConstraintSystem.parseMinibex("variables x in " + expression + "; constraints end")
            .frame()
            .box()
            .get(0);
    assertThat(range.contains(value) && range.width() < 1e-12).as("%s", range).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "minimize x(1); constraints end | column 1: the block 'minimize' is not supported",
        "constraints integer(x(1)); end | the operator integer is not supported",
        "constraints diff(x(1), x) = 0; end | the operator diff is not supported",
        "c[2][2][2]; constraints end | an array of matrices is not supported",
        "constraints x(1) = #3ff0; end | a hexadecimal number is not supported",
        "constraints x(3) = 0; end | this index is outside 2 by 1 values",
        "constraints x*x = 0; end | the sizes do not fit",
        "constraints sin(x) = 0; end | column 13: expected one value",
        "constraints x(1) = y; end | unknown name 'y'",
        "constraints x(1) = 0 x(2) = 0 end | expected ';'",
        "constraints x(1) = 0; | expected 'end'",
        "x; constraints end | 'x' is defined twice",
        "y in [2,1]; constraints end | above the upper end",
        "y[2000]; constraints end | limit of 1024 variables",
        "constraints for i=1:999999999; end end | limit of 2000000",
        "function f(t) return f(t); end constraints f(1) = 0; end | limit of 100 levels"
      })
  void aFaultIsNamedWithItsLine(String secondLine, String message) {
    assertThatThrownBy(() -> ConstraintSystem.parseMinibex("variables x[2];\n" + secondLine))
        .isInstanceOf(SetLanguageException.class)
        .hasMessageStartingWith("line 2, ")
        .hasMessageContaining(message);
  }

  @Test
  void mutatedTextsGiveASystemOrARefusal() {
    SplittableRandom random = new SplittableRandom(5);
    List<String> words = List.of(TEXT.split(" +"));
    int accepted = 0;
    for (int i = 0; i < 3000; i++) {
      String[] mutant = words.toArray(new String[0]);
      for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
        String other = words.get(random.nextInt(words.size()));
        mutant[random.nextInt(mutant.length)] = random.nextInt(4) == 0 ? "" : other;
      }
      String text = String.join(" ", mutant);
      try {
        ConstraintSystem system = ConstraintSystem.parseMinibex(text);
        Sets.LANGUAGE.compile(system).separate(system.frame().box());
        accepted++;
      } catch (SetLanguageException refusal) {
        assertThat(refusal.getMessage()).as(text).doesNotContain("\n", "null");
      } catch (RuntimeException bug) {
        throw new AssertionError(text, bug);
      }
    }
    assertThat(accepted).isBetween(30, 1500);
  }
}
