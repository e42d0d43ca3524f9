package io.separatrix.formats.tables;

import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.Unit;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user has settled about the way in which one file is written.
 *
 * @param encoding that of a text that is not Unicode
 * @param missing marks for no value
 * @param header the titles, with commas between them, of a file that has none
 */
public record TableOptions(
    @Nullable Charset encoding,
    @Nullable Character decimalMark,
    @Nullable Boolean dayFirst,
    @Nullable BigDecimal sampleRate,
    List<String> missing,
    List<Choice> columns,
    List<Choice> units,
    List<Choice> sheets,
    @Nullable String header) {
  /** A unit of time that only the sample rate defines. */
  public static final String SAMPLES = "samples";

  /**
   * A value chosen for a kind of column, or for the whole of a file. The first that applies counts.
   *
   * @param file what it is limited to; empty for every file
   */
  public record Choice(String file, String kind, String value) {}

  /** These options with the columns that a format defines, which yield to the user's choices. */
  TableOptions withDefined(Map<String, String> titles) {
    List<Choice> all = new ArrayList<>(columns);
    for (Map.Entry<String, String> title : titles.entrySet()) {
      all.add(new Choice("", title.getKey(), title.getValue()));
    }
    return new TableOptions(
        encoding, decimalMark, dayFirst, sampleRate, missing, all, units, sheets, header);
  }

  /** The unit chosen for a kind of column, or null. */
  public @Nullable Unit unit(ColumnKind kind) {
    for (Choice unit : units) {
      if (unit.kind().equals(kind.label)) {
        return PhysicalQuantity.findUnit(unit.value(), kind.quantities).orElse(null);
      }
    }
    return null;
  }

  boolean countsSamples(ColumnKind kind) {
    for (Choice unit : units) {
      if (unit.kind().equals(kind.label)) {
        return unit.value().equals(SAMPLES);
      }
    }
    return false;
  }

  /** The titles of the header, where a column to skip has none; null without a header. */
  @Nullable List<String> titles() {
    if (header == null) {
      return null;
    }
    List<String> titles = Arrays.asList(header.split(",", -1));
    titles.replaceAll(title -> title.strip().equals("-") ? "" : title);
    return titles;
  }
}
