package io.separatrix.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.formats.input.ReadOptions.DecimalMark;
import io.separatrix.localization.Measurement.Kind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One table, saved in many ways. */
class SavedFormsTest {
  private static final String CLEAN = "event,sensor,time\né,A,1.5\né,B,1234.25\n";
  private static final String EXPECTED = "é: A=1.5 B=1234.25";

  @TempDir Path folder;

  private Reading survey() {
    return new Reading(folder, Reading.SENSORS);
  }

  static List<String> forms() {
    return List.of(
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.strip(),
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",\n") + ",,,\n\n  \n",
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace("é,B", "e\u0301,b"),
        "sep=^\n" + CLEAN.replace(',', '^'),
        "sep=;\n" + CLEAN.replace(',', ';'),
        "Survey of 4 March\nExported by,Recorder 2.1\n\n" + CLEAN,
        "```csv\n# " + CLEAN + "# the end\n```\n",
        "\uFEFF\"Event\", \"SENSOR\", \"Time\"\n\"é\", \"A\", \"1.5\"\né, B, \"1,234.25\"\n",
        "\"event\"\t\"note\"\t\"sensor\"\t\"time\"\né\t\t\"A\"\t1.5\né\t\"x\"\tB\t1234.25\n",
        "event;sensor;time\né;A;1,5\né;B;1.234,25\n",
        "event;sensor;time\né;A;１,５\né;B;1\u00A0234,25\n",
        ",time,note,Receiver,Shot\n0,15e-1,\"a,\nb\",A,é\n1,1234.25,,B,é\n",
        "event,sensor,time\né,A,1.5\n\uFEFFevent,sensor,time\né,B,1234.25\n",
        "event,sensor,time_ms\né,A,1500\né,B,1234250\n",
        "event,sensor,Arrival time [µs]\né,A,1500000\né,B,1234250000\n",
        "eventId,sensorId,timeNs\né,A,1500000000\né,B,1234250000000\n",
        "event,sensor,time\n,,ms\né,A,1500\né,B,1234250\n",
        "event,A,B,C\né,1.5,1234.25,\n",
        "event,sensor,time\n,,-\né,A,1.5\né,B,1234.25\n",
        ",toa_A_s,B (ms),C [s]\né,1.5,1234250,NA\n");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsAsTheCleanFile(String text) {
    Reading reading = survey().arrivals(text).read();
    assertThat(reading.text()).isEqualTo(EXPECTED);
    assertThat(reading.rejected).isEmpty();
    assertThat(reading.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void detectsUnicodeByItsMark(String charset) {
    byte[] bytes = ("\uFEFF" + CLEAN).getBytes(Charset.forName(charset));
    assertThat(survey().with(Kind.ARRIVAL, bytes).read().text()).isEqualTo(EXPECTED);
  }

  @Test
  void readsGzip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream zip = new GZIPOutputStream(bytes)) {
      zip.write(CLEAN.getBytes(UTF_8));
    }
    assertThat(survey().with(Kind.ARRIVAL, bytes.toByteArray()).read().text()).isEqualTo(EXPECTED);
  }

  @Test
  void codePageMustBeNamedOnlyWhereItMatters() {
    Charset windows = Charset.forName("windows-1252");
    assertThatThrownBy(() -> survey().with(Kind.ARRIVAL, CLEAN.getBytes(windows)).read())
        .hasMessageContainingAll("m1.csv, line 2", "--encoding");
    Reading mixed =
        survey()
            .with(Kind.ARRIVAL, CLEAN.getBytes(windows))
            .arrivals("event,sensor,time\né,C,3\n")
            .options(ReadOptions.defaults().withEncoding(windows));
    assertThat(mixed.read().text()).isEqualTo(EXPECTED + " C=3");
    byte[] inNote = "event,sensor,time,note\ne,A,1,café\n".getBytes(windows);
    assertThat(survey().with(Kind.ARRIVAL, inNote).read().text()).isEqualTo("e: A=1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.234|2.345|1.234",
        "1,234|2,345|1.234",
        "1,234|2,5|1.234",
        "1.234|2.345,5|1234",
        "1,234|2,345.5|1234"
      })
  void otherNumbersShowTheDecimalMark(String doubtful, String other, String value) {
    String text = "event;sensor;range\ne;A;" + doubtful + "\nf;B;" + other;
    assertThat(survey().with(Kind.RANGE, text).read().text()).startsWith("e: A=" + value + ";");
  }

