package io.separatrix.cli;

import io.separatrix.cli.console.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the usual commands once on tiny inputs. The launcher records the classes that they load, and
 * archives them so that later runs start sooner.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Rehearses in the empty directory that the one argument names. */
  public static void main(String[] args) throws IOException {
    Main.configureJvm();
    for (List<String> command : prepare(Path.of(args[0]))) {
      OutputStream nowhere = OutputStream.nullOutputStream();
      Main.run(new Console(nowhere, nowhere, false), command.toArray(new String[0]));
    }
  }

  /** Writes the input files, and returns the commands. */
  static List<List<String>> prepare(Path directory) throws IOException {
    String set =
        write(
            directory.resolve("rehearsal.set"),
            """
            frame: x=[-2,2], y=[-2,2]
            eps: 0.1
            hyperbola(q=(-1,5,2,-2,30,-2)) and x^2 + y^2 <= 3 or not sin(x*y) in [-0.9,0.9]
            or rangeDifference(a=(0,0), b=(1,0), d=[0.1,0.2]) and range(a=(0,0), d=[1,2])
            """);
    String sensors =
        write(directory.resolve("sensors.csv"), "id,x,y\na,0,0\nb,100,0\nc,0,100\nd,100,100\n");
    String arrivals =
        write(
            directory.resolve("arrivals.csv"),
            """
            event,sensor,time
            1,a,0.151
            1,b,0.244
            1,c,0.203
            1,d,0.279
            2,a,1.244
            2,b,1.151
            2,c,1.279
            2,d,1.203
            """);
    String truth = write(directory.resolve("truth.csv"), "event,x,y\n1,30,40\n");
    String frame = "--frame=x=[-2,2], y=[-2,2]";
    List<String> locate =
        List.of(
            "locate",
            "--sensors",
            sensors,
            "--arrivals",
            arrivals,
            "--truth",
            truth,
            "--speed=330",
            "--error=2ms");
    return List.of(
        List.of("shapes"),
        List.of("pave", set, "--json", "--timeout=1min"),
        withOutputs(List.of("pave", set, "--regions"), directory, "csv", "json", "svg", "png"),
        List.of("pave", "x^3 + x*exp(y) in [0,1] and sin(x*y) >= 0.1", frame, "--eps=0.01"),
        List.of("solve", "x^2 + y^2 = 2 and y = exp(x)", frame),
        locate,
        withOutputs(locate, directory, "csv", "svg", "png", "html"),
        List.of("symmetries", "x*y - z", "--variables=x,y,z"));
  }

  private static List<String> withOutputs(List<String> command, Path directory, String... formats) {
    List<String> words = new ArrayList<>(command);
    for (String format : formats) {
      words.add("--out=" + directory.resolve("out." + format));
    }
    return words;
  }

  private static String write(Path file, String text) throws IOException {
    return Files.writeString(file, text).toString();
  }
}
