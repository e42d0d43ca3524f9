/**
 * The service that adds a kind of measurement. A {@link
 * io.separatrix.localization.spi.MeasurementKind} says what a sensor would read for a source at a
 * point, and which points give a reading in a range. Tables, error bounds, outliers, calibration
 * and pictures follow from that.
 *
 * @since 0.2
 */
package io.separatrix.localization.spi;
