// An ensemble's passes, each weighted by the real passes a day that it stands for.

function addDistribution(parent, figure, bins) {
  const total = d3.sum(bins, (bin) => bin.passes_per_day);
  const byRatio = figure.includes("_rate_");
  const x = (byRatio ? d3.scaleLog : d3.scaleLinear)().domain([bins[0].from, bins.at(-1).to]);
  const y = d3.scaleLinear([0, d3.max(bins, (bin) => bin.passes_per_day)], []).nice();
  const svg = addChart(parent, 550, 280, x, labelOf(figure), y, "passes a day").attr("data-figure", figure);
  const sums = d3.cumsum(bins, (bin) => bin.passes_per_day / total);
  svg.append("g").selectAll("rect").data(bins).join("rect").attr("fill", BLUE)
    .attr("x", (bin) => x(bin.from)).attr("width", (bin) => Math.max(0.5, x(bin.to) - x(bin.from) - 1))
    .attr("y", (bin) => y(bin.passes_per_day)).attr("height", (bin) => y(0) - y(bin.passes_per_day))
    .append("title").text((bin, k) => spell(bin.passes_per_day) + " passes a day from " + spell(bin.from) + " to " + spell(bin.to) +
      ". " + d3.format(".1%")(sums[k]) + " of all passes lie in this bar or below it.");
  return { svg, x, y };
}

function addEnsemble(parent, design, summary) {
  if (!data.bands) return;
  const section = addSection(parent, "ensemble", "Passes of the ensemble");
  const pair = section.append("div").attr("class", "pair");
  for (const [figure, sheet] of Object.entries(data.distributions?.[design] ?? {})) {
    if (!sheet.rows.length) continue;
    const { svg, x, y } = addDistribution(pair.append("div"), figure, rowsOf(sheet));
    ["p50", "p95"].forEach((percentile, k) => {
      const value = summary[percentile + "_" + figure.replace("max_", "")];
      if (!(value >= x.domain()[0])) return;
      const side = x(value) > 400 ? -1 : 1;
      svg.append("line").attr("x1", x(value)).attr("x2", x(value)).attr("y1", y(0)).attr("y2", 12 + 16 * k).attr("stroke", ORANGE).attr("stroke-width", 1.5);
      svg.append("text").attr("class", "halo").attr("x", x(value) + 5 * side).attr("y", 24 + 16 * k)
        .attr("text-anchor", side < 0 ? "end" : "start").text(percentile.slice(1) + "% under " + d3.format(".3~r")(value));
    });
  }
  addNote(section, data.distributions
    ? "The bars of each chart add up to the passes a day of one satellite over a station placed at random in the territory."
    : "Add ensemble_passes to the outputs for the distributions of duration, peak elevation and antenna rates.");
  section.append("h3").text("By band of latitude");
  addTable(section, data.bands.columns.slice(1), rowsOfDesign(data.bands, design));
  addNote(section, data.notes.bands);
}
