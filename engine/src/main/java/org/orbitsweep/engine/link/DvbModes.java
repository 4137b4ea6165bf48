package org.orbitsweep.engine.link;

import java.util.List;
import org.orbitsweep.engine.link.RateSteps.Step;

/**
 * The modulation and coding schemes (MODCODs) of ETSI EN 302 307: for each, the ideal Es/N0 in dB
 * at which it works, and the bits that a symbol carries.
 */
public final class DvbModes {
  /** Those of Part 1, DVB-S2. */
  public static final List<Step> S2 =
      List.of(
          new Step(-2.35, 0.490243), // QPSK 1/4
          new Step(-1.24, 0.656448), // QPSK 1/3
          new Step(-0.30, 0.789412), // QPSK 2/5
          new Step(1.00, 0.988858), // QPSK 1/2
          new Step(2.23, 1.188304), // QPSK 3/5
          new Step(3.10, 1.322253), // QPSK 2/3
          new Step(4.03, 1.487473), // QPSK 3/4
          new Step(4.68, 1.587196), // QPSK 4/5
          new Step(5.18, 1.654663), // QPSK 5/6
          new Step(6.20, 1.766451), // QPSK 8/9
          new Step(6.42, 1.788612), // QPSK 9/10
          new Step(5.50, 1.779991), // 8PSK 3/5
          new Step(6.62, 1.980636), // 8PSK 2/3
          new Step(7.91, 2.228124), // 8PSK 3/4
          new Step(9.35, 2.478562), // 8PSK 5/6
          new Step(10.69, 2.646012), // 8PSK 8/9
          new Step(10.98, 2.679207), // 8PSK 9/10
          new Step(8.97, 2.637201), // 16APSK 2/3
          new Step(10.21, 2.966728), // 16APSK 3/4
          new Step(11.03, 3.165623), // 16APSK 4/5
          new Step(11.61, 3.300184), // 16APSK 5/6
          new Step(12.89, 3.523143), // 16APSK 8/9
          new Step(13.13, 3.567342), // 16APSK 9/10
          new Step(12.73, 3.703295), // 32APSK 3/4
          new Step(13.64, 3.951571), // 32APSK 4/5
          new Step(14.28, 4.119540), // 32APSK 5/6
          new Step(15.69, 4.397854), // 32APSK 8/9
          new Step(16.05, 4.453027)); // 32APSK 9/10

  /** Those that Part 2, DVB-S2X, adds. */
  public static final List<Step> S2X =
      List.of(
          new Step(-2.03, 0.567805), // QPSK 13/45
          new Step(0.22, 0.889135), // QPSK 9/20
          new Step(1.45, 1.088581), // QPSK 11/20
          new Step(4.73, 1.647211), // 8APSK 5/9-L
          new Step(5.13, 1.713601), // 8APSK 26/45-L
          new Step(6.12, 1.896173), // 8PSK 23/36
          new Step(7.02, 2.062148), // 8PSK 25/36
          new Step(7.49, 2.145136), // 8PSK 13/18
          new Step(5.97, 1.972253), // 16APSK 1/2-L
          new Step(6.55, 2.104850), // 16APSK 8/15-L
          new Step(6.84, 2.193247), // 16APSK 5/9-L
          new Step(7.51, 2.281645), // 16APSK 26/45
          new Step(7.80, 2.370043), // 16APSK 3/5
          new Step(7.41, 2.370043), // 16APSK 3/5-L
          new Step(8.10, 2.458441), // 16APSK 28/45
          new Step(8.38, 2.524739), // 16APSK 23/36
          new Step(8.43, 2.635236), // 16APSK 2/3-L
          new Step(9.27, 2.745734), // 16APSK 25/36
          new Step(9.71, 2.856231), // 16APSK 13/18
          new Step(10.65, 3.077225), // 16APSK 7/9
          new Step(11.99, 3.386618), // 16APSK 77/90
          new Step(11.10, 3.289502), // 32APSK 2/3-L
          new Step(11.75, 3.510192), // 32APSK 32/45
          new Step(12.17, 3.620536), // 32APSK 11/15
          new Step(13.05, 3.841226), // 32APSK 7/9
          new Step(13.98, 4.206428), // 64APSK 32/45-L
          new Step(14.81, 4.338659), // 64APSK 11/15
          new Step(15.47, 4.603122), // 64APSK 7/9
          new Step(15.87, 4.735354), // 64APSK 4/5
          new Step(16.55, 4.933701), // 64APSK 5/6
          new Step(17.73, 5.163248), // 128APSK 3/4
          new Step(18.53, 5.355556), // 128APSK 7/9
          new Step(16.98, 5.065690), // 256APSK 29/45-L
          new Step(17.24, 5.241514), // 256APSK 2/3-L
          new Step(18.10, 5.417338), // 256APSK 31/45-L
          new Step(18.59, 5.593162), // 256APSK 32/45
          new Step(18.84, 5.768987), // 256APSK 11/15-L
          new Step(19.57, 5.900855)); // 256APSK 3/4

  private DvbModes() {}
}
