package io.separatrix.formats.text;

/** Keeps users' text as text in SVG and HTML. */
public final class Xml {
  private Xml() {}

  /** Escapes content or a quoted attribute. What XML forbids outright becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\'' -> escaped.append("&#39;");
        default -> escaped.appendCodePoint(isAllowed(c) ? c : 0xFFFD);
      }
    }
    return escaped.toString();
  }

  private static boolean isAllowed(int c) {
    return c < 0x20
        ? c == '\t' || c == '\n' || c == '\r'
        : c < 0xD800 || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
  }
}
