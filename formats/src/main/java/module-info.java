import org.jspecify.annotations.NullMarked;

/** Reads tables; writes CSV, JSON, GeoJSON, SVG, PNG and HTML. */
@NullMarked
@SuppressWarnings("module") // The command line, which one export names, is built later.
module io.separatrix.formats {
  requires transitive io.separatrix.paver;
  requires transitive io.separatrix.localization;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires java.desktop;

  exports io.separatrix.formats.paving;
  exports io.separatrix.formats.text to
      io.separatrix.cli;
}
