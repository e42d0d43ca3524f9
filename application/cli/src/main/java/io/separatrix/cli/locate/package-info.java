/** The subcommands that find positions, and their summaries. */
package io.separatrix.cli.locate;
