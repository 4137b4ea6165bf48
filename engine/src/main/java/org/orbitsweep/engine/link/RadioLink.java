package org.orbitsweep.engine.link;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.LineOfSight;
import org.orbitsweep.engine.interval.LevelCrossings;
import org.orbitsweep.engine.link.atmosphere.Attenuation;

/** A link that sends, at each moment, in the best mode that its budget allows. */
final class RadioLink implements Link {
  private static final double TOLERANCE_DB = 0.03;

  /** 10 log10(x) / ln(x). */
  private static final double DB_PER_NATURAL_LOG = 10 / Math.log(10);

  private final Radio radio;
  private final double gOverTDbK;
  private final Fade fade;
  private final RateIntegral integral;
  private final double lowestThresholdDb;

  /** Es/N0 at a range of a metre in a vacuum, and for a shaped antenna at an EIRP of 0 dBW. */
  private final double constantDb;

  /** Finds where a shaped antenna's pattern bends and ends. Null for a steered antenna. */
  private final @Nullable LevelCrossings corners;

  RadioLink(Radio radio, Receiver receiver, Fade fade) {
    this.radio = radio;
    this.fade = fade;
    gOverTDbK = receiver.gOverTDbK();
    integral =
        new RateIntegral(
            radio.modes().withRates(bits -> receiver.limit(bits * radio.symbolsPerSecond())),
            TOLERANCE_DB);
    lowestThresholdDb = radio.modes().steps().get(0).threshold();
    EirpPattern eirp = radio.eirp();
    corners =
        eirp.isSteered()
            ? null
            : new LevelCrossings(
                eirp.cornerCosines, LevelCrossings.toleranceOfCosine(eirp.cornerCosines[0]));
    constantDb =
        new LinkBudget(
                radio,
                eirp.isSteered() ? eirp.dbwAt(0) : 0,
                LinkBudget.pathLossDb(radio, 1),
                new Attenuation(0, 0, 0, 0),
                gOverTDbK,
                0)
            .esN0Db();
  }

  @Override
  public State stateAt(LineOfSight sight, double time) {
    double offNadir = sight.offNadir(time);
    Attenuation attenuation = fade.attenuation(sight.sinElevation(time));
    LinkBudget budget =
        new LinkBudget(
            radio,
            radio.eirp().reaches(offNadir) ? radio.eirp().dbwAt(offNadir) : Double.NaN,
            LinkBudget.pathLossDb(radio, Math.sqrt(sight.rangeSquared(time))),
            attenuation,
            gOverTDbK,
            fade.noiseRiseDb(attenuation));
    return new State(integral.rateAt(budget.esN0Db()), budget);
  }

  @Override
  public void carry(LineOfSight sight, double from, double to, Throughput sum) {
    if (corners == null) {
      add(time -> steeredEsN0Db(sight, time), from, to, sum);
      return;
    }
    // Es/N0 is smooth only between the pattern's corners, and a narrow null could hide between
    // samples.
    corners.solve(
        sight::cosOffNadir,
        from,
        to,
        (start, end, cornersOutside) -> {
          if (cornersOutside > 0) {
            add(
                time -> steeredEsN0Db(sight, time) + radio.eirp().dbwAt(sight.offNadir(time)),
                start,
                end,
                sum);
          }
        });
  }

  private void add(DoubleUnaryOperator esN0Db, double from, double to, Throughput sum) {
    sum.reachMargin(integral.add(esN0Db, from, to, sum) - lowestThresholdDb);
  }

  /** As {@link LinkBudget#esN0Db}, with the tabulated fade, and without a shaped antenna's EIRP. */
  private double steeredEsN0Db(LineOfSight sight, double time) {
    double east = sight.east(time);
    double north = sight.north(time);
    double up = sight.up(time);
    double rangeSquared = east * east + north * north + up * up;
    return constantDb
        - DB_PER_NATURAL_LOG * Math.log(rangeSquared)
        - fade.interpolatedDb(up / Math.sqrt(rangeSquared));
  }
}
