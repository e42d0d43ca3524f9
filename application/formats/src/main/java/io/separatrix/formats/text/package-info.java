/** How numbers and users' text are spelled in every output, whatever the locale. */
package io.separatrix.formats.text;
