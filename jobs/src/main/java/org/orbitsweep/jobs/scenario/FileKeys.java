package org.orbitsweep.jobs.scenario;

import java.nio.charset.Charset;
import java.util.Optional;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Selection;

/** The keys that name a file of satellites, sites or polygons. */
final class FileKeys {
  static final Key<String> FILE = Key.of("file", Types.TEXT);
  static final Key<String> ENCODING = Key.of("encoding", Types.TEXT);
  static final Layout LAYOUT = Layout.of(FILE, ENCODING);

  private FileKeys() {}

  static InputFile open(Section entry, Inputs inputs) {
    InputFile file = inputs.open(entry, FILE);
    return entry.has(ENCODING) ? file.withEncoding(charset(entry)) : file;
  }

  private static Charset charset(Section entry) {
    try {
      return Charset.forName(entry.get(ENCODING));
    } catch (IllegalArgumentException e) {
      throw entry.error(ENCODING, "is not known. Give a name such as windows-1251, KOI8-R or GBK.");
    }
  }

  /** The terms of the section's {@code select}, if it has one. */
  static Optional<Selection> selection(Section section) {
    return section.has(SelectKey.SELECT) ? Optional.of(SelectKey.read(section)) : Optional.empty();
  }
}
