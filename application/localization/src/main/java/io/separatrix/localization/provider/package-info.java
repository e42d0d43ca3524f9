/** The built-in kinds of measurement, which use nothing that a plugin could not. */
package io.separatrix.localization.provider;
