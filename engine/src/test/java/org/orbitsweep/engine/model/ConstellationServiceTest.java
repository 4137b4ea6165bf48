package org.orbitsweep.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.propagation.ServiceIntervals;

class ConstellationServiceTest {
  private static final ServiceIntervals LAUNCHED = ServiceIntervals.between(1000, Long.MAX_VALUE);

  private static BitSet ids(int... ids) {
    BitSet set = new BitSet();
    Arrays.stream(ids).forEach(set::set);
    return set;
  }

  @Test
  void failureIsTheCaseOfNoInterval() {
    ConstellationService failed = ConstellationService.ALWAYS.withFailures(ids(2));
    ConstellationService listed =
        ConstellationService.of(Map.of(2, ServiceIntervals.NEVER, 3, ServiceIntervals.ALWAYS));

    assertThat(failed)
        .isEqualTo(listed)
        .hasSameHashCodeAs(listed)
        .isNotEqualTo(ConstellationService.ALWAYS);
    assertThat(failed.intervalsOf(2)).isEqualTo(ServiceIntervals.NEVER);
    assertThat(failed.intervalsOf(3)).isEqualTo(ServiceIntervals.ALWAYS);
  }

  @Test
  void failuresDoNotChangeWhatIsFlown() {
    ConstellationService dated =
        ConstellationService.of(Map.of(1, LAUNCHED, 5, LAUNCHED, 8, LAUNCHED));
    ConstellationService failed = dated.withFailures(ids(4, 5));

    assertThat(failed.everServes(5)).isFalse();
    assertThat(failed.datesOf(3, 8)).isEqualTo(dated.datesOf(3, 8)).isEqualTo(Map.of(2, LAUNCHED));
  }

  @Test
  void noCallerCanChangeTheService() {
    BitSet given = ids(2);
    ConstellationService service = ConstellationService.ALWAYS.withFailures(given);

    given.set(3);
    service.neverServingIds().set(4);

    assertThat(service.neverServingIds()).isEqualTo(ids(2));
    assertThat(ConstellationService.ALWAYS.allServe()).isTrue();
  }
}
