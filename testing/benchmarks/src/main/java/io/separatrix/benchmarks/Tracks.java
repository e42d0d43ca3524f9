package io.separatrix.benchmarks;

import static io.separatrix.benchmarks.Table.count;
import static io.separatrix.benchmarks.Table.number;
import static io.separatrix.benchmarks.Table.time;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** The command {@code track} on a real mower's records, and on a long simulated drive. */
final class Tracks {
  private static final int INSTANTS = 1_000_000;

  private Tracks() {}

  static void run(Table table) throws Exception {
    // The exact areas in m² come from a dense grid.
    plaza(table, "plaza1", "2", false, 63_590);
    plaza(table, "plaza1", "2", true, 108_100);
    plaza(table, "plaza2", "4.8", false, 35_360);
    plaza(table, "plaza2", "4.8", true, 50_250);
    try (Scratch scratch = Scratch.create()) {
      millionInstants(table, scratch.folder());
    }
  }

  private static void plaza(
      Table table, String name, String maxSpeed, boolean pastOnly, double exactArea)
      throws Exception {
    Path folder = Options.ROOT.resolve("../shared/data").resolve(name);
    String measurement = "`track` on " + name + (pastOnly ? ", past only" : "") + ", cold";
    if (!Files.isDirectory(folder)) {
      table.row(measurement, "skipped: there is no " + folder);
      return;
    }
    List<String> arguments = arguments(folder, pastOnly);
    arguments.addAll(List.of("--scale=1.07", "--error=2m", "--max-speed=" + maxSpeed));
    arguments.add("--truth=" + folder.resolve("truth.csv"));
    Timed<JsonNode> run = Timed.once(() -> Processes.json(Processes.launcher(arguments)));
    long instants = run.result().required("events").longValue();
    long enclosed = run.result().required("truthEnclosed").longValue();
    double ratio = run.result().required("area").required(1).doubleValue() / exactArea;
    table.row(
        measurement,
        String.format(
            Locale.ROOT,
            "%s of %s truths enclosed, %s times the exact area, %s",
            count(enclosed),
            count(instants),
            number(ratio),
            time(run.seconds())),
        "all, 1.25 times, 10 s",
        enclosed == instants && ratio <= 1.25 && run.seconds() < 10);
  }

  private static void millionInstants(Table table, Path folder) throws Exception {
    write(folder);
    List<String> arguments = arguments(folder, true);
    arguments.addAll(List.of("--error=1m", "--max-speed=2", "--eps=3", "--threads=1"));
    arguments.add("--out=" + folder.resolve("fixes.csv"));
    ProcessBuilder track = Processes.launcher(arguments);
    track.environment().put("JAVA_OPTS", "-Xmx256m");
    Timed<JsonNode> run = Timed.once(() -> Processes.json(track));
    long instants = run.result().required("events").longValue();
    table.row(
        "`track --past-only` from file to file, one range at a time, eps 3 m, in a 256 MB heap",
        count(instants) + " instants, " + time(run.seconds()),
        "a million",
        instants == INSTANTS);
  }

  private static List<String> arguments(Path folder, boolean pastOnly) {
    List<String> arguments = new ArrayList<>(List.of("track", "--json"));
    arguments.add("--sensors=" + folder.resolve("sensors.csv"));
    arguments.add("--ranges=" + folder.resolve("ranges.csv"));
    if (pastOnly) {
      arguments.add("--past-only");
    }
    return arguments;
  }

  /** Four ranges a second, from the corners of a square to a source that circles at 1.5 m/s. */
  private static void write(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("sensors.csv"), "id,x,y\ns0,0,0\ns1,60,0\ns2,0,60\ns3,60,60\n");
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(folder.resolve("ranges.csv"))) {
      out.write("time,sensor,range\n");
      for (int index = 0; index < INSTANTS; index++) {
        double seconds = index / 4.0;
        int corner = index % 4;
        double x = 30 + 15 * Math.cos(seconds / 10) - 60 * (corner & 1);
        double y = 30 + 15 * Math.sin(seconds / 10) - 60 * (corner >> 1);
        double range = Math.hypot(x, y) + random.nextDouble(-0.9, 0.9);
        out.write(String.format(Locale.ROOT, "%.2f,s%d,%.3f\n", seconds, corner, range));
      }
    }
  }
}
