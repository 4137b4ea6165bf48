package org.orbitsweep.jobs;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses JOBS =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.orbitsweep.jobs");

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.orbitsweep.jobs.(*)..").should().beFreeOfCycles().check(JOBS);
  }

  @Test
  void scenarioAndItsSubpackagesFormNoCycle() {
    slices()
        .matching("org.orbitsweep.jobs.(**)")
        .should()
        .beFreeOfCycles()
        .check(JOBS.that(resideInAPackage("..jobs.scenario..")));
  }

  @Test
  void onlyTheSparkPackageAndTheLibraryKnowSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..jobs.spark..")
        .and()
        .doNotBelongToAnyOf(Orbitsweep.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(JOBS);
  }

  @Test
  void sparkSqlAndTheVectorApiAreNotUsed() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark.sql..", "jdk.incubator..")
        .check(JOBS);
  }

  @Test
  void onlyTheCommandLineKnowsPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..jobs.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(JOBS);
  }

  @Test
  void nothingStandsOnTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..jobs.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..jobs.cli..")
        .check(JOBS);
  }

  @Test
  void theTerminalAndTheReportKnowNoSingleOutput() {
    noClasses()
        .that()
        .resideInAPackage("..jobs.report..")
        .or()
        .haveNameMatching(".*\\.cli\\.(Run|Study)Report.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..engine.analysis.*..")
        .check(JOBS);
  }

  @Test
  void readersKnowNothingOfWhatComesAfter() {
    noClasses()
        .that()
        .resideInAnyPackage("..jobs.input..", "..jobs.scenario..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..jobs.commit..", "..jobs.spark..", "..jobs.cli..")
        .check(JOBS);
  }
}
