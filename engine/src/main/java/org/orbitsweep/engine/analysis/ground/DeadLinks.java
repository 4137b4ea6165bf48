package org.orbitsweep.engine.analysis.ground;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import org.orbitsweep.engine.analysis.Warnings;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.ground.rates.ContactData;
import org.orbitsweep.engine.link.Radio;
import org.orbitsweep.engine.link.Transmitter;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.Downlink;

/**
 * Finds the links that have contacts and never carry data. A link is here that of all satellites of
 * an entry with one active station, since any one satellite may have had only low passes.
 */
final class DeadLinks {
  private static final String LACKS_MARGIN =
      "some links never close, even in their most robust mode at their best moment: %s."
          + " Add more than that to eirp_dbw or g_over_t_db_k, or lower symbol_rate_mbaud or the availability.";

  private static final String OUTSIDE_BEAM =
      "some links never close, because the station never comes within the last angle of eirp_dbw: %s."
          + " Give the pattern out to the Earth's limb, or one number for a steered antenna.";

  private static final String UNDER_FIRST_STEP =
      "some links carry nothing, because the satellite never rises to a step of rate_mbit_s that has a rate: %s. Add a lower step.";

  private final Design design;

  /** For each downlink, its first satellite, and the best of its contacts. */
  private final Map<Downlink, BestContacts> byDownlink = new LinkedHashMap<>();

  /** By station. The data is NaN without a contact. */
  private static final class BestContacts {
    final int satellite;
    final double[] bits;
    final double[] marginDb;

    BestContacts(int satellite, int stations) {
      this.satellite = satellite;
      bits = new double[stations];
      marginDb = new double[stations];
      Arrays.fill(bits, Double.NaN);
      Arrays.fill(marginDb, Double.NEGATIVE_INFINITY);
    }

    void add(int station, double contactBits, double contactMarginDb) {
      bits[station] = bits[station] > contactBits ? bits[station] : contactBits;
      marginDb[station] = Math.max(marginDb[station], contactMarginDb);
    }
  }

  DeadLinks(Design design, Contacts contacts, ContactData data) {
    this.design = design;
    IntPredicate isPossible = contacts.isPossible(design.activeStations(), design.service());
    for (int satellite = 0, contact = 0; satellite < design.constellation().size(); satellite++) {
      int id = satellite;
      BestContacts best =
          byDownlink.computeIfAbsent(
              design.constellation().get(id).downlink(),
              unused -> new BestContacts(id, design.stationCount()));
      for (; contact < contacts.size() && contacts.satellite(contact) == satellite; contact++) {
        if (isPossible.test(contact)) {
          best.add(contacts.station(contact), data.bits(contact), data.bestMarginDb(contact));
        }
      }
    }
  }

  /** Takes the words that each warning starts with. */
  void warn(String opening, Warnings warnings) {
    byDownlink.forEach(
        (downlink, best) -> {
          String sender =
              downlink.entryName().isEmpty()
                  ? design.constellation().get(best.satellite).name()
                  : downlink.entryName();
          for (int station = 0; station < best.bits.length; station++) {
            if (best.bits[station] == 0
                && design.stations().receivers().get(station).bitsPerSecond() != 0) {
              String link = sender + " to " + design.stations().describe(station);
              warnOf(opening, link, downlink.transmitter(), best.marginDb[station], warnings);
            }
          }
        });
  }

  private static void warnOf(
      String opening, String link, Transmitter transmitter, double marginDb, Warnings warnings) {
    if (transmitter instanceof Transmitter.ByElevation) {
      warnings.name(opening + UNDER_FIRST_STEP, link);
    } else if (transmitter instanceof Radio && Double.isInfinite(marginDb)) {
      warnings.name(opening + OUTSIDE_BEAM, link);
    } else if (transmitter instanceof Radio && marginDb < 0) {
      warnings.name(
          opening + LACKS_MARGIN,
          String.format(Locale.ROOT, "%s lacks %.1f dB", link, Math.ceil(-10 * marginDb) / 10));
    }
  }
}
