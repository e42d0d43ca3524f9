package io.separatrix.cli.sets;

import io.separatrix.formats.paving.PavingPicture;

/** Reads {@code --mark}: points such as {@code a=(13,7), (4,6)}, each perhaps with a label. */
final class PointMarks {
  private PointMarks() {}

  static void addTo(PavingPicture picture, String text) {
    try {
      String rest = text.strip();
      do {
        int equals = rest.startsWith("(") ? -1 : rest.indexOf('=');
        String label = rest.substring(0, Math.max(0, equals)).strip();
        rest = rest.substring(equals + 1).strip();
        boolean bracketed = rest.startsWith("(") && rest.contains(")");
        int end = bracketed ? rest.indexOf(')') : rest.length();
        picture.mark(label, point(rest.substring(bracketed ? 1 : 0, end)));
        rest = bracketed ? rest.substring(end + 1).strip() : "";
        rest = rest.startsWith(",") ? rest.substring(1).strip() : rest;
      } while (!rest.isEmpty());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--mark " + text + ": " + e.getMessage(), e);
    }
  }

  private static double[] point(String coordinates) {
    String[] cells = coordinates.split(",", -1);
    double[] point = new double[cells.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = SetOptions.number(cells[i]);
      if (Double.isNaN(point[i])) {
        throw new IllegalArgumentException("give points such as 'a=(13,7), b=(4,6)'");
      }
    }
    return point;
  }
}
