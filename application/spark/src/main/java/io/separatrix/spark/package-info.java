/**
 * Localization and paving on Apache Spark, for work that outgrows a machine.
 *
 * <p>{@link io.separatrix.spark.SparkLocator} brings the rows of each event to one task and locates
 * it there. {@link io.separatrix.spark.SparkPaver} gives each task one part of the search. A task's
 * rows depend on its input alone, so Spark may retry it or run it twice.
 *
 * <p>Locators and sets are not serializable. Executors build their own, from a text or from a
 * {@link io.separatrix.spark.SerializableSupplier}.
 */
@NullMarked
package io.separatrix.spark;

import org.jspecify.annotations.NullMarked;
