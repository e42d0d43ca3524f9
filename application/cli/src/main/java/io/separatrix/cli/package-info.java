/** The entry points of the command, and its list of subcommands. */
package io.separatrix.cli;
