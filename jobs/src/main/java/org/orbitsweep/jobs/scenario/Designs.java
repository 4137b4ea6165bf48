package org.orbitsweep.jobs.scenario;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.engine.plan.ImpossibleDesignException;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.outputs.ScenarioTraits;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.sweep.ConfirmationSettings;
import org.orbitsweep.jobs.scenario.sweep.Parameter;

/**
 * The designs of a scenario. It holds the scenario as it was written, and reads a design when it is
 * asked for, so a study of any size is cheap to send to the tasks.
 */
public final class Designs implements DesignSource {
  private final Node.Mapping written;
  private final List<Parameter> parameters;
  private final ScenarioTraits traits;
  private final ConfirmationSettings confirmationSettings;
  private final Inputs inputs;
  private transient DesignReader reader;
  private transient SharedResults shared;
  private transient RecentDesigns recent;

  Designs(
      Node.Mapping written,
      List<Parameter> parameters,
      ScenarioTraits traits,
      ConfirmationSettings confirmationSettings,
      Inputs inputs) {
    this.written = written;
    this.parameters = parameters;
    this.traits = traits;
    this.confirmationSettings = confirmationSettings;
    this.inputs = inputs;
    recent = new RecentDesigns();
    reader = newReader();
    shared = new SharedResults();
  }

  private DesignReader newReader() {
    return new DesignReader(written, parameters, traits, confirmationSettings, inputs);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    recent = new RecentDesigns();
    reader = newReader();
    shared = new SharedResults();
  }

  @Override
  public DesignCase read(Candidate candidate) {
    DesignCase kept = recent.find(candidate);
    try {
      return kept != null ? kept : reader.read(candidate).designCase();
    } catch (BadInput fault) {
      throw new ImpossibleDesignException(String.valueOf(fault.getMessage()));
    }
  }

  @Override
  public DesignCase readAhead(Candidate candidate) {
    DesignCase designCase = read(candidate);
    recent.keep(candidate, designCase);
    return designCase;
  }

  @Override
  public SharedResults shared() {
    return shared;
  }

  /**
   * How many files have been read for the designs so far. A copy that was sent before lacks the
   * rest.
   */
  public int filesRead() {
    return inputs.count();
  }

  /** The warnings about the scenario and its files, from all designs that have been read so far. */
  public List<String> warnings() {
    return inputs.warnings();
  }

  /** The same by their subjects, for a task to send to the driver. */
  public Map<String, String> warningsBySubject() {
    return inputs.warningsBySubject();
  }

  /** Takes the warnings about the designs that a task has read. */
  public void addWarnings(Map<String, String> bySubject) {
    bySubject.forEach(inputs::warnOnce);
  }

  /**
   * What is read for a design, with its defaults filled in. A section records only what is really
   * read, so this needs a reader that remembers no other design.
   *
   * @throws BadInput if the design cannot exist
   */
  Map<String, Object> resolve(Candidate candidate, boolean isFirstRead) {
    return (isFirstRead ? reader : newReader()).read(candidate).root().used();
  }
}
