package io.separatrix.conic;

import io.separatrix.interval.Box;
import io.separatrix.symmetry.SignedPermutation;
import org.jspecify.annotations.Nullable;

/**
 * The zeros of f or, given a side, those of its connected components on which that affine function
 * is not negative. The side tells a hyperbola's branches apart, which squaring has merged.
 */
record Branch(Quadric f, @Nullable Quadric side) {
  Branch psi(SignedPermutation sigma) {
    return new Branch(f.psi(sigma), side == null ? null : side.psi(sigma));
  }

  /** Whether the box is empty, or proved to lie on the wrong side. */
  boolean excludes(Box box) {
    return box.isEmpty() || (side != null && side.value(box).hi() < 0);
  }
}
