package org.orbitsweep.jobs.scenario;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.random.SobolSequenceGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The designs of a scenario, each of which can be had by its number, and what they are judged by.
 */
public final class Sweep implements Serializable {
  /** A scenario without a sweep has one design. */
  static final Sweep NONE = new Sweep(Order.PRODUCT, List.of(), 1, Goals.NONE);

  /** How the parameters' values are combined. */
  enum Order {
    /** Every combination, the last parameter fastest. */
    PRODUCT,
    /** The first value of each, then the second, and so on. */
    LISTED,
    SOBOL
  }

  private final Order order;
  private final List<Parameter> parameters;
  private final int size;
  private final Goals goals;
  private transient @Nullable SobolSequenceGenerator sobol;

  Sweep(Order order, List<Parameter> parameters, int size, Goals goals) {
    this.order = order;
    this.parameters = parameters;
    this.size = size;
    this.goals = goals;
  }

  public int size() {
    return size;
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  public Goals goals() {
    return goals;
  }

  /** The value of each parameter in a design, as text. */
  public List<String> texts(int design) {
    return values(design).values().stream().map(Parameter::text).toList();
  }

  Map<String, Node> values(int design) {
    double[] shares = order == Order.SOBOL ? sobolPoint(design) : new double[0];
    Map<String, Node> values = new LinkedHashMap<>();
    int stride = size;
    for (int k = 0; k < parameters.size(); k++) {
      Parameter parameter = parameters.get(k);
      stride = order == Order.PRODUCT ? stride / parameter.size() : 1;
      values.put(
          parameter.name(),
          order == Order.SOBOL
              ? parameter.sample(shares[k])
              : parameter.value(design / stride % parameter.size()));
    }
    return values;
  }

  private synchronized double[] sobolPoint(int design) {
    if (sobol == null) {
      sobol = new SobolSequenceGenerator(parameters.size());
    }
    return sobol.skipTo(design);
  }
}
