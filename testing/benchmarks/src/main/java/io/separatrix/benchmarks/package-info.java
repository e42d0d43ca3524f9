/**
 * The measurements behind {@code docs/performance.md}. {@link io.separatrix.benchmarks.Main} runs
 * each {@code Section} in a JVM of its own, so that none inherits another's compiled code or heap.
 */
@NullMarked
package io.separatrix.benchmarks;

import org.jspecify.annotations.NullMarked;
