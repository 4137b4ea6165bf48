package org.orbitsweep.jobs.commit;

import java.io.IOException;
import org.orbitsweep.jobs.input.Caller;

/** A task cannot see the staging folder that the driver made. */
final class UnsharedFolderException extends IOException implements Caller.Message {
  private final String folder;

  UnsharedFolderException(String folder) {
    super(message(folder, Caller.COMMAND));
    this.folder = folder;
  }

  @Override
  public String messageFor(Caller caller) {
    return message(folder, caller);
  }

  private static String message(String folder, Caller caller) {
    return "a task cannot see "
        + folder
        + ". On a cluster, "
        + caller.out()
        + " must be on storage that all machines share";
  }
}
