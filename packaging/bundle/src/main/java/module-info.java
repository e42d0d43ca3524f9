/**
 * The paver, the set language and the built-in shapes, behind one {@code requires}. It holds no
 * code, and names the providers so that {@code jlink} takes them without binding every service of
 * the JDK.
 */
module io.separatrix {
  requires transitive io.separatrix.paver;
  requires transitive io.separatrix.expression;
  requires transitive io.separatrix.solver;
  requires transitive io.separatrix.hyperbola;
  requires transitive io.separatrix.ellipse;
  requires transitive io.separatrix.polygon;
  requires transitive io.separatrix.sector;
  requires io.separatrix.interval.impl;
}
