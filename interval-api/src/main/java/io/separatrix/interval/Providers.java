package io.separatrix.interval;

import io.separatrix.interval.spi.Arithmetic;
import java.util.Iterator;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Finds the one provider of the arithmetic. */
final class Providers {
  private Providers() {}

  /** Ignores the context class loader, which belongs to whichever thread happens to come first. */
  static Arithmetic load() {
    return only(ServiceLoader.load(Arithmetic.class, Arithmetic.class.getClassLoader()).iterator());
  }

  static <T> T only(Iterator<T> providers) {
    if (!providers.hasNext()) {
      throw new ServiceConfigurationError(
          "no interval arithmetic found: put io.separatrix:interval-impl on the module path or"
              + " class path, beside interval-api");
    }
    T first = providers.next();
    if (providers.hasNext()) {
      throw new ServiceConfigurationError(
          "two providers of interval arithmetic, "
              + first.getClass().getName()
              + " and "
              + providers.next().getClass().getName()
              + ": remove one");
    }
    return first;
  }
}
