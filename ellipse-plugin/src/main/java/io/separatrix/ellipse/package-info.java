/** Elliptic areas, ranges and range sums, with minimal separators. */
package io.separatrix.ellipse;
