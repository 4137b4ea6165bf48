package org.orbitsweep.jobs.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.commit.Staging;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.scenario.Designs;

/** What all tasks of a run share. They read no input file. */
final class RunSetup implements Serializable {
  final Designs designs;

  /** Tells this run's files from those of one that it resumes. */
  final String run;

  private final Path folder;

  /** Hadoop's settings, which its own class is slow to send. */
  private final Map<String, String> hadoop = new HashMap<>();

  /** Spark reports a task's progress when it ends, so tasks in the driver's JVM also count here. */
  private final transient @Nullable DoubleAdder localProgress;

  RunSetup(
      Designs designs,
      String run,
      Staging staging,
      Configuration configuration,
      DoubleAdder localProgress) {
    this.designs = designs;
    this.run = run;
    this.localProgress = localProgress;
    folder = staging.folder();
    if (!Storage.isLocal(folder)) {
      configuration.forEach(setting -> hadoop.put(setting.getKey(), setting.getValue()));
    }
  }

  Staging staging() {
    Configuration configuration = new Configuration(false);
    hadoop.forEach(configuration::set);
    return new Staging(folder, configuration);
  }

  void addProgress(double seconds) {
    if (localProgress != null) {
      localProgress.add(seconds);
    }
  }
}
