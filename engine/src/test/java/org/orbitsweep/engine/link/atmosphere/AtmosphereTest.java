package org.orbitsweep.engine.link.atmosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The expected values are from the validation examples of ITU-R Study Group 3 for P.618-13,
 * P.676-12, P.838-3 and P.840-8, at London, Rome, Rio de Janeiro, Kuala Lumpur, New Delhi and Addis
 * Ababa.
 */
class AtmosphereTest {
  private static final double TOLERANCE_DB = 1e-6;

  private static double sine(double degrees) {
    return Math.sin(Math.toRadians(degrees));
  }

  @ParameterizedTest
  @CsvSource({
    "14.25, 31.07699124, HORIZONTAL, 26.48052, 1.58130839",
    "29, 40.232036, HORIZONTAL, 33.936232, 6.27846024",
    "14.25, 85.80459566, VERTICAL, 99.13558978, 6.34064598",
    "29, 20.14335809, VERTICAL, 42.91007183, 6.83364556"
  })
  void specificAttenuationOfRainIsThatOfP838(
      double ghz,
      double elevationDeg,
      Polarization polarization,
      double mmPerHour,
      double dbPerKm) {
    assertThat(RainCoefficients.at(ghz).dbPerKm(mmPerHour, sine(90 - elevationDeg), polarization))
        .isCloseTo(dbPerKm, within(TOLERANCE_DB));
  }

  @ParameterizedTest
  @CsvSource({
    "51.5, 14.25, 31.07699124, HORIZONTAL, 1, 26.48052, 4.690817392, 0.495317069",
    "41.9, 29, 40.232036, HORIZONTAL, 0.01, 33.936232, 4.646913874, 28.74272193",
    "22.9, 14.25, 22.27833468, HORIZONTAL, 0.001, 50.639304, 10.96995451, 29.91171296",
    "33.94, 14.25, 46.35969261, HORIZONTAL, 0.01, 27.13586832, 3.542006965, 5.941806096",
    "3.133, 14.25, 85.80459566, VERTICAL, 1, 99.15117186, 4.91990658, 2.001026654",
    "9.05, 29, 20.14335809, VERTICAL, 0.001, 42.91007183, 6.516372436, 45.67419098"
  })
  void fadeByRainIsThatOfP618(
      double latitudeDeg,
      double ghz,
      double elevationDeg,
      Polarization polarization,
      double percent,
      double mmPerHour,
      double slantKm,
      double db) {
    RainAttenuation rain =
        new RainAttenuation(
            ghz,
            RainCoefficients.at(ghz),
            polarization,
            latitudeDeg,
            mmPerHour,
            slantKm * sine(elevationDeg));

    assertThat(rain.db(sine(elevationDeg), percent)).isCloseTo(db, within(TOLERANCE_DB));
  }

  @ParameterizedTest
  @CsvSource({
    "14.25, 31.07699124, 1, 50.38926222, 0.261931889",
    "14.25, 22.27833468, 0.001, 104.3584747, 2.15483859",
    "29, 40.232036, 0.01, 61.21890044, 0.794324677"
  })
  void scintillationIsThatOfP618(
      double ghz, double elevationDeg, double percent, double wetRefractivity, double db) {
    assertThat(new Scintillation(ghz, wetRefractivity, 1, percent).db(sine(elevationDeg)))
        .isCloseTo(db, within(TOLERANCE_DB));
  }

  @ParameterizedTest
  @CsvSource({
    "14.25, 31.07699124, 13.79653679, 283.6108756, 1009.485612, 33.72946527, 0.031382984, 0.226874038",
    "29, 48.24117054, 24.71053082, 298.0584989, 988.348774, 70.5913453, 0.209383699, 1.158466274",
    "29, 20.14335809, 12.54721426, 290.2100933, 743.1872158, 27.51187059, 2.539861878, 0.741297893"
  })
  void gasIsThatOfP676(
      double ghz,
      double elevationDeg,
      double gramsPerM3,
      double kelvins,
      double hpa,
      double columnKgM2,
      double heightKm,
      double db) {
    double zenithDb =
        GasAttenuation.zenithDb(
            ghz, new GasAttenuation.Air(hpa, kelvins, gramsPerM3), columnKgM2, heightKm);

    assertThat(zenithDb / sine(elevationDeg)).isCloseTo(db, within(TOLERANCE_DB));
  }

  @ParameterizedTest
  @CsvSource({
    "14.25, 31.07699124, 1.26328615, 0.45516982",
    "29, 40.232036, 1.254176128, 1.40633765",
    "29, 20.14335809, 1.42779792, 3.00280519"
  })
  void cloudIsThatOfP840(double ghz, double elevationDeg, double liquidKgM2, double db) {
    assertThat(CloudAttenuation.zenithDb(ghz, liquidKgM2) / sine(elevationDeg))
        .isCloseTo(db, within(TOLERANCE_DB));
  }

  @Test
  void partsCombineAsInP618() {
    assertThat(new Attenuation(0.706966165, 1.025643444, 28.74279648, 0.794324677).totalDb())
        .isCloseTo(30.48600187, within(TOLERANCE_DB));
  }

  @Test
  void stationAboveTheRainOrWithoutAnyHasNoFadeByRain() {
    for (Climate climate :
        List.of(new Climate(-23, 5.1, 20, 4.5, 0, 5, 20), new Climate(-72, 0, 0, 1, 0, 5, 20))) {
      assertThat(
              new SlantPath(26, Polarization.CIRCULAR, climate, 3, Sky.atAvailability(0.999))
                  .at(0.5)
                  .rainDb())
          .isZero();
    }
  }

  @Test
  void lossIsFiniteAndPositiveForEveryInputThatIsAllowed() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      Climate climate =
          new Climate(
              random.nextDouble(-90, 90),
              random.nextDouble(-0.5, Climate.GREATEST_HEIGHT_KM),
              random.nextDouble(300),
              random.nextDouble(10),
              random.nextDouble(20),
              trial % 10 == 0 ? 0 : random.nextDouble(120),
              random.nextDouble(200));
      SlantPath path =
          new SlantPath(
              random.nextDouble(1, 55),
              Polarization.CIRCULAR,
              climate,
              random.nextDouble(0.01, 100),
              Sky.atAvailability(random.nextDouble(0.95, 0.99999)));

      for (double sine : new double[] {-0.1, random.nextDouble(), 1}) {
        assertThat(path.at(sine).totalDb()).as("%s", climate).isFinite().isPositive();
      }
      assertThat(path.at(0)).isEqualTo(path.at(SlantPath.LOWEST_SINE));
    }
  }
}
