/**
 * Minimal separators for conics and for the quadrics that two foci define, after L. Jaulin,
 * "Optimal separator for an hyperbola. Application to localization", arXiv:2305.15519.
 *
 * <p>Only one thing is ever solved: the <em>cardinal function</em> φ₁, which gives the abscissa at
 * which a horizontal line leaves the set f ≤ 0. The <em>seed</em> contracts a box to the graph of
 * φ₁. Every other part of the curve is the seed of another conic, turned or mirrored by a symmetry
 * σ of the square; the symmetry engine finds which conic, as the pair (σ,γ). Where the curve is one
 * monotone arc, the separator specializes to that arc's two cardinal functions.
 *
 * <p>{@link io.separatrix.conic.Conic} starts from coefficients and {@link
 * io.separatrix.conic.Foci} from distances.
 */
package io.separatrix.conic;
