package org.orbitsweep.jobs.scenario.files;

import java.nio.charset.Charset;
import java.util.Optional;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Selection;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The keys that name a file of satellites, sites or polygons. */
public final class FileKeys {
  public static final Key<String> FILE = Key.of("file", Types.TEXT);
  public static final Key<String> ENCODING = Key.of("encoding", Types.TEXT);
  public static final Layout LAYOUT = Layout.of(FILE, ENCODING);

  private FileKeys() {}

  public static InputFile open(Section entry, Inputs inputs) {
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
  public static Optional<Selection> selection(Section section) {
    return section.has(SelectKey.SELECT) ? Optional.of(SelectKey.read(section)) : Optional.empty();
  }
}
