package org.orbitsweep.engine.simd;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameStartingWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.simd.platform.Form;
import org.orbitsweep.engine.simd.platform.Species;

class LayoutTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.orbitsweep.engine");

  @Test
  void subjectsFormNoCycleWithEachOtherOrTheProvider() {
    slices()
        .matching("org.orbitsweep.engine.(**)")
        .that(describe("hold kernels", slice -> slice.getNamePart(1).startsWith("simd")))
        .should()
        .beFreeOfCycles()
        .check(ENGINE);
  }

  @Test
  void onlyTheProviderChoosesAForm() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..simd..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Form.class, Species.class)
        .check(ENGINE);
    classes()
        .that()
        .resideInAPackage("..simd..")
        .and(simpleNameStartingWith("Vector").or(simpleNameStartingWith("Scalar")))
        .should()
        .bePackagePrivate()
        .check(ENGINE);
  }

  /** Every other class must load in a JVM that lacks the module. */
  @Test
  void onlyVectorFormsKnowTheVectorApi() {
    noClasses()
        .that()
        .haveSimpleNameNotStartingWith("Vector")
        .and()
        .doNotBelongToAnyOf(Species.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(ENGINE);
  }

  @Test
  void compilerOptionsNameEveryPackageOfVectorForms() throws IOException {
    List<String> options = Files.readAllLines(Path.of("../bin/compiler.options"));
    List<String> patterns =
        ENGINE.stream()
            .filter(type -> type.getName().matches(".*\\.simd\\..*Vector\\w+"))
            .map(JavaClass::getPackageName)
            .map(name -> name + ".Vector*::*")
            .toList();

    assertThat(patterns).isNotEmpty();
    for (String pattern : patterns) {
      assertThat(options)
          .contains("-XX:CompileCommand=dontinline," + pattern)
          .anyMatch(line -> line.contains("CompileThresholdScaling," + pattern));
    }
  }
}
