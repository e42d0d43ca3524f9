package io.separatrix.expression;

import static io.separatrix.expression.Sets.plane;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (x-1)*(x+1)                       | 1  | expected a set, but found an expression
          x <= 1 and y                      | 12 | expected a set
          (x <= 1) + 2 <= 3                 | 2  | expected a value, but found a set
          x + yy <= 1                       | 5  | unknown name 'yy'; did you mean 'y'? (variables: x, y)
          x <= Pi                           | 6  | did you mean 'pi'?
          sqtr(x) <= 1                      | 1  | unknown function 'sqtr'; did you mean 'sqrt'?
          ln(x) <= 1                        | 1  | did you mean 'log'?
          hyperbla(q=(1,2,3,4,5,6))         | 1  | unknown shape 'hyperbla'; did you mean 'hyperbola'?
          atleast(1, x < 1)                 | 1  | did you mean 'atLeast'?
          ellipse                           | 1  | ellipse needs its arguments
          range(a=(0,0), dd=1)              | 16 | unknown parameter 'dd'; did you mean 'd'?
          range(a=(0,0))                    | 1  | range needs d
          range((0,0), 1)                   | 7  | expected name=value (range takes a, d)
          range(a=(0,0), d=1, d=2)          | 21 | given twice
          range(a=0, d=1)                   | 9  | range needs a to be a vector
          range(a=(0,0), d=(1,2))           | 18 | range needs d to be a range
          range(a=(x,0), d=1)               | 10 | expected a constant
          range(a=(1/0,0), d=1)             | 10 | undefined
          range(a=(0,0), d=-[1,2])          | 19 | expected a number, but found an interval
          range(a=(0,0,0), d=1)             | 1  | takes 3 variables, but there are 2 (x, y)
          range(a=(0,0), d=1) <= 2          | 1  | is a set already
          x < 0 or hyperbola(q=(-1,0,0,1,0,1)) | 10 | ellipse
          (x + 1 <= 2                       | 12 | expected ')' to close the '(' at line 1, column 1
          x in [0,1)                        | 10 | expected ']'
          x + 1) <= 2                       | 6  | closes nothing
          x <=                              | 5  | found the end of the text
          2x <= 1                           | 2  | multiply with '*'
          x(y+1) <= 1                       | 1  | 'x' is not a function
          x <= 0,5                          | 7  | decimals are written with a point
          x == 1                            | 3  | write =
          x < 1 && y < 1                    | 7  | write and
          x @ 1                             | 3  | unexpected character '@'
          x in [2,1]                        | 6  | lower end of this interval is above
          x in [0.10000000000000000001,0.1] | 6  | lower end of this interval is above
          x in [inf,inf]                    | 7  | inf can only end an interval
          x in (0,1)                        | 6  | expected an interval with two ends
          x = [0,1]                         | 3  | write x in [a,b]
          0 < x in [0,1]                    | 7  | cannot be part of a chain
          sin(x, y) < 1                     | 1  | sin takes 1 argument, not 2
          pown(x, 0.5) < 1                  | 1  | whole exponent
          x^1e10 < 1                        | 3  | past the limit of 2147483647
          x < 1e999999999                   | 5  | past the limit of 1100
          x < 1e-99999999999                | 5  | past the limit of 1100
          atLeast(1.5, x < 1)               | 9  | whole number
          atLeast(-1, x < 1)                | 9  | from 0 up
          image((1,1), x < 1)               | 7  | (1,1)
          image((1), x < 1)                 | 7  | an entry for each variable: 2 (x, y)
          exists(x=[0,1], x < y)            | 1  | 'x' is named twice
          exists(z=[0,inf], x < z)          | 1  | must be bounded
          exists(z, x < z)                  | 8  | a variable with its range
          on((x,w), x < 1)                  | 7  | unknown variable 'w'
          on((x), y < 1)                    | 9  | unknown name 'y'
          affine(((1,1),(1,1)),(0,0),x<1)   | 1  | singular
          paving("a.csv")                   | 8  | no loader
          paving("a.csv)                    | 8  | not closed
          ` # nothing`                      | 1  | there is no set
          """)
  void namesThePlaceAndTheCause(String text, int column, String cause) {
    assertThatThrownBy(() -> plane(text))
        .isInstanceOf(SetLanguageException.class)
        .hasMessageStartingWith("line 1, column " + column + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void countsLinesOfEveryStyle() {
    SetLanguageException error =
        assertThrows(
            SetLanguageException.class, () -> plane("# a (\r\nx < 1\rand y < 1\n\tor w < 2 # b\n"));
    assertThat(error.line()).isEqualTo(4);
    assertThat(error.column()).isEqualTo(5);
    assertThat(error.excerpt()).isEqualTo(" or w < 2 # b\n    ^");
  }

  @Test
  void aShapeOfFewerVariablesMustBeToldWhich() {
    assertThatThrownBy(() -> SetLanguage.parse("range(a=(0,0), d=1)", "x", "y", "z"))
        .hasMessageContaining("on((x,y), range(...))");
  }

  @Test
  void refusesBadVariables() {
    for (String[] names : new String[][] {{}, {"x", "x"}, {"x", "pi"}, {"x", "1y"}, {"x", ""}}) {
      assertThatIllegalArgumentException().isThrownBy(() -> SetLanguage.parse("x < 1", names));
    }
  }
}
