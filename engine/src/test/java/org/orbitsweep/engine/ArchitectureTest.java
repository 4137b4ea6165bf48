package org.orbitsweep.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.propagation.Arcs;

class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.orbitsweep.engine");

  /** From the bottom up. A package may use those of its own layer and of lower ones. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("earth", "orbit", "simd", "propagation", "interval", "statistics"),
          List.of("visibility", "access"),
          List.of("link"),
          List.of("model", "table"),
          List.of("view"),
          List.of("analysis"),
          List.of("plan"),
          List.of("study"));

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
    slices()
        .matching("org.orbitsweep.engine.analysis.(*)..")
        .should()
        .beFreeOfCycles()
        .check(ENGINE);
  }

  @Test
  void noLayerKnowsOneAboveIt() {
    for (int layer = 0; layer + 1 < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(layer, layer + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(layer + 1, LAYERS.size())))
          .check(ENGINE);
    }
  }

  @Test
  void theSeamsAndThePlanKnowNoSingleOutput() {
    noClasses()
        .that()
        .resideInAnyPackage("..engine.analysis", "..engine.plan")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..engine.analysis.*..")
        .check(ENGINE);
  }

  @Test
  void analysesCannotChangeWhatTheSearchShowsThem() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .belongToAnyOf(PassBuffer.class, Tile.class, Arcs.class)
        .and()
        .arePublic()
        .should()
        .beStatic()
        .andShould()
        .beFinal()
        .check(ENGINE);
    noClasses()
        .that()
        .resideInAPackage("..engine.analysis..")
        .should()
        .callMethod(Arcs.class, "coefficients")
        .orShould()
        .callMethod(Arcs.class, "bounds")
        .orShould()
        .callMethod(Arcs.class, "radii")
        .check(ENGINE);
  }

  private static String[] packages(List<List<String>> layers) {
    return layers.stream()
        .flatMap(List::stream)
        .map(name -> "org.orbitsweep.engine." + name + "..")
        .toArray(String[]::new);
  }
}
