package org.orbitsweep.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.orbitsweep.jobs.cli.Main;

/** One command, run in this JVM. */
public record Command(int status, String out, String err) {
  /** The project's root. Tests run in the module's folder. */
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  public static Command run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(
            Stream.of(args).map(Object::toString).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Command(status, out.toString(), err.toString());
  }

  /** Runs a scenario, given as text, into a new folder beside it, and asserts that it succeeds. */
  public static Result simulate(Path folder, String scenario, Object... options)
      throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "scenario", ".yaml"), scenario);
    Path out = Files.createTempDirectory(folder, "out");
    run(Stream.concat(Stream.of("run", file, "--out", out), Stream.of(options)).toArray())
        .succeeded();
    return new Result(out);
  }

  public Command succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }
}
