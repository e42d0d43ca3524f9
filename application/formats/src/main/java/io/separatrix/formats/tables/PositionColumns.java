package io.separatrix.formats.tables;

import static io.separatrix.formats.tables.ColumnKind.DEPTH;
import static io.separatrix.formats.tables.ColumnKind.HEIGHT;
import static io.separatrix.formats.tables.ColumnKind.LATITUDE;
import static io.separatrix.formats.tables.ColumnKind.LONGITUDE;
import static io.separatrix.formats.tables.ColumnKind.X;
import static io.separatrix.formats.tables.ColumnKind.Y;

import io.separatrix.localization.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns of a position, in a table of sensors, of beacons or of true positions. */
public final class PositionColumns {
  private static final double EARTH_RADIUS = 6_400_000;

  public final boolean geodetic;
  public final Column first;
  public final Column second;
  public final @Nullable Column third;
  private final CellReader cells;

  /** The columns of N or S and of E or W that GPS receivers put after a coordinate; else -1. */
  private final int[] hemispheres;

  public PositionColumns(Table table, boolean geodetic) {
    Header header = table.header;
    this.geodetic = geodetic;
    cells = table.cells;
    if (!hasPair(header, geodetic)) {
      throw header.row.fatal(
          "positions must be in "
              + (geodetic ? "latitude and longitude" : "x and y")
              + ", as the sensors are");
    }
    first = header.get(geodetic ? LATITUDE : X);
    second = header.get(geodetic ? LONGITUDE : Y);
    third = vertical(header);
    hemispheres = new int[] {letters(table, first, "N", "S"), letters(table, second, "E", "W")};
    if (!geodetic) {
      cells.requireAlike(third == null ? List.of(first, second) : List.of(first, second, third));
    }
  }

  private int letters(Table table, Column coordinate, String positive, String negative) {
    Set<String> values = geodetic ? table.sampled(coordinate.index() + 1) : Set.of();
    boolean signs = !values.isEmpty() && Set.of(positive, negative).containsAll(values);
    return signs ? coordinate.index() + 1 : -1;
  }

  /** Finds the columns of a position: by their own titles, or else by titles with one prefix. */
  public static Header assign(Header header) {
    header.assign(X, Y, LATITUDE, LONGITUDE, HEIGHT, DEPTH).guess(HEIGHT);
    for (List<ColumnKind> pair : List.of(List.of(LATITUDE, LONGITUDE), List.of(X, Y))) {
      if (lacking(header) != null) {
        Column like = header.assignPrefixed(pair.get(0), null).peek(pair.get(0));
        if (like != null) {
          header
              .assignPrefixed(pair.get(1), like)
              .assignPrefixed(HEIGHT, like)
              .assignPrefixed(DEPTH, like);
        }
      }
    }
    return header;
  }

  /** The column of heights or else that of depths, unless the user chose the depths. */
  public static @Nullable Column vertical(Header header) {
    boolean byDepth = header.isChosen(DEPTH) && header.has(DEPTH);
    return header.find(header.has(HEIGHT) && !byDepth ? HEIGHT : DEPTH);
  }

  public static boolean hasPair(Header header, boolean geodetic) {
    return geodetic
        ? header.has(LATITUDE) && header.has(LONGITUDE)
        : header.has(X) && header.has(Y);
  }

  /** The coordinate that a header lacks, or null if it has a pair of either kind. */
  public static @Nullable ColumnKind lacking(Header header) {
    if (hasPair(header, true) || hasPair(header, false)) {
      return null;
    }
    if (header.has(LATITUDE) || header.has(LONGITUDE)) {
      return header.has(LATITUDE) ? LONGITUDE : LATITUDE;
    }
    return header.has(X) ? Y : X;
  }

  public boolean hasHeight(Row row) {
    return third != null && !cells.isMissing(row, third, false);
  }

  public Position read(Row row) {
    List<BigDecimal> values = new ArrayList<>();
    for (Column column : List.of(first, second)) {
      if (!row.cell(column.index()).isEmpty() && cells.isMissing(row, column, false)) {
        throw row.bad("there is no value in the column " + CellText.quote(column.title()));
      }
      BigDecimal value = cells.number(row, column);
      int letter = hemispheres[values.size()];
      values.add(letter >= 0 && row.cell(letter).matches("[SW]") ? value.abs().negate() : value);
    }
    if (geodetic
        && values.get(0).abs().doubleValue() > 90
        && values.get(1).abs().doubleValue() <= 90) {
      throw row.bad(
          "the latitude "
              + values.get(0)
              + " is beyond 90; if the columns are swapped, give "
              + Header.choice(LATITUDE, second.title())
              + " "
              + Header.choice(LONGITUDE, first.title()));
    }
    if (third != null && hasHeight(row)) {
      values.add(height(cells, row, third));
    }
    BigDecimal[] coordinates = values.toArray(new BigDecimal[0]);
    return row.checked(
        () -> geodetic ? Position.geodetic(coordinates) : Position.cartesian(coordinates));
  }

  /** A height, or a depth as a height. */
  public static BigDecimal height(CellReader cells, Row row, Column column) {
    String cell = row.cell(column.index());
    if (cell.startsWith("-9999") && cell.matches("-9+([.,]0*)?")) {
      throw row.bad(
          "the "
              + column.kind().label
              + " "
              + cell
              + " looks like a mark for no value; if so, give --missing="
              + cell
              + ", and if not, write it as "
              + cell.replaceFirst("[.,].*", "")
              + "e0");
    }
    BigDecimal value = cells.number(row, column);
    return column.kind() == DEPTH ? value.negate() : value;
  }

  /** The greatest distance between two places, in metres, to about 1%. */
  public static double diameter(Collection<Position> places) {
    double diameter = 0;
    for (Position a : places) {
      for (Position b : places) {
        diameter = Math.max(diameter, roughDistance(a, b));
      }
    }
    return diameter;
  }

  private static double roughDistance(Position a, Position b) {
    double up = a.dimension() == 3 && b.dimension() == 3 ? a.get(2) - b.get(2) : 0;
    if (!a.isGeodetic()) {
      return Math.hypot(Math.hypot(a.get(0) - b.get(0), a.get(1) - b.get(1)), up);
    }
    double north = Math.sin(Math.toRadians(a.get(0) - b.get(0)) / 2);
    double east = Math.sin(Math.toRadians(a.get(1) - b.get(1)) / 2);
    double shrink = Math.cos(Math.toRadians(a.get(0))) * Math.cos(Math.toRadians(b.get(0)));
    return Math.hypot(2 * EARTH_RADIUS * Math.sqrt(north * north + shrink * east * east), up);
  }
}
