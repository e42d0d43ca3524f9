package io.separatrix.formats.input;

/** A row of measurements, with the table that can read it. */
record Line(MeasurementTable source, Row row) {}
