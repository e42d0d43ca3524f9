/**
 * The service behind intervals. Only a replacement for {@code interval-impl} needs this package.
 *
 * <p>Exactly one {@link io.separatrix.interval.spi.Arithmetic} must be visible to the class loader
 * of this module. It is loaded once and held in a constant, so the JIT compiler inlines it.
 */
package io.separatrix.interval.spi;
