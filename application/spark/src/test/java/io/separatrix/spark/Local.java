package io.separatrix.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.separatrix.contractors.Separator;
import io.separatrix.expression.Frame;
import io.separatrix.formats.fixes.FixWriter;
import io.separatrix.localization.Event;
import io.separatrix.localization.Locator;
import io.separatrix.paver.Paver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What the library gives without Spark, as lists of cells. */
final class Local {
  private Local() {}

  /** Returns the header and the rows of the command line's CSV. Its doubles read back exactly. */
  static List<List<Object>> regions(Locator locator, List<Event> events) throws IOException {
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    FixWriter writer = FixWriter.of("csv", csv);
    for (Event event : events) {
      writer.write(locator.locate(event));
    }
    writer.finish();
    List<List<Object>> rows = new ArrayList<>();
    for (String line : csv.toString(UTF_8).lines().toList()) {
      rows.add(Arrays.stream(line.split(",", -1)).map(Local::exact).toList());
    }
    return rows;
  }

  /** One form for a number or a date, however it is written. */
  private static Object exact(Object cell) {
    String text = cell.toString();
    if (text.matches("\\d{4}-.*Z")) {
      long whole = Instant.parse(text.substring(0, 19) + "Z").getEpochSecond();
      return exact(whole + text.substring(19, text.length() - 1));
    }
    return text.matches("-?\\d[-+\\d.eE]*") ? new BigDecimal(text).stripTrailingZeros() : text;
  }

  /** Returns Spark's regions in the form of {@link #regions(Locator, List)}. */
  static List<List<Object>> asCsv(Dataset<Row> regions) {
    Dataset<Row> csv = regions.drop("reason");
    List<List<Object>> rows = new ArrayList<>(List.of(List.of((Object[]) csv.columns())));
    cells(csv.collectAsList()).forEach(row -> rows.add(row.stream().map(Local::exact).toList()));
    return rows;
  }

  static List<List<Object>> boxes(Paver paver, Separator set, String frame) {
    List<List<Object>> rows = new ArrayList<>();
    paver.stream(
        set,
        Frame.parse(frame).box(),
        (verdict, box) -> {
          List<Object> cells = new ArrayList<>(List.of(verdict.name().toLowerCase(Locale.ROOT)));
          Arrays.stream(box.bounds()).forEach(cells::add);
          rows.add(cells);
        });
    return rows;
  }

  static List<List<Object>> cells(List<Row> rows) {
    return rows.stream()
        .map(
            r -> IntStream.range(0, r.size()).mapToObj(i -> r.isNullAt(i) ? "" : r.get(i)).toList())
        .toList();
  }
}
