package org.orbitsweep.jobs.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.orbitsweep.jobs.input.text.InputFile;

/** Small files of every format, all invented. */
public final class Samples {
  public static final String SITES =
      """
      name,lat_deg,lon_deg,height_m
      Tromsø,69.66,18.94,1100.5
      São José,-23.21,-45.86,620
      """;

  public static final String ORBITS =
      """
      name,altitude_km,inclination_deg,raan_deg,eccentricity
      Tromsø,550.5,97.6,12.25,0.001
      B,1200,87.9,0,
      """;

  public static final String TLE =
      """
      Tromsø
      1 99001U 26900A   26090.75000000  .00000000  00000+0  20000-3 0  9999
      2 99001  51.6400 120.0000 0004000  80.0000 280.0000 15.50000000    14
      """;

  /** The set of {@link #TLE}, as CSV. */
  public static final String OMM =
      """
      OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,NORAD_CAT_ID,BSTAR,MEAN_ELEMENT_THEORY
      Tromsø,2026-03-31T18:00:00,15.5,.0004,51.64,120,80,280,99001,.2E-3,SGP4
      """;

  public static final String POINTS =
      """
      {"features": [
        {"type": "Feature", "properties": {"Name": "Tromsø", "bands": ["S", "X"]},
         "geometry": {"type": "Point", "coordinates": [18.94, 69.66, 1100.5]}},
        {"geometry": {"coordinates": [[-45.86, -23.21]], "type": "MultiPoint"},
         "properties": {"id": 7, "name": "São José", "elevation_m": 620}, "type": "Feature"}],
       "type": "FeatureCollection"}
      """;

  private static final String KVN_STATE = "2026-091T00:%02d:00 %.9f %.9f %.9f %.9f %.9f %.9f\n";

  private static final String XML_STATE =
      "<stateVector><EPOCH>2026-04-01T00:%02d:00Z</EPOCH><X units=\"km\">%.9f</X><Y>%.9f</Y><Z>%.9f</Z>"
          + "<X_DOT>%.9f</X_DOT><Y_DOT>%.9f</Y_DOT><Z_DOT>%.9f</Z_DOT></stateVector>\n";

  private Samples() {}

  public static InputFile file(String text) {
    return new InputFile("f", text.getBytes(StandardCharsets.UTF_8));
  }

  public static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  public static String ommKvn() {
    return "CCSDS_OMM_VERS = 2.0\nCOMMENT a = b\n"
        + omm("%s = %s\n").replace("51.64", "51.64 [deg]");
  }

  public static String ommXml() {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<ndm><omm>\n"
        + omm("<%1$s>%2$s</%1$s>\n")
        + "</omm></ndm>";
  }

  public static String ommJson() {
    return "[{" + omm("\"%s\": \"%s\",\n") + "\"DECAY_DATE\": null}]";
  }

  private static String omm(String format) {
    List<String[]> rows = OMM.lines().map(line -> line.split(",")).toList();
    return IntStream.range(0, rows.get(0).length)
        .mapToObj(k -> String.format(Locale.ROOT, format, rows.get(0)[k], rows.get(1)[k]))
        .collect(Collectors.joining());
  }

  /** A circle of 7000 km in the plane of x and y, in km and km/s, at some seconds. */
  public static double[] circle(double seconds) {
    double rate = Math.sqrt(398600.4418 / 7000) / 7000;
    double x = 7000 * Math.cos(rate * seconds);
    double y = 7000 * Math.sin(rate * seconds);
    return new double[] {x, y, 0, -rate * y, rate * x, 0};
  }

  /** A segment of the circle, a state a minute, on day 91 of 2026. */
  public static String oemSegment(int firstMinute, int lastMinute) {
    return "META_START\nOBJECT_NAME = RING\nCENTER_NAME = Earth\nREF_FRAME = GCRF\nTIME_SYSTEM = UTC\nMETA_STOP\n"
        + states(firstMinute, lastMinute, KVN_STATE);
  }

  public static String oemKvn() {
    return "CCSDS_OEM_VERS = 2.0\n"
        + oemSegment(0, 20)
        + "COVARIANCE_START\nEPOCH = 2026-091T00:00:00\n1.5\nCOVARIANCE_STOP\n";
  }

  public static String oemXml() {
    return "<oem><body><segment><metadata><OBJECT_NAME>RING</OBJECT_NAME><CENTER_NAME>EARTH</CENTER_NAME>\n"
        + "<REF_FRAME>GCRF</REF_FRAME><TIME_SYSTEM>UTC</TIME_SYSTEM></metadata><data>\n"
        + states(0, 20, XML_STATE)
        + "</data></segment></body></oem>";
  }

  /** The circle twice over, in GPS time. G02 is unknown at minute 10. */
  public static String sp3() {
    String header =
        """
        #cV2026  4  1  0  0  0.00000000      21 ORBIT ITRF  FIT TEST
        %c G  cc GPS ccc
        %c cc cc ccc ccc
        /* invented
        """;
    StringBuilder text = new StringBuilder(header);
    for (int minute = 0; minute <= 20; minute++) {
      double[] s = circle(60 * minute);
      int known = minute == 10 ? 0 : 1;
      text.append(
          String.format(
              Locale.ROOT,
              "*  2026  4  1  0 %2d  0.00000000\nPG01%14.6f%14.6f%14.6f\nVG01%14.6f%14.6f%14.6f\nP  2%14.6f%14.6f%14.6f\n",
              minute,
              s[0],
              s[1],
              s[2],
              s[3] * 1e4,
              s[4] * 1e4,
              s[5] * 1e4,
              s[0] * known,
              s[1] * known,
              0.0));
    }
    return text + "EOF\n";
  }

  private static String states(int firstMinute, int lastMinute, String template) {
    StringBuilder text = new StringBuilder();
    for (int minute = firstMinute; minute <= lastMinute; minute++) {
      double[] s = circle(60 * minute);
      text.append(String.format(Locale.ROOT, template, minute, s[0], s[1], s[2], s[3], s[4], s[5]));
    }
    return text.toString();
  }
}
