package io.separatrix.formats.tables;

import org.jspecify.annotations.Nullable;

/** What the header of one kind of file must hold. */
public interface TableLayout {
  /** What the file holds, in a word, by which options may name it: sensors, ranges and so on. */
  String content();

  /** The titles of a plain file of this kind, for a message. */
  String example();

  /** Finds the columns of a row that is read as a header of this kind, however little fits. */
  Header read(Row row, TableOptions options);

  /** A kind of column that the header lacks, or null if it is complete. */
  @Nullable ColumnKind lacking(Header header);
}
