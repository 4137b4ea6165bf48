package org.orbitsweep.engine.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The formulas are ordinary Java, so running them as written checks what the build derives. */
class FormulasTest {
  @Property(tries = 40, seed = "1")
  void bothTwinsGiveTheBitsOfTheFormulasAsWritten(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 128) int lanes)
      throws ReflectiveOperationException {
    Map<String, Workload> written = Workloads.of(asWritten(), lanes, seed);
    Map<String, Workload> vector = Workloads.of(Kernels.fastest(), lanes, seed);
    Map<String, Workload> scalar = Workloads.of(Kernels.scalar(), lanes, seed);

    written.forEach(
        (name, workload) -> {
          double[] expected = results(workload);
          assertThat(expected).as(name).isNotEmpty().doesNotContain(Double.NaN);
          assertThat(results(vector.get(name))).as("vector " + name).isEqualTo(expected);
          assertThat(results(scalar.get(name))).as("scalar " + name).isEqualTo(expected);
        });
  }

  private static double[] results(Workload workload) {
    workload.run();
    return workload.get();
  }

  /** A kernel whose twins are written by hand is abstract, and keeps its scalar twin here. */
  private static Kernels asWritten() throws ReflectiveOperationException {
    RecordComponent[] components = Kernels.class.getRecordComponents();
    Object[] values = new Object[components.length];
    for (int k = 0; k < values.length; k++) {
      Class<?> type = components[k].getType();
      boolean hasFormulas = type.isSealed() && !Modifier.isAbstract(type.getModifiers());
      values[k] = hasFormulas ? create(type) : components[k].getAccessor().invoke(Kernels.scalar());
    }
    Kernels kernels = (Kernels) Kernels.class.getConstructors()[0].newInstance(values);
    assertThat(kernels.rk4().getClass().getSimpleName()).isEqualTo("Rk4Kernel");
    return kernels;
  }

  private static Object create(Class<?> kernel) throws ReflectiveOperationException {
    Constructor<?> constructor = kernel.getDeclaredConstructors()[0];
    Object[] helpers = new Object[constructor.getParameterCount()];
    for (int k = 0; k < helpers.length; k++) {
      helpers[k] = create(constructor.getParameterTypes()[k]);
    }
    constructor.setAccessible(true);
    return constructor.newInstance(helpers);
  }
}
