/**
 * Pavings as files and pictures.
 *
 * <p>{@link io.separatrix.formats.paving.PavingWriter} and {@link
 * io.separatrix.formats.paving.PavingPicture} are sinks: feed them from {@code Paver.stream} or
 * {@code Paving.forEach}, and their memory stays bounded however many boxes come. {@link
 * io.separatrix.formats.paving.SavedPaving} reads a CSV file back as a set.
 */
package io.separatrix.formats.paving;
