/**
 * Reads sensors, measurements and true positions from tables as people save them.
 *
 * <p>Name the files in {@link io.separatrix.formats.input.SurveyFiles}, open a {@link
 * io.separatrix.formats.input.Survey}, and take its events one by one. Whatever a file marks is
 * detected: encoding, separator, decimal mark, title rows, units and layout. Whatever it leaves
 * ambiguous raises an {@link io.separatrix.formats.input.InputException} that names the line, the
 * value and the command-line option that settles it; {@link
 * io.separatrix.formats.input.ReadOptions} has a method for each such option. A fault in one row
 * rejects only the events that need that row.
 *
 * <p>Each file is read twice. The first pass counts the rows of every event, so the second can hand
 * an event over as soon as it is complete, whatever the order of the rows.
 */
package io.separatrix.formats.input;
