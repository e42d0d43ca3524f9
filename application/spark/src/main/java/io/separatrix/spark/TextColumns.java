package io.separatrix.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.unix_micros;

import io.separatrix.formats.input.RowGroupReader.TextTable;
import io.separatrix.formats.input.RowGroupReader.UsedColumn;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;

/**
 * A user's table as text, which is what the reader of files takes. That cast is exact and cannot
 * fail, so a bad cell is met where it costs only its event.
 */
final class TextColumns {
  /** Neither a result nor the reason to refuse one may depend on the order of a shuffle. */
  static final Comparator<List<String>> ROW_ORDER =
      Comparator.comparing(cells -> String.join("\0", cells));

  /** Marks microseconds since 1970: a timestamp's own text has an hour twice in the autumn. */
  private static final String INSTANT = "\uFFFF";

  final Dataset<Row> data;
  private final String name;
  private final StructField[] fields;

  TextColumns(Dataset<?> table, String name) {
    this.name = name;
    fields = table.schema().fields();
    if (table.isStreaming()) {
      throw new IllegalArgumentException(name + ": a stream's batches could cut an event in two");
    }
    data =
        table.toDF(IntStream.range(0, fields.length).mapToObj(i -> "c" + i).toArray(String[]::new));
  }

  Column text(int index) {
    Column column = col("c" + index);
    return fields[index].dataType().equals(DataTypes.TimestampType)
        ? concat(lit(INSTANT), unix_micros(column).cast(DataTypes.StringType))
        : column.cast(DataTypes.StringType);
  }

  /** An array of a row's cells, in which those that are not wanted are empty. */
  Column cells(IntPredicate wanted) {
    return array(
        IntStream.range(0, fields.length)
            .mapToObj(i -> wanted.test(i) ? coalesce(text(i), lit("")) : lit(""))
            .toArray(Column[]::new));
  }

  /** Reads back an array of {@link #cells}. */
  static List<String> cellsOf(Row row, int index) {
    List<String> cells = new ArrayList<>(row.getList(index));
    cells.replaceAll(
        cell ->
            cell.startsWith(INSTANT) && cell.matches(".-?\\d{1,18}")
                ? Instant.EPOCH
                    .plus(Long.parseLong(cell.substring(1)), ChronoUnit.MICROS)
                    .toString()
                : cell);
    return cells;
  }

  /** Brings some rows to the driver; all, if the count is negative. */
  TextTable collect(int count) {
    Dataset<Row> cells = data.select(cells(index -> true));
    List<List<String>> rows = new ArrayList<>();
    (count < 0 ? cells : cells.limit(count))
        .collectAsList()
        .forEach(row -> rows.add(cellsOf(row, 0)));
    rows.sort(ROW_ORDER);
    List<String> titles = new ArrayList<>();
    for (StructField field : fields) {
      titles.add(field.name());
    }
    return new TextTable(name, titles, rows);
  }

  /** Refuses the types whose text may not be what was measured. */
  void checkTypes(List<UsedColumn> columns) {
    for (UsedColumn column : columns) {
      DataType type = fields[column.index()].dataType();
      boolean floating = type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType);
      boolean instants =
          type.equals(DataTypes.TimestampType) || type.equals(DataTypes.TimestampNTZType);
      boolean times = column.holdsArrivals() || column.kind().equals("time");
      String remedy = "";
      if (floating && column.holdsNames()) {
        remedy = "ids must be strings or integers";
      } else if (floating && column.holdsArrivals()) {
        remedy =
            "that may have rounded the times: read them as strings or decimals, or cast them to"
                + " string if they have digits enough";
      } else if (column.holdsArrivals()
          && !column.hasUnit()
          && type instanceof NumericType
          && !(type instanceof DecimalType)) {
        remedy = "integers need a unit: name it time_ns, time_us, time_ms or time_s";
      } else if (!column.holdsNames()
          && (type.equals(DataTypes.DateType) || (instants && !times))) {
        remedy = "it must hold numbers or strings";
      }
      if (!remedy.isEmpty()) {
        throw new IllegalArgumentException(
            name
                + ": the column '"
                + fields[column.index()].name()
                + "' is "
                + type.simpleString()
                + ", but "
                + remedy);
      }
    }
  }
}
