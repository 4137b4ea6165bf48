package org.orbitsweep.engine.study;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.random.SobolSequenceGenerator;

/** The variables of a study, and the ways to list its designs as points. */
public record DesignSpace(List<Variable> variables) implements Serializable {
  private static final int MOST_DRAWS = 100;

  /** How many coordinates a point has. */
  public int width() {
    return offset(variables.size());
  }

  /** Where the coordinates of a variable start. */
  public int offset(int variable) {
    int offset = 0;
    for (int k = 0; k < variable; k++) {
      offset += variables.get(k).width();
    }
    return offset;
  }

  public String text(double[] point, int variable) {
    return variables.get(variable).text(point, offset(variable));
  }

  /** The values of all variables but those with some indices. */
  List<String> textsWithout(List<Integer> leftOut, double[] point) {
    List<String> texts = new ArrayList<>();
    for (int variable = 0; variable < variables.size(); variable++) {
      if (!leftOut.contains(variable)) {
        texts.add(text(point, variable));
      }
    }
    return texts;
  }

  /** How many combinations of values there are, which is infinite with a continuous variable. */
  public double size() {
    double size = 1;
    for (Variable variable : variables) {
      if (variable instanceof Variable.Listed listed) {
        size *= listed.values().size();
      } else {
        size *=
            variable instanceof Variable.Choice choice ? choice.count() : Double.POSITIVE_INFINITY;
      }
    }
    return size;
  }

  /** Every combination, with the last variable changing fastest and sets in lexicographic order. */
  public List<double[]> product() {
    double[] point = new double[width()];
    for (int variable = 0; variable < variables.size(); variable++) {
      restart(point, offset(variable), variables.get(variable).width(), 0);
    }
    List<double[]> points = new ArrayList<>();
    int variable;
    do {
      points.add(point.clone());
      variable = variables.size() - 1;
      while (variable >= 0 && !advance(point, variable)) {
        variable--;
      }
    } while (variable >= 0);
    return points;
  }

  /**
   * Moves a variable to its next value. After its last value the variable wraps to its first, and
   * the method returns false.
   */
  private boolean advance(double[] point, int index) {
    Variable variable = variables.get(index);
    int at = offset(index);
    int width = variable.width();
    // A listed variable is treated as a choice of one member.
    int members =
        variable instanceof Variable.Choice choice
            ? choice.members().size()
            : ((Variable.Listed) variable).values().size();
    for (int k = width - 1; k >= 0; k--) {
      if (point[at + k] < members - width + k) {
        restart(point, at + k, width - k, point[at + k] + 1);
        return true;
      }
    }
    restart(point, at, width, 0);
    return false;
  }

  private static void restart(double[] point, int at, int count, double first) {
    for (int k = 0; k < count; k++) {
      point[at + k] = first + k;
    }
  }

  /**
   * The points that take the first value of every variable, then the second, and so on. All
   * variables must be lists of one length.
   */
  public List<double[]> zipped() {
    return IntStream.range(0, ((Variable.Listed) variables.get(0)).values().size())
        .mapToObj(index -> DoubleStream.generate(() -> index).limit(width()).toArray())
        .toList();
  }

  /**
   * An even sample, by Sobol's (1967) sequence. Sets are drawn at random, and drawn again where a
   * design would come twice.
   */
  public List<double[]> sample(int count) {
    int dimensions =
        (int) variables.stream().filter(variable -> !(variable instanceof Variable.Choice)).count();
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(Math.max(1, dimensions));
    Random random = new Random(0);
    Set<DoubleBuffer> drawn = new HashSet<>();
    List<double[]> points = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double[] shares = sobol.nextVector();
      double[] point = at(shares, random);
      for (int draw = 1;
          dimensions < variables.size()
              && !drawn.add(DoubleBuffer.wrap(point))
              && draw < MOST_DRAWS;
          draw++) {
        point = at(shares, random);
      }
      points.add(point);
    }
    return points;
  }

  private double[] at(double[] shares, Random random) {
    double[] point = new double[width()];
    int at = 0;
    int dimension = 0;
    for (Variable variable : variables) {
      if (variable instanceof Variable.Listed listed) {
        point[at] = Math.floor(shares[dimension++] * listed.values().size());
      } else if (variable instanceof Variable.Continuous range) {
        point[at] = range.from() + shares[dimension++] * (range.to() - range.from());
      } else {
        ((Variable.Choice) variable).draw(random, point, at);
      }
      at += variable.width();
    }
    return point;
  }
}
