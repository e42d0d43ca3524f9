package io.separatrix.contractors;

/**
 * Tells a long separation that its result is no longer wanted, as when a time limit has passed.
 *
 * @since 0.2
 */
@FunctionalInterface
public interface Cancellation {
  /** Is never requested. */
  Cancellation NEVER =
      new Cancellation() {
        @Override
        public boolean isRequested() {
          return false;
        }
      };

  /** Tells whether to stop. It is cheap to ask, and once it is true it stays true. */
  boolean isRequested();
}
