package io.separatrix.spark;

import java.io.Serializable;
import java.util.function.Supplier;

/**
 * Builds a value on the driver, where it is checked, and again in each task. It must build the same
 * value every time, and a lambda may capture only what is serializable.
 */
@FunctionalInterface
public interface SerializableSupplier<T> extends Supplier<T>, Serializable {}
