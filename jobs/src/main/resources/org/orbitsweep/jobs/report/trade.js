// A sweep's trade space, with its Pareto front.

function standingOf(design) {
  return design.pareto ? "on the Pareto front" : design.meets_requirements === false ? "misses a requirement" : "other design";
}

const STANDINGS = new Map([
  ["misses a requirement", { symbol: d3.symbolCross, size: 36, fill: GREY }],
  ["other design", { symbol: d3.symbolCircle, size: 50, fill: BLUE }],
  ["on the Pareto front", { symbol: d3.symbolDiamond, size: 110, fill: ORANGE }],
]);

function drawStanding(paths, standing) {
  const look = (datum) => STANDINGS.get(standing(datum));
  return paths.attr("d", (datum) => d3.symbol(look(datum).symbol, look(datum).size)())
    .attr("fill", (datum) => look(datum).fill).attr("fill-opacity", 0.85).attr("stroke", "white").attr("stroke-width", 0.5);
}

/** Adds the section, and returns a function that rings a design. */
function addTrade(parent, designs, pick) {
  const section = addSection(parent, "trade", "Trade space");
  const numeric = data.summary.columns.filter((column) => designs.some((design) => typeof design[column] === "number"));
  const varying = numeric.slice(1).filter((column) => new Set(designs.map((design) => design[column])).size > 1);
  const goals = [...data.minimize, ...data.maximize].filter((goal) => numeric.includes(goal));
  const likely = goals.length > 1 ? goals : [...new Set([...varying.slice(0, 1), ...goals, ...varying.slice(1, 2)])];
  const axes = [likely[0] ?? "design_id", likely.at(-1) ?? "design_id"];
  ["Across", "Up"].forEach((caption, k) => addMenu(section, caption, numeric, labelOf, axes[k], (column) => {
    axes[k] = column;
    draw();
  }));
  const picture = section.append("div");
  const aims = [["Minimising ", data.minimize], ["Maximising ", data.maximize]].filter(([, columns]) => columns.length);
  addNote(section, ...aims.map(([verb, columns]) => verb + columns.map(labelOf).join(", ") + "."), "Click a design to see it below.", data.notes.trade);
  addTable(section, data.summary.columns, d3.sort(designs, (design) => !design.pareto), (design) => pick(design.design_id));
  let ringed;

  function draw() {
    const plotted = d3.sort(designs.filter((design) => axes.every((column) => design[column] !== null)), (design) => Boolean(design.pareto));
    const [x, y] = axes.map((column) => {
      const [low, high] = spanOf(plotted.map((design) => design[column]));
      return d3.scaleLinear([low - 0.04 * (high - low), high + 0.1 * (high - low)], []);
    });
    const svg = addChart(picture.text(""), WIDTH, 440, x, labelOf(axes[0]), y, labelOf(axes[1]));
    const place = (design) => "translate(" + [x(design[axes[0]]), y(design[axes[1]])] + ")";
    // With more goals, or other axes, the front is no line.
    if (goals.length === 2 && goals.every((goal) => axes.includes(goal))) {
      const front = d3.sort(plotted.filter((design) => design.pareto), (design) => design[axes[0]]);
      svg.append("path").attr("fill", "none").attr("stroke", ORANGE)
        .attr("d", d3.line((design) => x(design[axes[0]]), (design) => y(design[axes[1]]))(front));
    }
    drawStanding(svg.append("g").selectAll("path").data(plotted).join("path"), standingOf)
      .attr("class", (design) => (design.pareto ? "pickable front" : "pickable")).attr("transform", place)
      .on("click", (event, design) => pick(design.design_id))
      .append("title").text((design) => "Design " + design.design_id + ": " + axes.map((column) => labelOf(column) + " " + spell(design[column])).join(", "));
    svg.append("g").selectAll("circle").data(plotted.filter((design) => design.design_id === ringed)).join("circle")
      .attr("transform", place).attr("r", 12).attr("fill", "none").attr("stroke", "#111").attr("stroke-width", 1.5);
    const key = svg.append("g").selectAll("g").data(new Set(plotted.map(standingOf))).join("g")
      .attr("transform", (standing, k) => "translate(" + [WIDTH - 170 * (k + 1), 24] + ")");
    drawStanding(key.append("path"), (standing) => standing);
    key.append("text").attr("class", "halo").attr("x", 12).attr("y", 4).text((standing) => standing);
  }

  return (design) => {
    ringed = design;
    draw();
  };
}
