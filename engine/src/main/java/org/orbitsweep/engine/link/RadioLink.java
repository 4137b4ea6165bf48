package org.orbitsweep.engine.link;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.LineOfSight;
import org.orbitsweep.engine.access.Sight;
import org.orbitsweep.engine.interval.LevelCrossings;
import org.orbitsweep.engine.link.atmosphere.Attenuation;

/** A link that sends, at each moment, in the best mode that its budget allows. */
final class RadioLink implements Link {
  /** A corner that is a little off hardly changes Es/N0, but the last one ends the link. */
  private static final LevelCrossings.Tolerance CORNER_TOLERANCE =
      new LevelCrossings.Tolerance(
          3e-3, RateIntegral.TOLERANCE.grazing(), RateIntegral.TOLERANCE.widestSpacing());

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
            radio.modes().withRates(bits -> receiver.limit(bits * radio.symbolsPerSecond())));
    lowestThresholdDb = radio.modes().steps().get(0).threshold();
    EirpPattern eirp = radio.eirp();
    corners = eirp.isSteered() ? null : new LevelCrossings(eirp.cornerCosines, 1, CORNER_TOLERANCE);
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
    Sight now = sight.sightAt(time);
    Attenuation attenuation = fade.attenuation(now.sinElevation());
    LinkBudget budget =
        new LinkBudget(
            radio,
            radio.eirp().dbwAt(now.offNadir()),
            LinkBudget.pathLossDb(radio, Math.sqrt(now.rangeSquared())),
            attenuation,
            gOverTDbK,
            fade.noiseRiseDb(attenuation));
    return new State(integral.rateAt(budget.esN0Db()), budget);
  }

  @Override
  public void carry(LineOfSight sight, double from, double to, Throughput sum) {
    // The rain's fade and a shaped antenna's EIRP both have a cusp overhead, which samples could
    // miss.
    double overhead = sight.timeOverhead(from, to);
    if (overhead > from && overhead < to) {
      carryOnOneSide(sight, from, overhead, sum);
      carryOnOneSide(sight, overhead, to, sum);
    } else {
      carryOnOneSide(sight, from, to, sum);
    }
  }

  private void carryOnOneSide(LineOfSight sight, double from, double to, Throughput sum) {
    if (corners == null) {
      add(time -> withoutPatternDb(sight.sightAt(time)), from, to, sum);
      return;
    }
    // Es/N0 is smooth only between the pattern's corners, and a narrow null could hide between
    // samples.
    corners.solve(
        time -> sight.sightAt(time).cosOffNadir(),
        from,
        to,
        (start, end, cornersFartherOut) -> {
          if (cornersFartherOut > 0) {
            EirpPattern.Segment segment = radio.eirp().segmentInside(cornersFartherOut);
            add(time -> withPatternDb(sight.sightAt(time), segment), start, end, sum);
          }
        });
  }

  private void add(DoubleUnaryOperator esN0Db, double from, double to, Throughput sum) {
    sum.reachMargin(integral.add(esN0Db, from, to, sum) - lowestThresholdDb);
  }

  private double withPatternDb(Sight sight, EirpPattern.Segment segment) {
    return withoutPatternDb(sight) + segment.dbwAt(sight.offNadir());
  }

  /** As {@link LinkBudget#esN0Db}, with the tabulated fade, and without a shaped antenna's EIRP. */
  private double withoutPatternDb(Sight sight) {
    return constantDb
        - DB_PER_NATURAL_LOG * Math.log(sight.rangeSquared())
        - fade.interpolatedDb(sight.sinElevation());
  }
}
