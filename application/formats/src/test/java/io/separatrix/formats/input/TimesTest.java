package io.separatrix.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.formats.input.ReadOptions.DateOrder;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
  @TempDir Path folder;

  private Reading arrivals(String rows) {
    return new Reading(folder, Reading.SENSORS).arrivals("event;sensor;time\n" + rows);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1766000000.123456789",
        "1766000000,123456789",
        "1.766000000123456789E9",
        "2025-12-17T19:33:20.123456789Z",
        "2025-12-17 19:33:20,123456789",
        "2025-12-18T01:03:20.123456789+05:30",
        "2025-12-17 9:33:20.123456789 -1000",
        "2025/12/17 19:33:20.123456789 UTC",
        "17.12.2025 19:33:20.123456789",
        "17/12/2025 19:33:20.123456789",
        "12/17/2025 7:33:20.123456789 PM",
        "17 Dec 2025 19:33:20.123456789",
        "17-DEC-2025 19:33:20.123456789",
        "December 17, 2025 19:33:20.123456789"
      })
  void keepsEveryNanosecond(String time) {
    assertThat(arrivals("e;A;" + time).read().text()).isEqualTo("e: A=1766000000.123456789");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-02-30T09:02:11",
        "2021-03-04 9:02",
        "02:11.2",
        "2016-12-31T23:59:60Z",
        "1.766E+18",
        "04/03/21 9:02:11",
        "soon",
        "Infinity",
        "1e999999999",
        "1e-999999999",
        "0x10",
        "1.2.3",
        "12,34,5"
      })
  void badTimeCostsOnlyItsEvent(String time) {
    Reading reading = arrivals("e;A;" + time + "\nf;A;1").read();
    assertThat(reading.text()).isEqualTo("f: A=1");
    assertThat(reading.rejected).singleElement().asString().contains("m1.csv, line 2", time);
  }

  @Test
  void laterDateOrAnOptionGivesTheOrder() {
    String first = "e;A;02/01/1970 0:00:00\n";
    assertThat(arrivals(first + "f;A;13/01/1970 0:00:00").read().text()).startsWith("e: A=86400;");
    ReadOptions monthFirst = ReadOptions.defaults().withDateOrder(DateOrder.MDY);
    assertThat(arrivals(first).options(monthFirst).read().text()).isEqualTo("e: A=" + 31 * 86400);
  }

  @Test
  void dateColumnCarriesAnEventOverMidnight() {
    String text = "event,sensor,date,time\ne,A,1970-01-01,23:59:59.9\ne,B,1970-01-02,12:00:00.1 am";
    assertThat(new Reading(folder, Reading.SENSORS).arrivals(text).read().text())
        .isEqualTo("e: A=86399.9 B=86400.1");
  }

  @Test
  void timesOfDayDoNotSpanMidnight() {
    assertThat(arrivals("e;A;23:59:59.9\ne;B;0:00:00.1").read().rejected)
        .singleElement()
        .asString()
        .contains("line 3", "midnight");
  }

  @Test
  void timesWithoutACommonOriginAreNotCompared() {
    assertThat(arrivals("e;A;2021-03-04T09:02:11Z\ne;B;2021-03-04T09:02:11").read().rejected)
        .singleElement()
        .asString()
        .contains("line 3", "without a time zone");
  }
}
