package org.orbitsweep.jobs.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Function;

/** The contents of a user's file, under the name by which the user knows it. */
public final class InputFile {
  private final String name;
  private final byte[] bytes;

  public InputFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Reads a file, or throws what {@code error} makes of the reason why it cannot be read. */
  public static InputFile read(Path path, Function<String, BadInput> error) {
    if (Files.isDirectory(path)) {
      throw error.apply(path + " is a folder. Name a file.");
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw error.apply(
            path + " is over the limit of " + (Limits.FILE_BYTES >> 20) + " MB. Split it.");
      }
      return new InputFile(path.toString(), bytes);
    } catch (NoSuchFileException e) {
      throw error.apply("there is no file " + path + ". Check the path.");
    } catch (IOException e) {
      throw error.apply(path + " cannot be read (" + e.getMessage() + "). Check its permissions.");
    }
  }

  public String name() {
    return name;
  }

  public Place place(int line) {
    return new Place(name, line);
  }

  public String text() {
    return Decoding.decode(bytes, name);
  }

  public String sha256() {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
