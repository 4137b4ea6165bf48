package org.orbitsweep.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ComparisonTableTest {
  private final ComparisonTable report = new ComparisonTable();

  @Test
  void peerThatCannotBeMeasuredSaysWhyAndTheNextRowGoesOn() {
    report.add(
        new Comparison(
            "a",
            "work",
            () -> Rate.of(300),
            "absent",
            () -> {
              throw new NotMeasurableException("it does not install");
            }));
    report.add(new Comparison("b", "work", () -> Rate.of(300), "present", () -> Rate.of(150)));

    assertThat(report.toString().lines())
        .endsWith(
            "| work | 300 | absent | not measured: it does not install |  |",
            "|  |  | present | 150 | 2 × |");
  }

  @Test
  void oneDisagreementFailsTheRunAndIsPrinted() {
    report.check("first", new Agreement(false, "9 m off"));
    report.check("second", new Agreement(true, "1 mm off"));

    assertThat(report.allAgree()).isFalse();
    assertThat(report.toString()).contains("first DISAGREES: 9 m off");
  }
}
