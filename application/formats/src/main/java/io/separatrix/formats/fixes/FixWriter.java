package io.separatrix.formats.fixes;

import io.separatrix.localization.Fix;
import io.separatrix.localization.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Writes fixes one by one, from one thread at a time.
 *
 * <p>CSV, JSON, GeoJSON and KML take any number in flat memory. SVG, PNG and HTML draw the first
 * 20,000 and say so. Without any fix the output is valid and empty; a CSV then has the planar
 * header.
 */
public interface FixWriter {
  /** The formats, named by their file extensions. */
  List<String> FORMATS = List.of("csv", "json", "geojson", "kml", "svg", "png", "html");

  /**
   * Returns a writer to a stream, which it never closes. Text is UTF-8.
   *
   * @param format one of {@link #FORMATS} or a file name that ends in one, in either letter case
   * @throws IllegalArgumentException for any other format
   */
  static FixWriter of(String format, OutputStream out) throws IOException {
    return of(format, out, new RunRecord());
  }

  /**
   * Returns {@link #of(String, OutputStream)} for the fixes of a run that is on record.
   *
   * @since 0.2
   */
  static FixWriter of(String format, OutputStream out, RunRecord run) throws IOException {
    String extension = format.substring(format.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return switch (extension) {
      case "csv" -> new CsvOutput(out, run);
      case "json" -> new JsonOutput(out, run);
      case "geojson" -> new GeoJsonOutput(out, run);
      case "kml" -> new KmlOutput(out, run);
      case "svg", "png" -> new PictureOutput(out, run, extension.equals("png"));
      case "html" -> new ReportOutput(out, run);
      default ->
          throw new IllegalArgumentException(
              "cannot write fixes as '" + format + "': use one of " + String.join(", ", FORMATS));
    };
  }

  /** Writes a fix whose true position is not known. */
  default void write(Fix fix) throws IOException {
    write(fix, null);
  }

  /**
   * Writes a fix, with the true position if it is known. CSV has no column for that.
   *
   * @throws IllegalArgumentException if the fix differs from the first in dimension or in being
   *     geodetic, or if the format is GeoJSON or KML and the fix is neither geodetic nor in the
   *     run's {@link ProjectedCrs}
   * @throws IllegalStateException after {@link #finish}
   */
  void write(Fix fix, @Nullable Position truth) throws IOException;

  /** Completes and flushes the output, which is not valid before. A second call does nothing. */
  void finish() throws IOException;
}
