/** The subcommands that compute sets. */
package io.separatrix.cli.sets;
