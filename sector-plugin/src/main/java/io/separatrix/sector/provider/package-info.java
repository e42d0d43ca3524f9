/** Offers the shape {@code sector} to the set language. */
package io.separatrix.sector.provider;
