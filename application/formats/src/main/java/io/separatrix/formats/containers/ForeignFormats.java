package io.separatrix.formats.containers;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the formats that are not read, each with what to export in its place. */
final class ForeignFormats {
  private static final String OLD_WORKBOOK =
      "an .xls workbook, or one with a password; save it as .xlsx or CSV, without a password";

  private static final String EXPORT = "; export the table as CSV";
  private static final String UNPACK = "a compressed archive; unpack it, and name a file in it";
  private static final String SOUND =
      "a sound recording; measure the arrival times in it, with Raven for example, and give those";

  private ForeignFormats() {}

  /** What a file is whose first bytes, each as a character, are these; null for a text. */
  static @Nullable String ofBytes(String signature) {
    String[][] formats = {
      {
        "SQLite format 3",
        "an SQLite database (as a GeoPackage or a PAMGuard file is)"
            + EXPORT
            + ", as with: sqlite3 -header -csv FILE 'select * from TABLE'"
      },
      {"\320\317\21\340", OLD_WORKBOOK},
      {"PAR1\25", "a Parquet file" + EXPORT + ", or read it with Spark"},
      {"ARROW1\0", "an Arrow or Feather file" + EXPORT},
      {"\211HDF", "an HDF5 or NetCDF file" + EXPORT},
      {"CDF\1", "a NetCDF file" + EXPORT},
      {"MATLAB 5.0 MAT", "a MATLAB file" + EXPORT + ", with writetable"},
      {"MATLAB 7.3 MAT", "a MATLAB file" + EXPORT + ", with writetable"},
      {"\223NUMPY", "a NumPy array" + EXPORT + ", with numpy.savetxt"},
      {"RDX3\n", "an R data file" + EXPORT + ", with write.csv"},
      {"X\n\0\0\0", "an R data file" + EXPORT + ", with write.csv"},
      {"#ROSBAG", "a ROS bag; export the topic as CSV"},
      {"\211MCAP", "a ROS recording; export the topic as CSV"},
      {"\0\0\47\12", "a shapefile; export the layer as GeoJSON in WGS 84, or as CSV"},
      {"%PDF-", "a PDF document; copy its table into a spreadsheet"},
      {"RIFF", SOUND},
      {"fLaC", SOUND},
      {"BZh9", UNPACK},
      {"7z\274\257", UNPACK},
      {"\3757zXZ", UNPACK},
      {"\50\265\57\375", UNPACK}
    };
    for (String[] format : formats) {
      if (signature.startsWith(format[0])) {
        return format[1];
      }
    }
    return null;
  }

  /** What a file is in which no table was found; null if nothing shows. */
  static @Nullable String ofText(String start) {
    String rows = "; write its measurements as a table, one to a row, as in event,sensor,range";
    String[][] formats = {
      {
        "[\\x00-\\x08][^\\x00-\\x08]{0,40}[\\x00-\\x08]",
        "a binary file, not a table; export the table as CSV from the program that made it"
      },
      {"\\A(```|//|/\\*).*\\s*[\\[{]", "JSON below a fence or a comment; remove that line"},
      {"(?i)\\A<(!doctype html|html)", "a web page; download the file itself, not its page"},
      {"\\A<\\w", "an XML document that is neither GPX nor KML" + EXPORT},
      {"\\Aversion https://git-lfs", "a Git LFS pointer; fetch the file with git lfs pull"},
      {"(?m)^\\$G[A-Z]{4},", "an NMEA log of a GPS receiver; convert it to GPX or CSV"},
      {
        "(?m)\\e\\[|^\\w+> |^(DIST|POS),\\d|^m[acr] \\p{XDigit}{2} |\\]=\\d|PuTTY log"
            + "|^\\[ *(\\d[\\d:. -]*|[A-Z]+)\\]|^\\d\\d:\\d\\d:[\\d.]+ -> |\\b(INFO|DEBUG)\\b"
            + "|(?i:\\b(range|dist|distance) ?[:=] ?\\d)",
        "a device's console log, not a table" + rows
      }
    };
    for (String[] format : formats) {
      if (Pattern.compile(format[0]).matcher(start).find()) {
        return format[1];
      }
    }
    return null;
  }
}
