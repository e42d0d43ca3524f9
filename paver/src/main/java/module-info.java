import org.jspecify.annotations.NullMarked;

/** Branch and separate, pavings and connected regions. */
@NullMarked
module io.separatrix.paver {
  requires transitive io.separatrix.contractors;

  exports io.separatrix.paver;
}
