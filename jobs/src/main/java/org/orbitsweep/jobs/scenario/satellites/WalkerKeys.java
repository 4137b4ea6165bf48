package org.orbitsweep.jobs.scenario.satellites;

import static java.lang.Math.toRadians;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.WalkerPattern;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.text.Typography;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** The section {@code walker}, given as keys or in Walker's notation i:T/P/F. */
public final class WalkerKeys {
  /** A delta pattern spreads its nodes over 360°, and a star pattern over 180°. */
  private enum NodeSpread {
    DELTA,
    STAR
  }

  private static final ValueType<Integer> COUNT =
      Types.integer(Range.of(1, InputLimits.SATELLITES));
  private static final Key<NodeSpread> PATTERN =
      Key.of("pattern", Types.choice(List.of(NodeSpread.values())), "delta");
  private static final Key<Integer> TOTAL = Key.of("total", COUNT);
  private static final Key<Integer> PLANES = Key.of("planes", COUNT);
  private static final Key<Integer> PER_PLANE = Key.of("per_plane", COUNT);
  private static final Key<Double> PHASING =
      Key.of("phasing", Types.number(Range.of(0, InputLimits.SATELLITES)), "0");
  private static final Key<Double> SPACING =
      Key.of("plane_spacing_deg", Types.number(Range.of(-360, 360)));
  private static final Key<Double> INCLINATION = OrbitShapeKeys.INCLINATION;

  private static final Layout LAYOUT =
      Layout.of(PATTERN, TOTAL, PLANES, PER_PLANE, PHASING, SPACING);

  private static final Pattern NOTATION =
      Pattern.compile(
          "(?i)(?:walker[ -])?(?:(delta|star) )?(?:([\\d.]+ ?(?:°|deg)?) ?: ?)?"
              + "(\\d+) ?/ ?(\\d+) ?/ ?([\\d.]+)");

  /** The keys that the notation's groups stand for. */
  private static final List<Key<?>> NOTATION_KEYS =
      List.of(PATTERN, INCLINATION, TOTAL, PLANES, PHASING);

  /** Two satellites that come closer than this, in metres, draw a warning. */
  private static final double COLLISION_DISTANCE = 1e3;

  private static final int NEARBY_STEPS = 5;

  static final ValueType<Section> TYPE = type();

  private WalkerKeys() {}

  private static ValueType<Section> type() {
    Map<String, Object> schema = new HashMap<>(LAYOUT.schema());
    schema.put("type", List.of("object", "string"));
    schema.put("pattern", "/.*/");
    ValueType<Section> type =
        (key, node) ->
            node instanceof Node.Scalar scalar ? fromNotation(key, scalar) : LAYOUT.read(key, node);
    return type.withSchema(schema);
  }

  private static Section fromNotation(String key, Node.Scalar text) {
    Matcher parts = NOTATION.matcher(Typography.plain(text.text()).strip());
    if (!parts.matches()) {
      throw text.place()
          .error(
              key
                  + " is "
                  + text.describe()
                  + ". Give \"inclination:total/planes/phasing\", such as \"53:1584/72/17\","
                  + " or keys, such as {planes: 72, per_plane: 22, phasing: 17}.");
    }
    Map<String, Node.Entry> members = new LinkedHashMap<>();
    for (int k = 0; k < NOTATION_KEYS.size(); k++) {
      String part = parts.group(k + 1);
      if (part != null) {
        members.put(
            NOTATION_KEYS.get(k).name(),
            new Node.Entry(text.place(), new Node.Scalar(part, text.place())));
      }
    }
    return new Section(key, new Node.Mapping(members, text.place()));
  }

  /**
   * Gives the orbit the inclination from Walker's notation, if any. Call this before reading the
   * orbit.
   */
  static void passInclination(Section walker, Section orbit) {
    if (!walker.has(INCLINATION)) {
      return;
    }
    double degrees = walker.get(INCLINATION);
    String given = "the walker's inclination, " + Range.plain(degrees);
    if (orbit.get(OrbitShapeKeys.SUN_SYNCHRONOUS)) {
      throw orbit.error(
          OrbitShapeKeys.SUN_SYNCHRONOUS,
          "does not go with " + given + ". Write the walker as \"total/planes/phasing\".");
    }
    if (!orbit.has(INCLINATION)) {
      orbit.imply(INCLINATION, degrees);
    } else if (Math.abs(orbit.get(INCLINATION) - degrees) > 1e-3) {
      throw orbit.error(INCLINATION, "differs from " + given + ". Keep one.");
    }
  }

