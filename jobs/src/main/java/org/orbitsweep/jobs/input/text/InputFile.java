package org.orbitsweep.jobs.input.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.SourceLine;

/**
 * The contents of a user's file, under the name by which the user knows it. Every reader gets them
 * from here, unpacked and decoded.
 */
public final class InputFile {
  private static final int HEAD_CHARACTERS = 1 << 16;

  private final String name;
  private final byte[] bytes;
  private final boolean hasLines;
  private byte @Nullable [] content;
  private @Nullable Decoding decoding;
  private boolean warned;

  public InputFile(String name, byte[] bytes) {
    this(name, bytes, true);
  }

  private InputFile(String name, byte[] bytes, boolean hasLines) {
    this.name = name;
    this.bytes = bytes;
    this.hasLines = hasLines;
  }

  /** Bytes that a program has handed over. The user has seen no file, so messages name no line. */
  public static InputFile inMemory(String name, byte[] bytes) {
    return new InputFile(name, bytes, false);
  }

  /** Reads a file, or throws what {@code error} makes of the reason why it cannot be read. */
  public static InputFile read(Path path, Function<String, BadInput> error) {
    if (Files.isDirectory(path)) {
      throw error.apply(path + " is a folder. Name a file.");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return new InputFile(path.toString(), bytesOf(in, path.toString(), error));
    } catch (NoSuchFileException e) {
      throw error.apply("there is no file " + path + ". Check the path.");
    } catch (IOException e) {
      throw error.apply(path + " cannot be read (" + e.getMessage() + "). Check its permissions.");
    }
  }

  /**
   * Reads all of a stream. A stream over the limit is refused before it has been copied a second
   * time.
   */
  public static byte[] bytesOf(InputStream in, String name, Function<String, BadInput> error)
      throws IOException {
    List<byte[]> chunks = new ArrayList<>();
    int size = 0;
    for (byte[] chunk = in.readNBytes(1 << 18); chunk.length > 0; chunk = in.readNBytes(1 << 18)) {
      chunks.add(chunk);
      size += chunk.length;
      if (size > InputLimits.FILE_BYTES) {
        throw error.apply(
            name + " is over the limit of " + (InputLimits.FILE_BYTES >> 20) + " MB. Split it.");
      }
    }
    ByteBuffer whole = ByteBuffer.wrap(new byte[size]);
    chunks.forEach(whole::put);
    return whole.array();
  }

  /**
   * The same file, decoded with a given encoding unless its text is UTF-8 or has a byte-order mark.
   */
  public InputFile withEncoding(Charset charset) {
    if (!isText()) {
      return this;
    }
    InputFile file = new InputFile(name, bytes, hasLines);
    file.decoding = Decoding.of(file.content(), name, charset);
    return file;
  }

  /** The documents of a KMZ beside its main one, by their paths in it. Any other file has none. */
  public Map<String, InputFile> otherKmlDocuments() {
    Map<String, InputFile> others = new LinkedHashMap<>();
    if (ZipArchive.recognizes(bytes)) {
      Set<String> paths =
          Compression.kmlDocuments(ZipArchive.paths(bytes, place(1))).stream()
              .skip(1)
              .collect(Collectors.toSet());
      if (!paths.isEmpty()) {
        ZipArchive.forEach(
            bytes,
            place(1),
            (path, document) -> {
              if (paths.contains(path)) {
                others.put(path, new InputFile(name + "/" + path, document));
              }
            });
      }
    }
    return others;
  }

  /** False for a workbook, and for Parquet. */
  public boolean isText() {
    return !ZipArchive.recognizes(content()) && !Compression.startsWith(content(), "50415231");
  }

  public String name() {
    return name;
  }

  public SourceLine place(int line) {
    return hasLines ? new SourceLine(name, line) : SourceLine.named(name);
  }

  /**
   * The place of a row in a table that is not text, counted from 1. For a data frame, which counts
   * from 0, it has both numbers.
   */
  public SourceLine row(int number) {
    return hasLines
        ? place(number)
        : SourceLine.named(name + ", row " + number + " (iloc[" + (number - 1) + "])");
  }

  public String text() {
    int mark = decoding().markBytes();
    return new String(content(), mark, content().length - mark, decoding().charset());
  }

  /** The length in bytes, once unpacked. */
  public int size() {
    return content().length;
  }

  /** Says, once, which code page was guessed, if one was. */
  public void warnOfGuess(Consumer<String> warnings) {
    if (decoding().guessed() && !warned) {
      warned = true;
      warnings.accept(
          name
              + " is not UTF-8, and is read as "
              + decoding().charset().name()
              + ". If names look wrong, save it as UTF-8, or name its encoding beside file,"
              + " as in encoding: windows-1250.");
    }
  }

  /** The hash of the file as it is stored. */
  public String sha256() {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** The start of the text, by which its format is told. */
  public String head() {
    int mark = decoding().markBytes();
    int length = Math.min(content().length - mark, HEAD_CHARACTERS);
    return new String(content(), mark, length, decoding().charset());
  }

  /** The text, without a second copy of it in memory. */
  public Reader reader() {
    int mark = decoding().markBytes();
    return new InputStreamReader(
        new ByteArrayInputStream(content(), mark, content().length - mark), decoding().charset());
  }

  /** Gives each line that is not blank. */
  public void forEachLine(BiConsumer<String, SourceLine> lines) {
    int number = 0;
    try (BufferedReader text = new BufferedReader(reader())) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        number++;
        if (!line.isBlank()) {
          lines.accept(line, place(number));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public byte[] content() {
    if (content == null) {
      content = Compression.unpack(bytes, place(1));
    }
    return content;
  }

  private Decoding decoding() {
    if (decoding == null) {
      if (!isText()) {
        throw place(1)
            .error(
                "the file is a workbook or Parquet, which are read only as tables of places, satellites, crosslinks or a horizon. Give it as text.");
      }
      decoding = Decoding.of(content(), name, null);
    }
    return decoding;
  }
}
