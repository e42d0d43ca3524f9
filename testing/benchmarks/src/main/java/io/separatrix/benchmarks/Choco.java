package io.separatrix.benchmarks;

import io.separatrix.paver.Paver;
import io.separatrix.paver.Summary;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.RealVar;

/**
 * Choco's real constraints on the hyperbola. Choco has no separators, so it is given the smaller
 * job of covering the curve: its solutions are the undecided boxes, and it labels no others.
 */
final class Choco {
  private static final double EPS = 1e-3;

  private Choco() {}

  static void run(Table table) throws Exception {
    Timed<Double> choco = Timed.warm(() -> coverArea(EPS));
    Timed<Summary> ours = Timed.warm(() -> Workload.HYPERBOLA.count(Paver.withEps(EPS)));
    double area = Workload.undecidedArea(ours.result());
    double ratio = choco.seconds() * choco.result() / (ours.seconds() * area);
    table.row(
        "hyperbola, eps " + Table.number(EPS) + ", Choco, the curve only",
        AgainstPeers.describe(choco.seconds(), choco.result()));
    table.row(
        "the same, Separatrix",
        AgainstPeers.describe(ours.seconds(), area) + ": " + Table.number(ratio) + "x");
  }

  static double coverArea(double eps) {
    Model model = new Model();
    RealVar x = model.realVar("x", -2, 2, eps);
    RealVar y = model.realVar("y", -2, 2, eps);
    x.mul(5)
        .add(y.mul(2))
        .sub(x.sqr().mul(2))
        .add(x.mul(y).mul(30))
        .sub(y.sqr().mul(2))
        .eq(1)
        .equation()
        .post();
    Solver solver = model.getSolver();
    solver.setSearch(Search.realVarSearch(x, y));
    double area = 0;
    while (solver.solve()) {
      area += (x.getUB() - x.getLB()) * (y.getUB() - y.getLB());
    }
    return area;
  }
}
