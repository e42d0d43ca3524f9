package io.separatrix.formats.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Reads text as editors save it: UTF-8, UTF-16 or UTF-32, with a byte-order mark or without. */
public final class Decoding {
  private Decoding() {}

  /** Returns the text without its mark. Bytes that do not decode become U+FFFD. */
  public static BufferedReader reader(InputStream bytes) throws IOException {
    InputStream in = new BufferedInputStream(bytes);
    in.mark(4);
    Charset charset = charset(new String(in.readNBytes(4), StandardCharsets.ISO_8859_1));
    in.reset();
    return reader(in, charset);
  }

  /** Returns the text of a known encoding without its mark. */
  public static BufferedReader reader(InputStream bytes, Charset charset) throws IOException {
    BufferedReader text = new BufferedReader(new InputStreamReader(bytes, charset));
    do {
      text.mark(1);
    } while (text.read() == '\uFEFF');
    text.reset();
    return text;
  }

  /** Returns the encoding that a file's first four bytes show, each given as a character. */
  public static Charset charset(String start) {
    if (start.equals("\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.equals("\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.startsWith("\377\376") || hasZerosAt(start, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    return start.startsWith("\376\377") || hasZerosAt(start, 0)
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  private static boolean hasZerosAt(String start, int first) {
    return start.length() == 4 && start.charAt(first) == 0 && start.charAt(first + 2) == 0;
  }
}
