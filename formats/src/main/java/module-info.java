import org.jspecify.annotations.NullMarked;

/** Reads tables; writes CSV, JSON, GeoJSON, SVG, PNG and HTML. */
@NullMarked
module io.separatrix.formats {
  requires transitive io.separatrix.paver;
  requires transitive io.separatrix.localization;
}
