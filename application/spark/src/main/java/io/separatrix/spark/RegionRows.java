package io.separatrix.spark;

import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Sensor;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The rows of a result: the columns of the command line's CSV, and a reason. */
final class RegionRows implements Serializable {
  private static final long serialVersionUID = 1;

  private final int dimension;
  private final StructType schema;

  RegionRows(List<String> axes) {
    dimension = axes.size();
    String size = dimension == 2 ? "area" : "volume";
    List<String> numbers = new ArrayList<>(axes);
    for (String axis : axes) {
      numbers.addAll(List.of(axis + "_lo", axis + "_hi"));
    }
    numbers.addAll(List.of("radius", size + "_lo", size + "_hi"));
    StructType columns =
        new StructType()
            .add("event", DataTypes.StringType)
            .add("status", DataTypes.StringType, false)
            .add("region", DataTypes.IntegerType);
    for (String name : numbers) {
      columns = columns.add(name, DataTypes.DoubleType);
    }
    schema = columns.add("suspects", DataTypes.StringType).add("reason", DataTypes.StringType);
  }

  StructType schema() {
    return schema;
  }

  Row rejected(@Nullable String event, String reason) {
    return withoutRegion(event, "rejected", reason);
  }

  List<Row> of(Fix fix) {
    if (fix.regions().isEmpty()) {
      return List.of(withoutRegion(fix.event().id(), fix.status().toString(), diagnosis(fix)));
    }
    List<Row> rows = new ArrayList<>();
    for (FixRegion region : fix.regions()) {
      List<@Nullable Object> cells = new ArrayList<>();
      cells.addAll(List.of(fix.event().id(), fix.status().toString(), rows.size() + 1));
      for (int axis = 0; axis < dimension; axis++) {
        cells.add(region.centroid().get(axis));
      }
      for (double bound : region.bounds().bounds()) {
        cells.add(bound);
      }
      cells.addAll(List.of(region.radius(), region.volume().lo(), region.volume().hi()));
      cells.add(String.join(";", region.suspects().stream().map(Sensor::id).toList()));
      cells.add(null);
      rows.add(RowFactory.create(cells.toArray()));
    }
    return rows;
  }

  private Row withoutRegion(@Nullable String event, String status, @Nullable String reason) {
    @Nullable Object[] cells = new Object[schema.length()];
    cells[0] = event;
    cells[1] = status;
    cells[cells.length - 1] = reason;
    return RowFactory.create(cells);
  }

  private static @Nullable String diagnosis(Fix fix) {
    StringJoiner reason = new StringJoiner("; ");
    if (!fix.conflict().isEmpty()) {
      reason.add("no position fits " + fix.conflict());
    }
    if (fix.smallestError().isPresent()) {
      reason.add("an error bound of " + fix.smallestError().get() + " would fit");
    } else if (fix.shortfall().isPresent()) {
      reason.add("error bounds wider by " + fix.shortfall().getAsDouble() + " m would fit");
    }
    return reason.length() == 0 ? null : reason.toString();
  }
}
