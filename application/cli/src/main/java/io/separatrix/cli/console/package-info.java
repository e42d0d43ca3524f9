/** What the command has of the outside world: streams, files, signals and exit statuses. */
package io.separatrix.cli.console;
