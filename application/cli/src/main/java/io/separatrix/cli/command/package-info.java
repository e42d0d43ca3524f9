/** What all subcommands share: their interface, common options and plugins. */
package io.separatrix.cli.command;
