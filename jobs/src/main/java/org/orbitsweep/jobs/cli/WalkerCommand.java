package org.orbitsweep.jobs.cli;

import static java.lang.Math.toRadians;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.study.walker.CoverageGoal;
import org.orbitsweep.engine.study.walker.WalkerDesign;
import org.orbitsweep.engine.study.walker.WalkerSynthesis;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.spark.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "walker",
    description = "Finds the best Walker delta patterns for continuous coverage.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class WalkerCommand implements Runnable {
  private static final Range SIZE =
      new Range(
          1,
          WalkerSynthesis.MOST_SATELLITES,
          "Give a size in that range, or try larger patterns with a sweep.");
  private static final Range ALTITUDE = new Range(100, 400_000, "Give it in kilometres.");
  private static final Range PLANES =
      new Range(
          1,
          WalkerSynthesis.MOST_SATELLITES,
          "Give a count in that range, or leave the option out to allow any.");

  /**
   * Each plane is a launch, so a pattern with more planes than this is shown with an alternative.
   */
  private static final int FEW_PLANES = 12;

  @Spec private CommandSpec command;

  @Option(
      names = "--satellites",
      paramLabel = "N",
      description =
          "A size, or FROM:TO for a row each. At most " + WalkerSynthesis.MOST_SATELLITES + ".")
  private @Nullable String satellites;

  @Option(
      names = "--altitude-km",
      paramLabel = "KM",
      description = "In place of --satellites: finds the smallest size that covers from there.")
  private @Nullable String altitude;

  @Option(names = "--min-elevation-deg", paramLabel = "DEG", description = "The mask (0).")
  private String minElevation = "0";

  @Option(names = "--fold", paramLabel = "N", description = "How many must be in view (1).")
  private String fold = "1";

  @Option(names = "--south-deg", paramLabel = "DEG", description = "The band's south edge (-90).")
  private String south = "-90";

  @Option(names = "--north-deg", paramLabel = "DEG", description = "The band's north edge (90).")
  private String north = "90";

  @Option(
      names = "--min-separation-deg",
      paramLabel = "DEG",
      description = "No two satellites come closer (0.01). 0 allows patterns that collide.")
  private String minSeparation = "0.01";

  @Option(
      names = "--max-planes",
      paramLabel = "N",
      description =
          "Keeps to patterns of at most N planes. Without it, a pattern of more than "
              + FEW_PLANES
              + " is shown with the smallest that has no more.")
  private @Nullable String maxPlanes;

  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description = "Also writes the last row as a scenario, on the ellipsoid and under J2.")
  private @Nullable String scenario;

  @Mixin private FormatOption format;

  @Override
  public void run() {
    if ((satellites == null) == (altitude == null)) {
      throw new BadInput(
          "The search needs either --satellites or --altitude-km. Give one of them.");
    }
    CoverageGoal goal = goal();
    double mask = toRadians(NumberRange.one("--min-elevation-deg", minElevation, Range.of(0, 89)));
    int planes =
        maxPlanes == null
            ? WalkerSynthesis.MOST_SATELLITES
            : wholeNumber("--max-planes", maxPlanes, PLANES);
    WalkerScenarioFile file = scenario == null ? null : new WalkerScenarioFile(scenario);
    OptionalDouble height =
        altitude == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(1e3 * NumberRange.one("--altitude-km", altitude, ALTITUDE));
    List<WalkerDesign> designs =
        satellites == null
            ? List.of(smallest(goal, planes, WalkerDesign.footprint(height.orElseThrow(), mask)))
            : bestOfEach(goal, planes, satellites);
    WalkerTable.print(format, designs, mask);
    if (maxPlanes != null) {
      warnOfSizesThatCannotCover(designs, mask);
    }
    if (file != null) {
      file.write(designs.get(designs.size() - 1), goal, mask, height).ifPresent(this::warn);
    }
    if (maxPlanes == null) {
      for (WalkerDesign design : designs) {
        showAlternative(design, goal, mask, height);
      }
    }
  }

  /**
   * Where a design has many planes, shows the smallest with few that covers from the same altitude.
   * Programs read CSV and JSON as one row for each size, so there it goes to standard error.
   */
  private void showAlternative(
      WalkerDesign design, CoverageGoal goal, double mask, OptionalDouble height) {
    if (design.pattern().planes() <= FEW_PLANES || Double.isNaN(design.minAltitude(mask))) {
      return;
    }
    double footprint =
        height.isPresent()
            ? WalkerDesign.footprint(height.getAsDouble(), mask)
            : design.centralAngle();
    Optional<WalkerDesign> alternative =
        search(goal, FEW_PLANES, synthesis -> synthesis.smallestWithin(footprint));
    String answer =
        alternative
            .map(found -> "the smallest is " + WalkerTable.inWords(found, mask) + ".")
            .orElse(
                "no pattern of up to %s satellites covers from that altitude. Try a larger --max-planes."
                    .formatted(WalkerSynthesis.MOST_SATELLITES));
    PrintWriter out =
        format.isForReading() ? command.commandLine().getOut() : command.commandLine().getErr();
    out.println(
        "note: in place of %s, with at most %s planes, %s"
            .formatted(WalkerTable.notation(design.pattern()), FEW_PLANES, answer));
    out.flush();
  }

  /** The limit can leave a size only patterns that no altitude helps, as it leaves 13 one ring. */
  private void warnOfSizesThatCannotCover(List<WalkerDesign> designs, double mask) {
    List<Integer> sizes =
        designs.stream()
            .filter(design -> Double.isNaN(design.minAltitude(mask)))
            .map(design -> design.pattern().satellites())
            .toList();
    if (!sizes.isEmpty()) {
      warn(
          ("no pattern of %s satellites within --max-planes %s covers from any altitude."
                  + " Raise --max-planes, or ask for another size: the planes must divide it.")
              .formatted(listed(sizes), maxPlanes));
    }
  }

  private CoverageGoal goal() {
    double southDeg = NumberRange.one("--south-deg", south, Range.of(-90, 90));
    double northDeg = NumberRange.one("--north-deg", north, Range.of(-90, 90));
    if (southDeg > northDeg) {
      throw new BadInput(
          "--south-deg %s is north of --north-deg %s. Swap them, or write a southern latitude with a minus sign."
              .formatted(south, north));
    }
    return new CoverageGoal(
        toRadians(southDeg),
        toRadians(northDeg),
        wholeNumber("--fold", fold, Range.of(1, CoverageGoal.MOST_FOLD)),
        toRadians(NumberRange.one("--min-separation-deg", minSeparation, Range.of(0, 180))));
  }

  private List<WalkerDesign> bestOfEach(CoverageGoal goal, int planes, String sizes) {
    String[] ends = sizes.split(":", -1);
    int from = wholeNumber("--satellites", ends[0], SIZE);
    int to = wholeNumber("--satellites", ends[ends.length - 1], SIZE);
    if (ends.length > 2 || to < from) {
      throw new BadInput(
          "--satellites "
              + BadInput.quote(sizes)
              + " is not a range of sizes. Write it as FROM:TO, from low to high, like 5:15.");
    }
    if (from < goal.fold()) {
      throw new BadInput(
          "--satellites %s goes below --fold %s. Ask for at least that many satellites."
              .formatted(sizes, fold));
    }
    List<WalkerDesign> designs = search(goal, planes, synthesis -> synthesis.bestOfEach(from, to));
    String crowded =
        maxPlanes == null
            ? "no pattern of %s satellites keeps --min-separation-deg %s. Lower it, or ask for fewer."
            : "no pattern of %s satellites within --max-planes "
                + planes
                + " keeps --min-separation-deg %s. Lower it, raise --max-planes, or ask for fewer.";
    if (designs.isEmpty()) {
      throw new BadInput("The search found that " + crowded.formatted(sizes, minSeparation));
    }
    Set<Integer> missing = new TreeSet<>(IntStream.rangeClosed(from, to).boxed().toList());
    designs.forEach(design -> missing.remove(design.pattern().satellites()));
    if (!missing.isEmpty()) {
      warn(crowded.formatted(listed(missing), minSeparation));
    }
    return designs;
  }

  private WalkerDesign smallest(CoverageGoal goal, int planes, double footprint) {
    return search(goal, planes, synthesis -> synthesis.smallestWithin(footprint))
        .orElseThrow(
            () ->
                new BadInput(
                    ("No pattern within the limit of %s satellites%s covers from --altitude-km %s."
                            + " Raise %s, narrow the band, or lower --min-elevation-deg, --fold"
                            + " or --min-separation-deg.")
                        .formatted(
                            WalkerSynthesis.MOST_SATELLITES,
                            maxPlanes == null ? "" : " and --max-planes " + maxPlanes,
                            altitude,
                            maxPlanes == null ? "it" : "--max-planes or the altitude")));
  }

  private <T> T search(CoverageGoal goal, int planes, Function<WalkerSynthesis, T> question) {
    WalkerSynthesis synthesis = new WalkerSynthesis(goal, planes);
    ProgressBar bar =
        new ProgressBar(
            command.commandLine().getErr(),
            Terminal.isInteractive(),
            () -> new Run.Status(synthesis.shareDone(), "", false));
    try (bar) {
      return question.apply(synthesis);
    }
  }

  private void warn(String message) {
    command.commandLine().getErr().println("warning: " + message);
  }

  private static String listed(Collection<Integer> sizes) {
    return sizes.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  private static int wholeNumber(String option, String text, Range range) {
    double value = NumberRange.one(option, text, range);
    if (value != Math.rint(value)) {
      throw new BadInput(option + " " + text + " is not a whole number. Round it.");
    }
    return (int) value;
  }
}
