/**
 * Reads sensors, measurements and true positions from files as people save them.
 *
 * <p>Name the files in {@link io.separatrix.formats.input.SurveyFiles}, open a {@link
 * io.separatrix.formats.input.Survey}, and take its events one by one. Whatever a file marks is
 * detected: format, encoding, separator, decimal mark, title rows, units and layout. Whatever it
 * leaves ambiguous, and data that contradict the stated bounds or speed, raise an {@link
 * io.separatrix.formats.input.InputException} that names the line, the value and the command-line
 * option that settles it; {@link io.separatrix.formats.input.ReadOptions} has a method for each
 * such option. A fault in one row rejects only the events that need that row.
 *
 * <p>A table's columns follow from its {@link io.separatrix.localization.spi.MeasurementKind}, so a
 * plugin's kind is read like any other.
 *
 * <p>A file with events is read twice. The first pass counts the rows of every event, so the second
 * can hand an event over as soon as it is complete, whatever the order of the rows.
 */
package io.separatrix.formats.input;
