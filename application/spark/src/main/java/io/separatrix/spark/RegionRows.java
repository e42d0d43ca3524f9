package io.separatrix.spark;

import io.separatrix.formats.fixes.ResultRows;
import io.separatrix.localization.Fix;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The command line's result rows with Spark's types, and a reason after the suspects. */
final class RegionRows implements Serializable {
  private static final long serialVersionUID = 1;

  private final int dimension;
  private final boolean geodetic;
  private final StructType schema;
  private final int reason;

  RegionRows(int dimension, boolean geodetic) {
    this.dimension = dimension;
    this.geodetic = geodetic;
    StructType columns = new StructType();
    for (ResultRows.Column column : ResultRows.of(dimension, geodetic).columns()) {
      columns = columns.add(column.name(), type(column.type()), !column.name().equals("status"));
      columns =
          column.name().equals("suspects") ? columns.add("reason", DataTypes.StringType) : columns;
    }
    schema = columns;
    reason = schema.fieldIndex("reason");
  }

  private static DataType type(ResultRows.Type type) {
    return switch (type) {
      case TEXT -> DataTypes.StringType;
      case INTEGER -> DataTypes.IntegerType;
      case NUMBER -> DataTypes.DoubleType;
      case TIME -> DataTypes.createDecimalType(38, 18);
    };
  }

  StructType schema() {
    return schema;
  }

  Row rejected(String event, String why) {
    @Nullable Object[] cells = new Object[schema.length()];
    cells[0] = event.isEmpty() ? null : event;
    cells[1] = "rejected";
    cells[reason] = why;
    return RowFactory.create(cells);
  }

  List<Row> of(Fix fix) {
    return of(fix, fix.regions().isEmpty() ? ResultRows.diagnosis(fix) : "");
  }

  List<Row> of(Fix fix, String why) {
    List<Row> rows = new ArrayList<>();
    for (List<@Nullable Object> row : ResultRows.of(dimension, geodetic).rows(fix)) {
      List<@Nullable Object> cells = new ArrayList<>(row);
      cells.add(reason, why.isEmpty() ? null : why);
      rows.add(RowFactory.create(cells.toArray()));
    }
    return rows;
  }
}
