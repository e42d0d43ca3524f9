package io.separatrix.expression;

/** A fault in a text. The message is one line, which starts with the fault's line and column. */
public final class SetLanguageException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final int column;
  private final String excerpt;

  SetLanguageException(int line, int column, String reason, String excerpt) {
    super("line " + line + ", column " + column + ": " + reason);
    this.line = line;
    this.column = column;
    this.excerpt = excerpt;
  }

  /** Returns the line of the fault, from 1. */
  public int line() {
    return line;
  }

  /** Returns the column of the fault, in Unicode characters from 1. */
  public int column() {
    return column;
  }

  /** Returns two lines: the text around the fault, and a caret under it. */
  public String excerpt() {
    return excerpt;
  }
}
