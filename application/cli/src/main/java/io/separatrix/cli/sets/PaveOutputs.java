package io.separatrix.cli.sets;

import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.OutputFile;
import io.separatrix.contractors.Verdict;
import io.separatrix.expression.Frame;
import io.separatrix.formats.paving.PavingPicture;
import io.separatrix.formats.paving.PavingWriter;
import io.separatrix.interval.Box;
import io.separatrix.paver.BoxSink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands each box of a paving to all of its {@code --out} files. */
final class PaveOutputs implements BoxSink {
  static final List<String> FORMATS = List.of("csv", "json", "svg", "png");

  private final List<PavingWriter> writers = new ArrayList<>();
  private final List<OutputFile> pictureFiles = new ArrayList<>();
  private final @Nullable PavingPicture picture;

  PaveOutputs(List<OutputFile> files, PavingProblem problem, SetOptions options, Console console)
      throws IOException {
    Frame frame = problem.frame();
    for (OutputFile file : files) {
      switch (file.format()) {
        case "csv" -> writers.add(PavingWriter.csv(file.stream(), frame.variables()));
        case "json" ->
            writers.add(PavingWriter.json(file.stream(), frame.variables(), frame.box()));
        default -> pictureFiles.add(file);
      }
    }
    picture = pictureFiles.isEmpty() ? null : options.picture(problem);
    if (picture == null && options.shapesPicture()) {
      options.picture(problem);
      console.warn("--axes and --mark only affect pictures; add --out with a .svg or .png file");
    }
  }

  boolean isEmpty() {
    return writers.isEmpty() && picture == null;
  }

  @Override
  public void accept(Verdict verdict, Box box) {
    for (PavingWriter writer : writers) {
      writer.accept(verdict, box);
    }
    if (picture != null) {
      picture.accept(verdict, box);
    }
  }

  void finish(PaveResult result) throws IOException {
    for (PavingWriter writer : writers) {
      writer.finish(result.summary());
    }
    if (picture != null) {
      picture.title(result.problem().source().title(), result.caption());
      writePictures(List.of(picture), 1, pictureFiles);
    }
  }

  static void writePictures(List<PavingPicture> pictures, int columns, List<OutputFile> files)
      throws IOException {
    for (OutputFile file : files) {
      if (file.format().equals("svg")) {
        PavingPicture.writeSvg(pictures, columns, file.stream());
      } else {
        PavingPicture.writePng(pictures, columns, file.stream());
      }
    }
  }
}
