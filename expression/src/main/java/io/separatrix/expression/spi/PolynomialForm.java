package io.separatrix.expression.spi;

import io.separatrix.symmetry.Polynomial;
import java.util.List;

/**
 * A system as polynomials in its variables and in calls of functions. A symmetry of these keeps the
 * roots of the system's equations, and the closed set of its inequalities.
 *
 * @param equations each f of an equation f = 0
 * @param inequalities each g of an inequality g ≤ 0, and one that stands for the system's domain
 */
public record PolynomialForm(List<Polynomial> equations, List<Polynomial> inequalities) {}
