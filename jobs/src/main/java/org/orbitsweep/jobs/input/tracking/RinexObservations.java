package org.orbitsweep.jobs.input.tracking;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.orbitsweep.engine.geodesy.gnss.PseudorangeEpoch;
import org.orbitsweep.jobs.input.text.InputFile;

/**
 * The GPS and GLONASS code ranges of a RINEX 2 or 3 observation file. Other systems are skipped,
 * and so are events, but for their changes to the list of observation types.
 *
 * @param marker the name of the antenna's point, if the header has one
 */
public record RinexObservations(Optional<String> marker, List<PseudorangeEpoch> epochs) {

  /** Reads a file. A last epoch that is cut short is left out, with a warning. */
  public static RinexObservations read(InputFile file, Consumer<String> warnings) {
    RinexText rinex = RinexText.of(file, Hatanaka.expand(file));
    if (rinex.type() != 'O') {
      throw rinex.isNot(
          "observations", "Name the observation file first, and the navigation files after it.");
    }
    return new RinexObservations(
        rinex.labelled("MARKER NAME").stream()
            .map(line -> line.field(0, 60))
            .filter(name -> !name.isEmpty())
            .findFirst(),
        new RinexEpochs(rinex).read(warnings));
  }
}
