/** Reads beacons and receiver logs for synchronising, reads and writes clocks, and draws them. */
package io.separatrix.formats.clocks;
