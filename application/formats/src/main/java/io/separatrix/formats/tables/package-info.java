/**
 * Finds a table's header among rows of text, and reads its cells as names, amounts and times.
 *
 * <p>A {@link io.separatrix.formats.tables.TableLayout} says which kinds of column a file needs.
 * What the rows mean together is left to the caller. A fault of one row raises {@link
 * io.separatrix.formats.tables.BadRowException}, so that it need cost no other.
 */
package io.separatrix.formats.tables;
