package io.separatrix.formats.picture;

/** Capitals, digits and signs of three dots by five, for a machine without fonts. */
final class DotFont {
  private static final String CHARACTERS =
      "?0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ .,:;+-*/^=<>()[]_%";

  /** One octal digit per row from the top, whose bits are the dots from the left. */
  private static final String GLYPHS =
      "61202 75557 26227 71747 71317 55711 74717 74757 71122 75757 75717 "
          + "25755 65656 34443 65556 74647 74644 34553 55755 72227 11152 55655 44447 57755 "
          + "65555 25552 65644 25563 65655 34216 72222 55557 55552 55775 55255 55222 71247 "
          + "00000 00002 00024 02020 02024 02720 00700 05250 11244 25000 07070 12421 42124 "
          + "12221 42224 32223 62226 00007 51245 ";

  private DotFont() {}

  /** Returns a text with its baseline on y = 0, moved right by {@code shift} times its width. */
  static Figure figure(String text, int size, double shift) {
    double dot = Math.round(size / 4.0) / 2.0;
    double left = shift * 4 * dot * text.length();
    Figure figure = new Figure();
    for (int i = 0; i < text.length(); i++) {
      int glyph = Math.max(0, CHARACTERS.indexOf(Character.toUpperCase(text.charAt(i))));
      for (int row = 0; row < 5; row++) {
        int dots = GLYPHS.charAt(6 * glyph + row) - '0';
        for (int column = 0; column < 3; column++) {
          if ((dots & (4 >> column)) != 0) {
            double x = left + (4 * i + column) * dot;
            figure.rectangle(x, (row - 5) * dot, x + dot, (row - 4) * dot);
          }
        }
      }
    }
    return figure;
  }
}
