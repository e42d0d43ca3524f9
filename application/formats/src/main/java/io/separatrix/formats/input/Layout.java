package io.separatrix.formats.input;

import org.jspecify.annotations.Nullable;

/** What the header of one kind of file must hold. */
interface Layout {
  /** A row read as a header of this kind, however little of it fits. */
  Header read(Row row);

  /** A role that the header lacks, or null if it is complete. */
  @Nullable Role lacking(Header header);
}
