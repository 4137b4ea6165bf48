// How a search went, and how the figures spread over the cases of a failure study.

function addSearch(parent, pick) {
  const run = designs.filter((design) => typeof design.generation === "number");
  if (!run.length) return;
  const section = addSection(parent, "search", "Progress of the search");
  const pair = section.append("div").attr("class", "pair");
  const generations = d3.sort(d3.group(run, (design) => design.generation), ([generation]) => generation);
  const across = { label: "Generation", isWhole: true };
  const acrossScale = () => scaleAround(generations.map(([generation]) => generation));

  const found = d3.cumsum(generations, ([, members]) => members.filter((design) => design.pareto).length);
  const [x, y] = [acrossScale(), scaleFromZero(found)];
  const svg = addChart(pair.append("div").attr("id", "front-found"), 260, x, across, y, { label: "Designs of the final front found so far", isWhole: true });
  addLine(svg, generations.map(([generation], k) => [generation, found[k]]), x, y, ORANGE, d3.curveStepAfter);

  for (const { column, maximize } of data.goals) {
    // A group's figure is stored for the front alone, which tells nothing of the way there.
    if (run.every((design) => design.pareto || design[column] === null)) continue;
    const known = run.filter((design) => design[column] !== null);
    const bestOf = (members) => (maximize ? d3.max : d3.min)(members.filter((design) => design.meets_requirements !== false), (design) => design[column]);
    const [x, y] = [acrossScale(), scaleAround(known.map((design) => design[column]))];
    const svg = addChart(pair.append("div"), 260, x, across, y, designQuantity(column));
    addDesignMarks(svg, known, (design) => [x(design.generation), y(design[column])], (design) => pick(design.design_id));
    const best = generations.map(([generation]) => [generation, bestOf(known.filter((design) => design.generation <= generation)) ?? null]);
    addLine(svg, best, x, y, INK, d3.curveStepAfter).attr("pointer-events", "none");
  }
  const last = d3.max(run.filter((design) => design.pareto), (design) => design.generation);
  addNote(section, "A black line is the best value so far among the designs that meet the requirements.",
    last !== undefined && "The front last changed in generation " + last + " of " + generations.at(-1)[0] + ".",
    "If it still grew near the end, more evaluations may find better designs.", data.notes.trade);
}

/** The constellation without the chosen failures that has a case's other parameters, if it was run. */
function intactOf(design) {
  const others = data.parameters.filter((column) => data.intact?.columns.includes(column));
  // The page may have rounded a design's values.
  const agree = (a, b) => a === b || (typeof a === "number" && Math.abs(a - b) <= 1e-5 * Math.abs(a));
  return data.intact && rowsOf(data.intact).find((intact) => others.every((column) => agree(intact[column], design[column])));
}

function describeCases({ drawn, all }) {
  if (drawn === all) return "The sweep has every case of failure.";
  return "The sweep has " + describe(drawn) + " of the " + (all < 1e15 ? describe(all) : "more than 1e15") + " cases of failure, and the others may be worse.";
}

function addSpread(parent, pick) {
  const section = addSection(parent, "spread", "Spread over " + countOf(data.rowCounts.summary, "case") + " of failure");
  const designOf = (id) => designs.find((design) => design.design_id === id);
  const spreads = data.spreads.map((spread) => ({
    ...spread, quantity: quantityOf("summary", spread.column), intact: intactOf(designOf(spread.worstDesign))?.[spread.column],
  }));
  const rows = spreads.map(({ quantity, intact, best, median, worst, worstDesign }) => ({
    figure: quantity.label, intact: intact === undefined ? "not run" : describe(intact, quantity),
    best: describe(best, quantity), median: describe(median, quantity), worst: describe(worst, quantity),
    id: worstDesign, case: describeParameters(designOf(worstDesign)),
  }));
  const headings = { figure: "Figure", ...(data.intact && { intact: "Intact" }), best: "Best", median: "Median", worst: "Worst", case: "Worst case" };
  addTable(section, Object.entries(headings).map(([column, label]) => ({ column, label })), rows, (row) => pick(row.id));
  addNote(section, data.intact && describeCases(data.failureCases),
    data.intact?.rows.length > 1 && "The intact constellation has the other parameters of the worst case.",
    "Click a row for that case's figures and pictures. The charts are of the figures that change most.");
  const pair = section.append("div").attr("class", "pair");
  const change = ({ best, worst }) => Math.abs(best - worst) / Math.max(best, worst);
  const mostChanged = d3.sort(spreads.filter((spread) => spread.bins.rows.length > 1), (spread) => -change(spread)).slice(0, 4);
  for (const { quantity, bins, median, worst, missing } of mostChanged) {
    const half = pair.append("div");
    const { svg, x, y } = addHistogram(half, rowsOf(bins), quantity, { label: "Cases", isWhole: true });
    Object.entries({ median, worst }).filter(([, value]) => value !== null)
      .forEach(([name, value], level) => addMarker(svg, x, y, value, name + " " + describe(value, quantity), level));
    addNote(half, missing > 0 && "No value in " + countOf(missing, "case") + ".");
  }
  return section;
}