  public static WalkerPattern read(Section walker) {
    int planes =
        !walker.has(PLANES) && walker.has(TOTAL) && walker.has(PER_PLANE)
            ? totalDividedBy(PER_PLANE, walker)
            : walker.get(PLANES);
    int perPlane =
        walker.has(TOTAL) && !walker.has(PER_PLANE)
            ? totalDividedBy(PLANES, walker)
            : walker.get(PER_PLANE);
    long total = (long) planes * perPlane;
    if (walker.has(TOTAL) && walker.get(TOTAL) != total) {
      throw walker.error(TOTAL, "is not planes × per_plane, " + total + ". Keep two of the three.");
    }
    if (walker.get(PHASING) >= planes) {
      throw walker.error(
          PHASING,
          "is not below the number of planes, %s. Give Walker's F, from 0 to under %s, and not an angle."
              .formatted(planes, planes));
    }
    double nodeSpreadDeg = walker.get(PATTERN) == NodeSpread.STAR ? 180 : 360;
    double spacing =
        walker.get(Key.of(SPACING.name(), SPACING.type(), Double.toString(nodeSpreadDeg / planes)));
    return new WalkerPattern(planes, perPlane, walker.get(PHASING), toRadians(spacing));
  }

  /** Warns if two satellites of the pattern meet, and says which phasing keeps them apart. */
  static void warnOfCollisions(Section walker, WalkerPattern pattern, KeplerianElements orbit) {
    if (pattern.closestApproach(orbit) >= COLLISION_DISTANCE) {
      return;
    }
    String fault =
        "makes satellites of %s:%s/%s/%s collide, or pass within 1 km. "
            .formatted(
                Range.plain(Math.round(100 * Math.toDegrees(orbit.inclination())) / 100.0),
                pattern.planes() * pattern.perPlane(),
                pattern.planes(),
                Range.plain(pattern.phasing()));
    // Walker's phasings are whole, so a fraction is the last resort.
    for (double step : new double[] {1, 0.25}) {
      WalkerPattern best = widestNearby(pattern, orbit, step);
      double distance = best.closestApproach(orbit);
      if (distance >= COLLISION_DISTANCE) {
        String apart = orbit.eccentricity() == 0 ? (long) (distance / 1e3) + " km apart" : "apart";
        walker.warn(
            PHASING,
            fault
                + "Give phasing %s, which keeps them %s."
                    .formatted(Range.plain(best.phasing()), apart));
        return;
      }
    }
    walker.warn(PHASING, fault + "No phasing near it helps. Change the inclination or the planes.");
  }

  /** Of the phasings within a few steps, the one that keeps the satellites farthest apart. */
  private static WalkerPattern widestNearby(
      WalkerPattern pattern, KeplerianElements orbit, double step) {
    WalkerPattern best = pattern;
    double widest = 0;
    for (int steps = -NEARBY_STEPS; steps <= NEARBY_STEPS; steps++) {
      WalkerPattern other = pattern.withPhasing(Math.floor(pattern.phasing()) + steps * step);
      if (other.phasing() >= 0 && other.phasing() < pattern.planes()) {
        double distance = other.closestApproach(orbit);
        if (distance > widest) {
          best = other;
          widest = distance;
        }
      }
    }
    return best;
  }

  /**
   * Whether the pattern's planes are spread evenly over 360°, so that the last plane is beside the
   * first.
   */
  public static boolean isDelta(Section walker) {
    return walker.get(PATTERN) == NodeSpread.DELTA && !walker.has(SPACING);
  }

  private static int totalDividedBy(Key<Integer> divisor, Section walker) {
    int total = walker.get(TOTAL);
    int by = walker.get(divisor);
    if (total % by != 0) {
      throw walker.error(
          TOTAL,
          "is not a multiple of %s, %s. Give one that is, such as %s."
              .formatted(divisor.name(), by, (total / by + 1) * by));
    }
    return total / by;
  }
}
