/**
 * Any set that formulas can describe, as text or as typed values.
 *
 * <p>{@link io.separatrix.expression.SetLanguage} turns a text such as {@code x^2 + y^2 <= 1 and y
 * > sin(x)} into a separator. {@link io.separatrix.expression.Expression} and {@link
 * io.separatrix.expression.Comparison} say the same in Java.
 *
 * <p>A comparison is compiled once to a flat list of operations in which equal subterms appear
 * once. On each box, a forward pass encloses every subterm, and a backward pass carries the allowed
 * values back to the variables. That overestimates when a variable occurs twice, so the centred
 * form f(x) ∈ f(m) + s·(x − m) then contracts further; its error shrinks with the square of the
 * box's width. A comparison that a shape plugin recognizes goes to that shape's separator instead.
 *
 * <p>Where an expression is undefined its comparison is false, so a box is inside only if the
 * expression is proved defined on all of it.
 */
package io.separatrix.expression;
