package org.orbitsweep.jobs.input;

/** Who started a run. A message that advises an option spells it as this caller would write it. */
public enum Caller {
  COMMAND("--out", "--overwrite", "--resume"),
  PYTHON("out", "overwrite=True", "resume=True"),
  JAVA("out", "IfPresent.OVERWRITE", "IfPresent.RESUME");

  /** A message whose words depend on the caller. */
  public interface Message {
    String messageFor(Caller caller);
  }

  private final String out;
  private final String overwrite;
  private final String resume;

  Caller(String out, String overwrite, String resume) {
    this.out = out;
    this.overwrite = overwrite;
    this.resume = resume;
  }

  /** The name of the option that gives the result folder. */
  public String out() {
    return out;
  }

  /** A result folder as the subject of a sentence. Java's arguments have no names to quote. */
  public String resultFolder(String path) {
    return this == JAVA ? path : out + " " + path;
  }

  public String overwrite() {
    return overwrite;
  }

  public String resume() {
    return resume;
  }
}
