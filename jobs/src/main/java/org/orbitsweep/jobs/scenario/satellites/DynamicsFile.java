package org.orbitsweep.jobs.scenario.satellites;

import java.nio.file.Path;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Yaml;

/** A YAML file of {@code dynamics} keys, with {@code mass_kg} and the like beside them. */
public final class DynamicsFile {
  private DynamicsFile() {}

  /**
   * Reads the file.
   *
   * @param window the span to be integrated, which a space weather file must cover
   * @throws BadInput at the first fault
   */
  public static Dynamics read(Path path, Window window) {
    Inputs inputs = new Inputs(path.toString());
    Section keys =
        DynamicsKeys.LAYOUT
            .with(DynamicsKeys.BODY)
            .read("the dynamics", Yaml.parse(inputs.openScenario(), inputs::warn));
    return new DynamicsKeys(keys, keys, keys, window, inputs).forOrbits();
  }
}
