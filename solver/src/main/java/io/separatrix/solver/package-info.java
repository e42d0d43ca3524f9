/**
 * Finds every solution of a system of equations and inequalities, and proves which boxes hold
 * exactly one. Start at {@link io.separatrix.solver.Solver}.
 *
 * <p>The search is branch and prune. Each box is contracted by propagation, by linear programs over
 * an affine relaxation of the system, and by shaving where those stall. Once the preconditioned
 * Jacobian shows that a box has at most one root, Newton's method finds it and Krawczyk's test
 * proves it. Any other box is bisected along the variable with the most influence.
 *
 * <p>If a short search does not end, the solver looks for the signed permutations that keep the
 * system and its frame. It then searches one part of the frame, whose images cover the rest, and
 * carries what it found to those images.
 */
package io.separatrix.solver;
