package io.separatrix.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderTest {
  @Test
  void aFrameRoundsOutward() {
    Frame frame = Frame.parse("x=[0.1,0.3], θ in [-pi, 1/2]");
    assertThat(frame.variables()).containsExactly("x", "θ");
    assertThat(frame.box())
        .isEqualTo(Box.ofBounds(Math.nextDown(0.1), Math.nextUp(0.3), -Math.nextUp(Math.PI), 0.5));
    assertThat(Frame.parse("x=[-2,inf], y=1")).hasToString("x=[-2, inf], y=[1, 1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x=[0,1], x=[0,1] | column 10: the variable 'x' is named twice
          x=[1,0]          | column 3: the lower end
          [0,1]            | column 1: expected a variable with its range
          x=[0,1] y=[0,1]  | column 9: expected an operator or the end
          x=[0,5,1,5]      | column 3: expected an interval with two ends
          x=(0,1)          | column 3: expected one value
          pi=[0,1]         | column 1: 'pi' cannot name a variable
          x=[0,1], y=[0,x] | column 15: expected a constant
          """)
  void refusesABadFrame(String text, String message) {
    assertThatThrownBy(() -> Frame.parse(text)).hasMessageContaining(message);
  }

  @Test
  void aFileStatesItsFrameAndEps() {
    String file = "\uFEFF# A half-line\r\nframe: x=[-2,2] # metres\r\neps: 0.1\r\n-x <= 1\r\n";
    assertThat(SetHeader.parse(file).frame()).contains(Frame.parse("x=[-2,2]"));
    assertThat(SetHeader.parse(file).eps()).hasValue(0.1);
    assertThat(Sets.at(file, -1.05)).isEqualTo(Verdict.OUTSIDE);
    assertThat(Sets.at(file, -0.95)).isEqualTo(Verdict.INSIDE);
    assertThat(SetHeader.parse("eps < frame").frame()).isEmpty();
    assertThat(SetHeader.parse("").eps()).isEmpty();
  }

  @Test
  void refusesABadHeader() {
    assertThatThrownBy(() -> SetHeader.parse("fram: x=[0,1]")).hasMessageContaining("mean 'frame'");
    assertThatThrownBy(() -> SetHeader.parse("eps: 1\neps: 2")).hasMessageContaining("line 2");
    assertThatThrownBy(() -> SetHeader.parse("eps: 0")).hasMessageContaining("positive");
    assertThatThrownBy(() -> SetHeader.parse("eps:\n1")).hasMessageContaining("end of the line");
    assertThatThrownBy(() -> Sets.plane("eps: 1\n\nx < w"))
        .hasMessageContaining("line 3, column 5");
  }
}
