package io.separatrix.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.localization.Position;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReceiverLogTest {
  private static final String HEADER = "Date and Time (UTC),Receiver,Transmitter\n";
  private static final ReadOptions IN_WATER = ReadOptions.defaults().withSlowestSpeed(1500);

  @TempDir Path folder;

  private Reading survey() {
    return new Reading(folder, Reading.SENSORS);
  }

  @Test
  void groupsTheLogsOfSeveralReceiversByTransmitterAndTime() {
    Reading reading =
        survey()
            .arrivals(
                HEADER
                    + "1970-01-01 0:01:00.05,A,T1\n1970-01-01 0:00:01.00,A,T1\n"
                    + "1970-01-01 0:00:01.01,A,T2\n1970-01-01 0:05:00,A,T2\n")
            .arrivals(
                HEADER
                    + "1970-01-01 0:00:01.03,B,T1\n1970-01-01 0:00:01.02,B,T2\n"
                    + "1970-01-01 0:01:00.00,B,T1\nnever,B,T1\n")
            .truth("transmitter,x,y\nT1,5,6\n")
            .options(IN_WATER)
            .read();
    assertThat(reading.text())
        .isEqualTo(
            "T1@1970-01-01 0:00:01.00: A=1 B=1.03; T2@1970-01-01 0:00:01.01: A=1.01 B=1.02; "
                + "T1@1970-01-01 0:01:00.00: B=60 A=60.05");
    assertThat(reading.rejected).singleElement().asString().startsWith("m2.csv, line 5");
    assertThat(reading.warnings)
        .satisfiesExactly(
            text -> assertThat(text).contains("a silence of 0.084 s"),
            text -> assertThat(text).contains("m1.csv, line 5", "like this: 1"));
    assertThat(reading.accepted)
        .extracting(entry -> entry.truth().orElse(null))
        .containsExactly(Position.cartesian(5, 6), null, Position.cartesian(5, 6));
  }

  @Test
  void detectionsWithoutAPauseAreNotCutAtAGuess() {
    Reading reading =
        survey()
            .arrivals("time,sensor\n0,A\n1,B\n2,A\n3,B\n10,A\n11,B\n")
            .options(ReadOptions.defaults().withWindow(BigDecimal.ONE))
            .read();
    assertThat(reading.text()).isEqualTo("10: A=10 B=11");
    assertThat(reading.rejected).singleElement().asString().contains("line 2", "--window");
  }

  @Test
  void asksForAWindowItCannotDerive() {
    assertThatThrownBy(() -> survey().arrivals(HEADER + "1,A,T\n1,B,T\n").read())
        .hasMessageContaining("give --window");
    assertThatThrownBy(() -> survey().arrivals(HEADER + "1,A,T\n2,B,T\n").options(IN_WATER).read())
        .hasMessageContainingAll("line 2", "--window of 0.084 s");
  }
}
