/**
 * Turns a file of any supported format into rows of text, so that one reader gives them meaning.
 *
 * <p>{@link io.separatrix.formats.containers.DataFile} tells the format by the content, and offers
 * every table that the file may hold: one for each separator of a text, each sheet of a workbook,
 * or each list of a JSON document. A format's library is loaded only when such a file is met.
 */
package io.separatrix.formats.containers;
