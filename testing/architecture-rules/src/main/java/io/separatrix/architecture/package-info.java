/**
 * The architecture rules that Separatrix obeys, for plugins and programs to check on themselves.
 *
 * <p>They are ordinary ArchUnit rules. Besides the classes they read the {@code module-info.class}
 * and {@code META-INF/services} of the jar or folder that each class comes from, so they hold code
 * to the module system's promises even when its tests run on the class path.
 */
package io.separatrix.architecture;
