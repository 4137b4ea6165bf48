// An ensemble's passes, each weighted by the real passes a day that it stands for.

function addEnsemble(parent, design, summary) {
  if (!data.ensemble_bands) return;
  const section = addSection(parent, "ensemble", "Passes of the ensemble");
  const pair = section.append("div").attr("class", "pair");
  for (const { column, byRatio, bins, percentiles } of data.distributions?.[design] ?? []) {
    if (!bins.rows.length) continue;
    const quantity = quantityOf("ensemble_passes", column);
    const { svg, x, y } = addHistogram(pair.append("div"), rowsOf(bins), quantity, { label: "Passes a day" }, byRatio);
    Object.entries(percentiles).filter(([, figure]) => summary[figure] >= x.domain()[0]).forEach(([percent, figure], level) =>
      addMarker(svg, x, y, summary[figure], percent + "% under " + describe(summary[figure], quantity), level));
  }
  addNote(section, data.distributions
    ? "The bars of each chart add up to the passes a day of one satellite over a station placed at random in the territory."
    : "Add ensemble_passes to the outputs for the distributions of duration, peak elevation and antenna rates.");
  section.append("h3").text("By band of latitude");
  const figures = data.topics.flatMap((topic) => topic.figures).map((column) => quantityOf("ensemble_bands", column));
  addTable(section, [{ column: "south_deg", label: "South (deg)" }, { column: "north_deg", label: "North (deg)" }, ...figures],
    rowsOfDesign(data.ensemble_bands, design));
  addNote(section, data.notes.ensemble_bands);
}
