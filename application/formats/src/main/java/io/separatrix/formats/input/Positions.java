package io.separatrix.formats.input;

import io.separatrix.localization.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns of a position, in a table of sensors or of true positions. */
final class Positions {
  static final List<Role> ROLES =
      List.of(Role.X, Role.Y, Role.LATITUDE, Role.LONGITUDE, Role.HEIGHT, Role.DEPTH);

  final boolean geodetic;
  private final Cells cells;
  private final Column first;
  private final Column second;
  private final @Nullable Column third;

  Positions(Table table, boolean geodetic) {
    Header header = table.header;
    this.geodetic = geodetic;
    cells = table.cells;
    first = header.get(geodetic ? Role.LATITUDE : Role.X);
    second = header.get(geodetic ? Role.LONGITUDE : Role.Y);
    boolean byDepth = header.isChosen(Role.DEPTH) && header.has(Role.DEPTH);
    third = header.find(header.has(Role.HEIGHT) && !byDepth ? Role.HEIGHT : Role.DEPTH);
    if (!geodetic) {
      cells.requireAlike(third == null ? List.of(first, second) : List.of(first, second, third));
    }
  }

  static boolean hasPair(Header header, boolean geodetic) {
    return geodetic
        ? header.has(Role.LATITUDE) && header.has(Role.LONGITUDE)
        : header.has(Role.X) && header.has(Role.Y);
  }

  /** The coordinate that a header lacks, or null if it has a pair of either kind. */
  static @Nullable Role lacking(Header header) {
    if (hasPair(header, true) || hasPair(header, false)) {
      return null;
    }
    if (header.has(Role.LATITUDE) || header.has(Role.LONGITUDE)) {
      return header.has(Role.LATITUDE) ? Role.LONGITUDE : Role.LATITUDE;
    }
    return header.has(Role.X) ? Role.Y : Role.X;
  }

  boolean hasHeight(Row row) {
    return third != null && !Cells.isMissing(row, third);
  }

  Position read(Row row) {
    List<BigDecimal> values = new ArrayList<>();
    for (Column column : List.of(first, second)) {
      values.add(geodetic ? cells.degrees(row, column) : cells.number(row, column));
    }
    if (third != null && hasHeight(row)) {
      BigDecimal value = cells.number(row, third);
      values.add(third.role() == Role.DEPTH ? value.negate() : value);
    }
    BigDecimal[] coordinates = values.toArray(new BigDecimal[0]);
    return row.checked(
        () -> geodetic ? Position.geodetic(coordinates) : Position.cartesian(coordinates));
  }
}
