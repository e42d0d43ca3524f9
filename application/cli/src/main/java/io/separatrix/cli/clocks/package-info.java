/** {@code separatrix sync}, and the options that let other commands use its clocks. */
package io.separatrix.cli.clocks;
