package org.orbitsweep.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.tools.ToolProvider;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.jobs.Orbitsweep.IfPresent;
import org.orbitsweep.jobs.cli.Main;

/** Runs on a Spark that the test has started, with Kryo. */
class OrbitsweepTest {
  private static final String SMALL =
      """
      start: 2026-03-29T00:00:00Z
      duration: 6h
      satellites: [{orbit: {altitude_km: 800, inclination_deg: 60}, walker: {planes: 2, per_plane: 3}}]
      sites: [{grid: {type: fibonacci, points: 50}}]
      """;
  private static final String ENDLESS =
      SMALL.replace("6h", "300d").replace("points: 50", "points: 100000") + "outputs: [coverage]";

  @TempDir static Path folder;
  private static Result ofTheCommand;
  private static JavaSparkContext spark;

  @BeforeAll
  static void startSpark() throws IOException {
    ofTheCommand = Command.simulate(folder, SMALL);
    spark =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[2]")
                .setAppName("a user's")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.maxResultSize", "20k")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer"));
  }

  @AfterEach
  void sparkStillWorks() {
    assertThat(spark.parallelize(List.of(1, 2, 3), 2).count()).isEqualTo(3);
  }

  @AfterAll
  static void stopSpark() {
    spark.stop();
  }

  @Test
  void rowsAreTheCommandsAndTheCallersPropertiesStay() throws IOException {
    spark.setJobGroup("mine", "my work");
    Object properties = spark.sc().getLocalProperties().clone();
    String settings = spark.getConf().toDebugString();
    Path out = folder.resolve("same");

    Orbitsweep.Result result = Orbitsweep.ofText(SMALL).run(spark.sc(), out.toString());

    new Result(out).assertSameRowsAs(ofTheCommand);
    assertThat(result.pathOf("passes")).isEqualTo("file:" + out + "/passes");
    assertThat(spark.sc().getLocalProperties()).isEqualTo(properties);
    assertThat(spark.getConf().toDebugString()).isEqualTo(settings);
    assertThatThrownBy(() -> Orbitsweep.ofText(SMALL).run(spark.sc(), out.toString()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("IfPresent.OVERWRITE");
    assertThat(Orbitsweep.ofText(SMALL).run(spark.sc(), out.toString(), IfPresent.RESUME))
        .isEqualTo(result);
  }

  @Test
  void resultsThatWouldOverfillTheDriverStillArrive() throws IOException {
    // Each design has over 20 figures of 8 bytes, so together they are well over 20 kB.
    String sweep =
        SMALL.replace("800", "$height").replace("6h", "1h")
            + "sweep: {parameters: {height: {from: 501, to: 800, step: 1}}}";
    Path out = folder.resolve("sweep");
    Orbitsweep.ofText(sweep).run(spark.sc(), out.toString());
    assertThat(new Result(out).number("select count(covered_fraction) from summary"))
        .isEqualTo(300);
  }

  @Test
  void refusalNamesTheLine() {
    assertThatThrownBy(() -> Orbitsweep.ofText(SMALL.replace("60", "260")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("<scenario>:3: inclination_deg");
  }

  @Test
  void cancellingTheJobGroupOrInterruptingEndsTheRun() throws InterruptedException {
    Orbitsweep endless = Orbitsweep.ofText(ENDLESS);
    assertThat(endingOf(endless, "group", thread -> spark.cancelJobGroup("group")))
        .cause()
        .hasMessageContaining("cancelled");
    assertThat(endingOf(endless, "interrupt", Thread::interrupt))
        .isInstanceOf(CancellationException.class);
  }

  private static Throwable endingOf(Orbitsweep scenario, String group, Consumer<Thread> cancel)
      throws InterruptedException {
    AtomicReference<Throwable> ending = new AtomicReference<>();
    Thread thread =
        new Thread(
            () -> {
              spark.setJobGroup(group, "a long run");
              try {
                scenario.run(spark.sc(), folder.resolve(group).toString());
              } catch (IOException | RuntimeException e) {
                ending.set(e);
              }
            });
    thread.start();
    while (thread.isAlive() && spark.statusTracker().getJobIdsForGroup(group).length == 0) {
      Thread.sleep(10);
    }
    cancel.accept(thread);
    thread.join();
    return ending.get();
  }

  @Test
  void commandTakesTheRunningSparkAndLeavesItEvenWhenItFails() throws IOException {
    Command.simulate(folder, SMALL).assertSameRowsAs(ofTheCommand);
    assertThat(Command.run("run", "any.yaml", "--out", folder, "--master", "local[1]").err())
        .contains("Spark is running here already, on local[2]");
    assertThatThrownBy(
            () -> Main.main(new String[] {"run", "missing.yaml", "--out", folder.toString()}))
        .hasMessageContaining("status 2");
  }

  @Test
  void exampleOfTheManualCompilesAndRuns() throws IOException, ReflectiveOperationException {
    String page = Files.readString(Command.ROOT.resolve("docs/library.md"));
    int start = page.lastIndexOf("```java\n") + "```java\n".length();
    Path source =
        Files.writeString(
            folder.resolve("Coverage.java"), page.substring(start, page.indexOf("```", start)));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();

    Path out = folder.resolve("manual");
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Object table =
          loader
              .loadClass("Coverage")
              .getMethod("simulate", SparkContext.class, String.class)
              .invoke(null, spark.sc(), out.toString());
      assertThat(table).isEqualTo("file:" + out + "/coverage");
    }
    assertThat(new Result(out).number("select count(*) from coverage")).isEqualTo(100);
  }
}
