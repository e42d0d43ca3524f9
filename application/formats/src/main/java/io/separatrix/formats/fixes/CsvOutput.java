package io.separatrix.formats.fixes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.separatrix.formats.text.CsvText;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Position;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The {@link ResultRows}, with names that stay text in a spreadsheet. */
final class CsvOutput extends CheckedFixWriter {
  private final Writer out;

  CsvOutput(OutputStream out, RunRecord run) {
    super(run);
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
  }

  @Override
  void begin() throws IOException {
    StringJoiner titles = new StringJoiner(",", "", "\n");
    for (ResultRows.Column column : table().columns()) {
      titles.add(column.name());
    }
    out.write(titles.toString());
  }

  @Override
  void add(Fix fix, @Nullable Position truth) throws IOException {
    for (List<@Nullable Object> row : table().rows(fix)) {
      for (int i = 0; i < row.size(); i++) {
        Object cell = row.get(i);
        out.write(cell instanceof String name ? CsvText.cell(name) : ResultRows.text(fix, cell));
        out.write(i + 1 < row.size() ? ',' : '\n');
      }
    }
  }

  @Override
  void end() throws IOException {
    out.flush();
  }
}
