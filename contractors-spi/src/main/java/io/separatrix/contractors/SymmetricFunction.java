package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.SignedPermutation;

/** The function f∘σ⁻¹, whose level sets are the images under σ of those of f. */
record SymmetricFunction(SmoothFunction f, SignedPermutation sigma, SignedPermutation inverse)
    implements SmoothFunction {
  static SmoothFunction of(SmoothFunction f, SignedPermutation sigma) {
    Dimensions.requireSame(f.dimension(), sigma.dimension());
    return f instanceof SymmetricFunction image
        ? of(image.f, sigma.compose(image.sigma))
        : new SymmetricFunction(f, sigma, sigma.inverse());
  }

  @Override
  public int dimension() {
    return sigma.dimension();
  }

  @Override
  public Interval value(Box box) {
    return f.value(inverse.apply(box));
  }

  @Override
  public Box gradient(Box box) {
    return sigma.apply(f.gradient(inverse.apply(box)));
  }

  @Override
  public Sampler sampler(Box box) {
    Sampler source = f.sampler(inverse.apply(box));
    return new Sampler() {
      @Override
      public void values(double[][] coordinates, int count, double[] lo, double[] hi) {
        double[][] pulledBack = new double[dimension()][count];
        for (int axis = 0; axis < pulledBack.length; axis++) {
          int from = inverse.get(axis);
          for (int i = 0; i < count; i++) {
            pulledBack[axis][i] = Integer.signum(from) * coordinates[Math.abs(from) - 1][i];
          }
        }
        source.values(pulledBack, count, lo, hi);
      }

      @Override
      public double curvature(double[] speeds) {
        double[] pulledBack = new double[speeds.length];
        for (int axis = 0; axis < pulledBack.length; axis++) {
          pulledBack[axis] = speeds[Math.abs(inverse.get(axis)) - 1];
        }
        return source.curvature(pulledBack);
      }
    };
  }
}
