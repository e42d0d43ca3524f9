/** The subcommand that chooses error bounds. */
package io.separatrix.cli.calibrate;
