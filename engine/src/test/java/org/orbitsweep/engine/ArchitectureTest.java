package org.orbitsweep.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.orbitsweep.engine");

  @Test
  void engineKnowsNothingOfSparkFilesOrTheCommandLine() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache..", "picocli..", "java.nio.file..", "org.orbitsweep.jobs..")
        .check(ENGINE);
  }

  @Test
  void onlySimdImportsTheVectorApi() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..simd..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(ENGINE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.orbitsweep.engine.(*)..").should().beFreeOfCycles().check(ENGINE);
  }

  @Test
  void dataFlowsFromPropagationThroughAccessToCoverage() {
    noClasses()
        .that()
        .resideInAnyPackage("..earth..", "..orbit..", "..propagation..", "..simd..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..engine.access..", "..engine.coverage..")
        .check(ENGINE);
  }
}
