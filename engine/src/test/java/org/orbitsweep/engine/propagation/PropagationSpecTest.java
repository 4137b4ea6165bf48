package org.orbitsweep.engine.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.SpaceWeather;
import org.orbitsweep.engine.orbit.KeplerianElements;

class PropagationSpecTest {
  private static final Environment WORLD = Reference.world(3600);

  /** Immutable classes of libraries, which are equal by value. */
  private static final Set<Class<?>> VALUES = Set.of(Instant.class, Integer.class, Vector3D.class);

  /** Tables that do not change, and are equal only to themselves. */
  private static final Set<Class<?>> TABLES =
      Set.of(EarthRotation.class, LeapSeconds.class, GravityField.class, SpaceWeather.class);

  private static PropagationSpec spec(double heightKm, Map<Integer, ServiceIntervals> service) {
    KeplerianElements orbit = Reference.elements(heightKm, 0, 53, 0, 0, 0);
    return new PropagationSpec(
        WORLD, List.of(Reference.satellite(orbit, Dynamics.of(Dynamics.Model.RK4))), service);
  }

  @Test
  void specsAreEqualIfTheirSatellitesAndServiceAre() {
    assertThat(spec(550, Map.of()))
        .isEqualTo(spec(550, Map.of(0, ServiceIntervals.ALWAYS)))
        .hasSameHashCodeAs(spec(550, Map.of(0, ServiceIntervals.ALWAYS)))
        .isNotEqualTo(spec(551, Map.of()))
        .isNotEqualTo(spec(550, Map.of(0, ServiceIntervals.between(0, 1))));
  }

  /** An array or a mutable class, added anywhere within, would make the spec unfit as a key. */
  @Test
  void specHoldsOnlyValuesAndTablesThatAreEqualToThemselvesAlone() throws NoSuchMethodException {
    Set<Class<?>> others = new HashSet<>();
    collectOthers(PropagationSpec.class, others);

    assertThat(others).containsExactlyInAnyOrderElementsOf(TABLES);
    for (Class<?> table : TABLES) {
      assertThat(table.getMethod("equals", Object.class).getDeclaringClass())
          .isEqualTo(Object.class);
    }
  }

  /** Adds every class within a type that is not known to be equal by value. */
  private static void collectOthers(Type type, Set<Class<?>> others) {
    if (type instanceof ParameterizedType generic) {
      assertThat(generic.getRawType()).isIn(List.class, Map.class);
      Arrays.stream(generic.getActualTypeArguments()).forEach(each -> collectOthers(each, others));
      return;
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isRecord()) {
      Arrays.stream(plain.getRecordComponents())
          .forEach(each -> collectOthers(each.getGenericType(), others));
    } else if (plain.isSealed() && !plain.isEnum()) {
      Arrays.stream(plain.getPermittedSubclasses()).forEach(each -> collectOthers(each, others));
    } else if (!plain.isPrimitive() && !plain.isEnum() && !VALUES.contains(plain)) {
      others.add(plain);
    }
  }
}
