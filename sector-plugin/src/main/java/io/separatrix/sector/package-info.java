/**
 * Angular sectors, made by {@link io.separatrix.sector.Sectors}.
 *
 * <p>The seed is a contractor for a wedge between north and north-east, where x = t·y for a slope t
 * from 0 to 1. The eight symmetries of the square carry it to the eight octants, so the union of
 * its images contracts to any range of bearings. A sector's separator pairs the union for its own
 * bearings with that for all the others. A box that meets only one edge becomes a {@link
 * io.separatrix.contractors.MonotoneArc}.
 *
 * @since 0.2
 */
package io.separatrix.sector;
