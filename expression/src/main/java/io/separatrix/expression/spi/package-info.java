/**
 * What the solver asks of a system of constraints. It is exported to the solver alone, and may
 * change in any release.
 */
package io.separatrix.expression.spi;
