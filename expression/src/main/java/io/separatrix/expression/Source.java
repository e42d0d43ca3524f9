package io.separatrix.expression;

import java.io.IOException;
import java.util.function.Supplier;

/** A text being read, which turns offsets into errors with a line and a column. */
record Source(String text) {
  private static final int CONTEXT = 40;

  SetLanguageException error(int offset, String reason) {
    int line = 1;
    int start = 0;
    for (int i = 0; i < offset; i++) {
      if (endsLine(i)) {
        line++;
        start = i + 1;
      }
    }
    int end = offset;
    while (end < text.length() && end < offset + CONTEXT && !isLineBreak(text.charAt(end))) {
      end++;
    }
    String before =
        offset - start > CONTEXT
            ? "..." + text.substring(offset - CONTEXT, offset)
            : text.substring(start, offset);
    String caret = " ".repeat(before.codePointCount(0, before.length())) + "^";
    return new SetLanguageException(
        line,
        text.codePointCount(start, offset) + 1,
        printable(reason),
        printable(before + text.substring(offset, end)) + "\n" + caret);
  }

  SetLanguageException error(Node at, String reason) {
    return error(at.offset(), reason);
  }

  /** Runs code that knows nothing of the text, and reports its refusal at a node. */
  <T> T at(Node node, Supplier<T> action) {
    try {
      return action.get();
    } catch (IllegalArgumentException refusal) {
      throw because(refusal, node, String.valueOf(refusal.getMessage()));
    }
  }

  /** Runs a loader, and reports its failure at the name that it was given. */
  <T> T load(Node name, String failure, Loading<T> loader) {
    try {
      return loader.get();
    } catch (IOException e) {
      throw because(e, name, failure + e.getClass().getSimpleName() + ": " + e.getMessage());
    } catch (IllegalArgumentException e) {
      throw because(e, name, failure + e.getMessage());
    }
  }

  interface Loading<T> {
    T get() throws IOException;
  }

  private SetLanguageException because(Exception cause, Node at, String reason) {
    SetLanguageException error = error(at, reason);
    error.initCause(cause);
    return error;
  }

  boolean breaksLine(int from, int to) {
    for (int i = from; i < to; i++) {
      if (isLineBreak(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** The number of blanks just before an offset, back to the start of its line at most. */
  int blanksBefore(int offset) {
    int start = offset;
    while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
      start--;
    }
    return offset - start;
  }

  static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  private boolean endsLine(int index) {
    return isLineBreak(text.charAt(index)) && !text.startsWith("\r\n", index);
  }

  static String shorten(String text) {
    return text.length() > CONTEXT ? text.substring(0, CONTEXT) + "..." : text;
  }

  static String quote(String text) {
    return "'" + printable(shorten(text)) + "'";
  }

  /** Keeps a user's control characters away from the terminal. */
  private static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    return new String(characters);
  }
}
