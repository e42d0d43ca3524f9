package io.separatrix.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;

/**
 * The columns of a user's table, found in any case. All are read as text: that cast is exact and
 * cannot fail, so a bad cell is met where it costs only its event.
 */
final class Table {
  private final Dataset<?> data;
  private final String role;

  Table(Dataset<?> data, String role) {
    this.data = data;
    this.role = role;
    if (data.isStreaming()) {
      throw refusal("they are a stream, whose batches could cut an event in two");
    }
  }

  static Column noText() {
    return lit(null).cast(DataTypes.StringType);
  }

  static boolean isFloatingPoint(DataType type) {
    return type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType);
  }

  boolean has(String name) {
    return !fields(name).isEmpty();
  }

  DataType type(String name) {
    return field(name).dataType();
  }

  Column column(String name) {
    return col(field(name).name());
  }

  Column text(String name) {
    return column(name).cast(DataTypes.StringType);
  }

  /** Returns a column of ids. A double would merge long ones, and print 7 as 7.0. */
  Column ids(String name) {
    if (isFloatingPoint(type(name))) {
      throw wrongType(name, "ids must be strings or integers");
    }
    return text(name);
  }

  Column numbers(String name) {
    if (!(type(name) instanceof NumericType || holdsText(name))) {
      throw wrongType(name, "it must hold numbers or strings");
    }
    return text(name);
  }

  Column optionalNumbers(String name) {
    return has(name) ? numbers(name) : noText();
  }

  Column optionalErrors() {
    if (has("error") && !holdsText("error")) {
      throw wrongType("error", "it must hold strings with a unit, such as 15m or 2ms");
    }
    return has("error") ? text("error") : noText();
  }

  IllegalArgumentException wrongType(String name, String mend) {
    return refusal("the column '" + name + "' is " + type(name).simpleString() + ", but " + mend);
  }

  IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(
        "the " + role + " " + Arrays.toString(data.columns()) + ": " + reason);
  }

  private boolean holdsText(String name) {
    return type(name) instanceof StringType || type(name) instanceof NullType;
  }

  private StructField field(String name) {
    List<StructField> found = fields(name);
    if (found.size() != 1) {
      throw refusal(
          (found.isEmpty() ? "no column is" : "several columns are") + " named '" + name + "'");
    }
    return found.get(0);
  }

  private List<StructField> fields(String name) {
    return Arrays.stream(data.schema().fields())
        .filter(field -> field.name().equalsIgnoreCase(name))
        .toList();
  }
}
