package io.separatrix.benchmarks;

import static io.separatrix.benchmarks.Table.number;
import static io.separatrix.benchmarks.Table.time;
import static io.separatrix.benchmarks.Workload.undecidedArea;

import com.fasterxml.jackson.databind.JsonNode;
import io.separatrix.benchmarks.Peers.Figure;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.expression.Method;
import io.separatrix.expression.SetLanguage;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Summary;
import java.nio.file.Files;
import java.util.List;

/** The reference workloads on one thread, as a speed-up at equal quality over the best peer. */
final class AgainstPeers {
  private static final String POLYNOMIAL = "-1 + 5*x + 2*y - 2*x^2 + 30*x*y - 2*y^2 <= 0";

  private AgainstPeers() {}

  static void shapes(Table table, Options options) throws Exception {
    for (Workload workload : List.of(Workload.HYPERBOLA, Workload.ELLIPSE, Workload.TDOA)) {
      tightness(table, workload, options.peers());
      speed(table, workload, options.peers());
    }
    if (Files.isDirectory(options.gunshots())) {
      gunshots(table, new Gunshots(options.gunshots().toAbsolutePath()), options.peers());
    } else {
      table.row("gunshots", "skipped: pass --gunshots DIR");
    }
  }

  private static void tightness(Table table, Workload workload, Peers peers) {
    double area = undecidedArea(workload.count(Paver.withEps(workload.coarseEps())));
    Figure peer = peers.tightest(workload.name(), workload.coarseEps());
    table.row(
        workload.name() + ", eps " + number(workload.coarseEps()) + ", undecided area",
        number(area),
        "below " + number(peer.area()) + " (" + peer.peer() + ")",
        area < peer.area());
  }

  private static void speed(Table table, Workload workload, Peers peers) throws Exception {
    double eps = workload.fineEps();
    Figure peer = peers.fastest(workload.name(), eps);
    Timed<Summary> warm = Timed.warm(() -> workload.count(Paver.withEps(eps)));
    double area = undecidedArea(warm.result());
    peerRow(table, peer);
    speedUp(table, workload.name() + ", warm", warm.seconds(), area, peer, 75);
    table.row(
        workload.name() + ", warm, per undecided box",
        time(warm.seconds() / warm.result().boxes(Verdict.UNDECIDED)));
    Timed<JsonNode> cold =
        Processes.cold(
            List.of("pave", workload.text(), "--frame", workload.frameText(), "--eps", "" + eps));
    double coldArea = cold.result().requiredAt("/undecided/volume").doubleValue();
    speedUp(table, workload.name() + ", cold", cold.seconds(), coldArea, peer, 75);
  }

  private static void gunshots(Table table, Gunshots gunshots, Peers peers) throws Exception {
    Figure peer = peers.fastest("gunshots", Gunshots.EPS);
    Timed<Double> warm = gunshots.warm();
    peerRow(table, peer);
    speedUp(table, "gunshots, warm", warm.seconds(), warm.result(), peer, 200);
    speedUp(table, "gunshots, cold", gunshots.coldSeconds(), warm.result(), peer, 200);
  }

  static void expression(Table table, Peers peers) throws Exception {
    Workload workload = Workload.HYPERBOLA;
    Figure peer = peers.fastest(workload.name(), workload.fineEps());
    Paver paver = Paver.withEps(workload.fineEps());
    for (Method method : List.of(Method.CENTRED, Method.FORWARD_BACKWARD)) {
      Separator set = SetLanguage.standard().method(method).compile(POLYNOMIAL, List.of("x", "y"));
      Timed<Summary> run = Timed.warm(() -> paver.count(set, workload.frame()));
      String name = "hyperbola as a polynomial, `" + method + "`, warm";
      speedUp(table, name, run.seconds(), undecidedArea(run.result()), peer, 1);
    }
  }

  private static void peerRow(Table table, Figure peer) {
    table.row(
        peer.workload() + ", eps " + number(peer.eps()) + ", best peer (" + peer.peer() + ")",
        describe(peer.seconds(), peer.area()));
  }

  private static void speedUp(
      Table table, String name, double seconds, double area, Figure peer, int target) {
    double ratio = peer.cost() / (seconds * area);
    String result = describe(seconds, area) + ": " + number(ratio) + "x";
    table.row(name, result, "at least " + target + "x", ratio >= target);
  }

  static String describe(double seconds, double area) {
    return time(seconds) + ", area " + number(area);
  }
}