  @Test
  void optionSettlesThousands() {
    String text = "event\tsensor\trange\ne\tA\t1,234\n";
    assertThatThrownBy(() -> survey().with(Kind.RANGE, text).read())
        .hasMessageContainingAll("line 2", "'1,234'", "--decimal");
    for (DecimalMark mark : DecimalMark.values()) {
      ReadOptions options = ReadOptions.defaults().withDecimalMark(mark);
      assertThat(survey().with(Kind.RANGE, text).options(options).read().text())
          .isEqualTo(mark == DecimalMark.POINT ? "e: A=1234" : "e: A=1.234");
    }
  }

  @Test
  void optionForOneFileDoesNotMisreadAnother() {
    Reading reading =
        survey()
            .with(Kind.RANGE, "event\tsensor\trange\ne\tA\t1,234\nf\tA\t2.345\n")
            .with(Kind.RANGE, "event,sensor,range\ne,B,47.123\n")
            .with(Kind.RANGE, "event;sensor;range\ne;C;47.123\nf;C;0.5\n")
            .options(ReadOptions.defaults().withDecimalMark(DecimalMark.COMMA));
    assertThat(reading.read().text()).isEqualTo("e: A=1.234 B=47.123 C=47.123; f: A=2345 C=0.5");
  }

  @Test
  void lateDecimalCommaOverturnsTheAssumedPoint() {
    String text = "event;sensor;range\n" + "e;A;1.234\n" + "f;A;7\n".repeat(499) + "g;A;2,5\n";
    assertThatThrownBy(() -> survey().with(Kind.RANGE, text).read())
        .hasMessageContainingAll("line 502", "'2,5'", "--decimal");
  }

  static List<List<String>> refusals() {
    return List.of(
        List.of("", "m1.csv is empty"),
        List.of("PK\3\4...", "save the table as CSV"),
        List.of("e,A,1\ne,B,2\n", "line 1", "no sensor column", "--column sensor=TITLE"),
        List.of("Title\nevent;sensor;when\n", "line 2", "no time column", "'when'"),
        List.of("event,sensor,toa,timestamp\ne,A,1,2\n", "'toa'", "'timestamp'", "--column time="),
        List.of("event,sensor,time,time_ns\ne,A,1,2\n", "'time'", "'time_ns'"),
        List.of("event,sensor,time (samples)\ne,A,1\n", "'samples'", "--unit time="),
        List.of("event,sensor,time\n,,ticks\ne,A,1\n", "'ticks'", "--unit time="),
        List.of("event,sensor,time\ne,A,1766000000123456789\n", "line 2", "--unit time=ns"),
        List.of("event,A (ms),B\ne,1,2\n", "'B' may or may not", "--unit time="),
        List.of("event,sensor,time,error\ne,A,1,2\n", "'error' needs a unit"),
        List.of("event;sensor;time\ne;A;1,5\ne;B;1.234\n", "line 3", "'1.234'", "--decimal"),
        List.of("event,sensor,time\ne,A,1\n\"f,A,1\ng,A,1\n", "line 3", "never closed"),
        List.of("event,sensor,time\ne,A,1\n\"f,A,1\n\"g\",A,1\n", "line 2", "quote"),
        List.of("event,sensor,time\ne,A,03/04/2021 9:02:11\n", "'03/04/2021 9:02:11'", "--dates"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void namesTheCause(List<String> textAndFragments) {
    assertThatThrownBy(() -> survey().arrivals(textAndFragments.get(0)).read())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(textAndFragments.stream().skip(1).toArray(String[]::new));
  }

  @Test
  void columnsAndUnitsCanBeChosen() {
    String text = "no,mic,time,t2 (ms),ticks\ne,A,9,1500,7\n";
    ReadOptions named = ReadOptions.defaults().withColumn("event", "No");
    assertThat(survey().arrivals(text).options(named.withColumn("time", "t2")).read().text())
        .isEqualTo("e: A=1.5");
    ReadOptions ticks = named.withColumn("time", "ticks").withUnit("time", "us");
    assertThat(survey().arrivals(text).options(ticks).read().text()).isEqualTo("e: A=0.000007");
    assertThatThrownBy(() -> survey().arrivals(text).options(named.withColumn("time", "t3")).read())
        .hasMessageContaining("--column time=t3");
  }

  @Test
  void damagedFilesAreReadOrRefusedButNeverCrash() {
    SplittableRandom random = new SplittableRandom(4);
    String noise = ",;\t\"\n\r .-e0#[]():\0\uFFFF\uFEFFT/";
    List<String> forms = forms();
    int refused = 0;
    for (int run = 0; run < 600; run++) {
      StringBuilder text = new StringBuilder(forms.get(random.nextInt(forms.size())));
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(2), "" + noise.charAt(random.nextInt(noise.length())));
      }
      try {
        survey().arrivals(text.toString()).read();
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("m1.csv");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 599);
  }
}
