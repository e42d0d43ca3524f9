import org.jspecify.annotations.NullMarked;

/** ArchUnit rules for plugins and for programs that use Separatrix. */
@NullMarked
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module io.separatrix.architecture {
  requires static transitive org.jspecify;
  requires transitive com.tngtech.archunit;

  exports io.separatrix.architecture;
}
