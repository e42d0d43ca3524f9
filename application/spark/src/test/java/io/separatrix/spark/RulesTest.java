package io.separatrix.spark;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.separatrix.architecture.SeparatrixRules;
import org.junit.jupiter.api.Test;

/** The rules that architecture-tests applies to the other modules. */
class RulesTest {
  @Test
  void theModuleObeysTheArchitecture() {
    JavaClasses classes =
        new ClassFileImporter()
            .importUrl(SparkPaver.class.getProtectionDomain().getCodeSource().getLocation());
    SeparatrixRules.useOnlyExportedPackages().check(classes);
    SeparatrixRules.dependOnNoProvider().check(classes);
    SeparatrixRules.neverPrintOrExit().check(classes);
    SeparatrixRules.keepNoMutableStaticState().check(classes);
    SeparatrixRules.keepGuavaOutOfSignatures().check(classes);
  }
}
