/** Boxes, the convex parts that planes cut from them, and the Earth. It is not exported. */
package io.separatrix.localization.geometry;
