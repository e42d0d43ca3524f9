package io.separatrix.cli.command;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;

/** The version of the program, from its module or its jar. */
public final class Version {
  private Version() {}

  public static String text() {
    ModuleDescriptor module = Version.class.getModule().getDescriptor();
    Optional<String> version =
        module == null
            ? Optional.ofNullable(Version.class.getPackage().getImplementationVersion())
            : module.rawVersion();
    return version.orElse("(no version)");
  }
}
