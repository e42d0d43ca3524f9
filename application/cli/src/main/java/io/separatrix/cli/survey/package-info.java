/** The options and the events of a survey, for every subcommand that reads one. */
package io.separatrix.cli.survey;
