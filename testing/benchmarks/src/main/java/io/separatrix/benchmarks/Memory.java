package io.separatrix.benchmarks;

import static io.separatrix.benchmarks.Table.count;
import static io.separatrix.benchmarks.Table.time;

import com.fasterxml.jackson.databind.JsonNode;
import io.separatrix.localization.Event;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Sensor;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Paving;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Large runs in small heaps, and the size of a stored box. */
final class Memory {
  private static final int EVENTS = 1_000_000;

  private Memory() {}

  static void run(Table table) throws Exception {
    storedBox(table);
    ProcessBuilder smallHeap = new ProcessBuilder(Processes.java("64m", StreamedPaving.class));
    Timed<String> streamed = Timed.once(() -> Processes.output(smallHeap));
    long boxes = Long.parseLong(streamed.result().strip());
    table.row(
        "a paving streamed to a sink on 2 threads, in a 64 MB heap",
        count(boxes) + " boxes, " + time(streamed.seconds()),
        "ten million",
        boxes >= 10_000_000);
    try (Scratch scratch = Scratch.create()) {
      millionEvents(table, scratch.folder());
    }
  }

  private static void storedBox(Table table) {
    Workload workload = Workload.HYPERBOLA;
    long before = usedHeap();
    Paving paving = Paver.pave(workload.set(), workload.frame(), workload.fineEps());
    double plain = (double) usedHeap() - before;
    paving.verdictAt(0, 0);
    double indexed = (double) usedHeap() - before;
    long boxes = Workload.allBoxes(paving.summary());
    table.row(
        "a stored planar box, without and with the index",
        Table.number(plain / boxes) + " and " + Table.number(indexed / boxes) + " bytes",
        "at most 48",
        indexed / boxes <= 48);
  }

  private static long usedHeap() {
    // The serial collector compacts fully only on every fourth turn.
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      System.gc();
      least =
          Math.min(least, Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
    return least;
  }

  private static void millionEvents(Table table, Path folder) throws Exception {
    Path sensors = folder.resolve("sensors.csv");
    Path arrivals = folder.resolve("arrivals.csv");
    write(new Survey(2, 4, 0), sensors, arrivals);
    ProcessBuilder locate =
        Processes.launcher(
            List.of(
                "locate",
                "--sensors=" + sensors,
                "--arrivals=" + arrivals,
                "--out=" + folder.resolve("fixes.csv"),
                "--speed=" + Survey.SPEED,
                "--error=1m",
                "--eps=1",
                "--threads=2",
                "--json"));
    locate.environment().put("JAVA_OPTS", "-Xmx256m");
    Timed<JsonNode> run = Timed.once(() -> Processes.json(locate));
    long events = run.result().required("events").longValue();
    table.row(
        "`locate` from file to file, 4 sensors, eps 1 m, 2 threads, in a 256 MB heap",
        count(events) + " events, " + time(run.seconds()),
        "a million",
        events == EVENTS);
  }

  private static void write(Survey survey, Path sensors, Path arrivals) throws IOException {
    try (Writer out = Files.newBufferedWriter(sensors)) {
      out.write("id,x,y\n");
      for (Sensor sensor : survey.sensors) {
        out.write(
            sensor.id() + "," + sensor.position().get(0) + "," + sensor.position().get(1) + "\n");
      }
    }
    try (Writer out = Files.newBufferedWriter(arrivals)) {
      out.write("event,sensor,time\n");
      for (int index = 0; index < EVENTS; index++) {
        Event event = survey.event(index);
        for (Measurement arrival : event.measurements()) {
          String sensor = arrival.sensors().get(0).id();
          out.write(event.id() + "," + sensor + "," + arrival.value().toPlainString() + "\n");
        }
      }
    }
  }

  /** The entry point of the JVM with the small heap. */
  public static final class StreamedPaving {
    private StreamedPaving() {}

    /** Prints the number of boxes that its sink saw. */
    public static void main(String[] arguments) {
      long[] seen = {0};
      Workload workload = Workload.HYPERBOLA;
      Paver.withEps(3e-6).threads(2).stream(
          workload.set(), workload.frame(), (v, box) -> seen[0]++);
      System.out.println(seen[0]);
    }
  }
}
