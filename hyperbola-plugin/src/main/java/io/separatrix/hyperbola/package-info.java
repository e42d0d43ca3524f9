/** Hyperbolic areas and range differences, with minimal separators. */
package io.separatrix.hyperbola;
