// A study's trade space, with its Pareto front.

const designs = rowsOf(data.summary);
const isSearch = data.summary.columns.includes("generation");
/** Whether tables other than the summary have rows for the front alone. */
const writesFrontAlone = isSearch || data.frontOnly;
const isPruned = (design) => data.frontOnly && design.pruned;
const RANK = "(rank)";

/** In the order of drawing, so that the last lie on top. */
const STANDINGS = [
  { name: "pruned", text: "pruned", symbol: d3.symbolCircle, size: 14, fill: GREY, stroke: "none" },
  { name: "missing", text: "misses a requirement", symbol: d3.symbolCircle, size: 36, fill: "white", stroke: GREY },
  { name: "other", text: data.goals.length ? "beaten by another" : "design", symbol: d3.symbolCircle, size: 44, fill: BLUE, stroke: "none" },
  { name: "failed", text: "failed confirmation", symbol: d3.symbolTimes, size: 110, fill: "none", stroke: "#b2182b" },
  { name: "front", text: "on the Pareto front", symbol: d3.symbolDiamond, size: 100, fill: ORANGE, stroke: "none" },
  { name: "confirmed", text: "confirmed", symbol: d3.symbolSquare, size: 70, fill: GREEN, stroke: "none" },
  { name: "front confirmed", text: "on the Pareto front, and confirmed", symbol: d3.symbolStar, size: 130, fill: GREEN, stroke: "none" },
];

function standingOf(design) {
  const [pruned, missing, other, failed, front, confirmed, confirmedFront] = STANDINGS;
  if (isPruned(design)) return pruned;
  if (design.confirmed === false) return failed;
  if (design.confirmed) return design.pareto ? confirmedFront : confirmed;
  return design.pareto ? front : design.meets_requirements === false ? missing : other;
}

function designQuantity(column) {
  if (column === RANK) return { column, label: "Rank by the other axis", isWhole: true };
  const quantity = quantityOf("summary", column);
  return { isWhole: !quantity.unit && designs.every((design) => Number.isInteger(design[column] ?? 0)), ...quantity };
}

function describeParameters(design) {
  return data.parameters.map((column) => column + " " + describe(design[column])).join(", ");
}

/** Draws designs as their standings' symbols, and returns them. */
function addDesignMarks(svg, shown, placeOf, pick) {
  const marks = svg.append("g").selectAll("path").data(d3.sort(shown, (design) => STANDINGS.indexOf(standingOf(design)))).join("path")
    .attr("d", (design) => d3.symbol(standingOf(design).symbol, standingOf(design).size)())
    .attr("fill", (design) => standingOf(design).fill).attr("stroke", (design) => standingOf(design).stroke)
    .attr("stroke-width", (design) => (design.confirmed === false ? 2.5 : 1.2))
    .attr("fill-opacity", (design) => (design.pareto || shown.length < 200 ? 1 : 0.45))
    .attr("class", (design) => "pickable " + standingOf(design).name).attr("transform", (design) => "translate(" + placeOf(design) + ")")
    .on("click", (event, design) => pick(design));
  marks.append("title").text((design) => "Design " + design.design_id + ": " + describeParameters(design));
  return marks;
}

/** The goals come first. A lone goal goes up, against what is required, or else against what was varied. */
function openingAxes(numeric) {
  const varies = (column) => numeric.includes(column) && new Set(designs.map((design) => design[column])).size > 1;
  const goals = data.goals.map((goal) => goal.column).filter((column) => numeric.includes(column));
  if (goals.length > 1) return [goals[0], goals.at(-1)];
  const required = data.requirements.map((need) => need.column);
  const up = goals[0] ?? [...required, ...data.topics.flatMap((topic) => topic.figures)].find(varies) ?? numeric.at(-1);
  return [[...required, ...data.parameters].find((column) => column !== up && varies(column)) ?? RANK, up];
}

/** The designs that have both values, each with them as `across` and `up`. */
function plottedOn([across, up]) {
  const known = designs.filter((design) => [across, up].every((column) => column === RANK || design[column] !== null));
  const wantsMore = data.goals.find((goal) => goal.column === up)?.maximize ?? designQuantity(up).better === "HIGHER";
  return (across === RANK ? d3.sort(known, (design) => (wantsMore ? -design[up] : design[up])) : known)
    .map((design, k) => ({ ...design, across: across === RANK ? k + 1 : design[across], up: design[up] }));
}

function addRequirements(svg, axes, scales) {
  for (const need of data.requirements) {
    const axis = axes.indexOf(need.column);
    const isWithin = (limit) => limit !== null && limit >= scales[axis].domain()[0] && limit <= scales[axis].domain()[1];
    for (const limit of axis < 0 ? [] : [need.min, need.max].filter(isWithin)) {
      const ends = scales[1 - axis].range().map((end) => (axis ? [end, scales[1](limit)] : [scales[0](limit), end]));
      svg.append("path").attr("class", "limit").attr("d", d3.line()(ends)).attr("stroke", INK).attr("stroke-dasharray", "4 4");
    }
  }
}

/** Adds the section, and returns a function that rings a design. */
function addTrade(parent, pick) {
  const section = addSection(parent, "trade", "Trade space");
  const numeric = data.summary.columns.slice(1).filter((column) => designs.some((design) => typeof design[column] === "number"));
  const axes = openingAxes(numeric);
  [["Across", [RANK, ...numeric]], ["Up", numeric]].forEach(([caption, columns], k) =>
    addMenu(section, caption, columns, (column) => designQuantity(column).label, axes[k], (column) => {
      axes[k] = column;
      draw();
    }));
  const picture = section.append("div");
  addDesignTable(section, pick);
  let ringed;

  function draw() {
    const plotted = plottedOn(axes);
    const [x, y] = ["across", "up"].map((side) => scaleAround(plotted.map((design) => design[side])));
    const svg = addChart(picture.text(""), 420, x, designQuantity(axes[0]), y, designQuantity(axes[1]));
    addRequirements(svg, axes, [x, y]);
    // With more goals, or other axes, the front is no line.
    if (data.goals.length === 2 && data.goals.every((goal) => axes.includes(goal.column))) {
      const front = d3.sort(plotted.filter((design) => design.pareto), (design) => design.across);
      addLine(svg, front.map((design) => [design.across, design.up]), x, y, ORANGE).attr("stroke-width", 1);
    }
    const placeOf = (design) => [x(design.across), y(design.up)];
    const spotOf = (design) => String(placeOf(design).map((at) => Math.round(at / 3)));
    const stacks = d3.group(d3.sort(plotted, (design) => -STANDINGS.indexOf(standingOf(design))), spotOf);
    addDesignMarks(svg, plotted, placeOf, (design) => {
      const stack = stacks.get(spotOf(design));
      pick(stack[(stack.findIndex((other) => other.design_id === ringed) + 1) % stack.length].design_id);
    });
    // In a crowd the counts would hide the marks, so only the designs that matter get one, and none covers another.
    const overlaps = [...stacks.values()].filter((stack) => stack.length > 1);
    const collide = ([a], [b]) => Math.abs(x(a.across) - x(b.across)) < 22 && Math.abs(y(a.up) - y(b.up)) < 11;
    const counted = [];
    for (const stack of overlaps.filter(([top]) => overlaps.length <= 25 || top.pareto || typeof top.confirmed === "boolean")) {
      if (!counted.some((other) => collide(stack, other))) counted.push(stack);
    }
    svg.append("g").selectAll("text").data(counted).join("text").attr("class", "halo overlap").text((stack) => "×" + stack.length)
      .attr("x", ([top]) => Math.min(x.range()[1] - 6, x(top.across) + 9)).attr("y", ([top]) => y(top.up) - 9);
    const chosen = plotted.find((design) => design.design_id === ringed);
    if (chosen) svg.append("circle").attr("transform", "translate(" + placeOf(chosen) + ")").attr("r", 12).attr("fill", "none").attr("stroke", INK);
    addLegend(picture, STANDINGS.filter((standing) => plotted.some((design) => standingOf(design) === standing)));
    const sharing = chosen ? stacks.get(spotOf(chosen)).filter((design) => design !== chosen) : [];
    picture.append("p").attr("class", "readout").text(chosen && "Ringed: design " + ringed + ", with " + describeParameters(chosen) + "." +
      (sharing.length ? " At the same spot: " + shorten(sharing.map((design) => design.design_id).join(", "), 80) + "." : ""));
    const impossible = designs.filter((design) => design.error).length;
    const unplotted = designs.length - plotted.length - impossible;
    addNote(picture, "Click a design for its figures and pictures.", overlaps.length && "×2 marks two designs at one spot: click again for the next.",
      !svg.select(".limit").empty() && "A dashed line is a requirement.", impossible && countOf(impossible, "design") + " cannot exist.",
      unplotted > 0 && "Not drawn, for lack of a value: " + countOf(unplotted, "design") + ".",
      unplotted > 0 && isSearch && "A search stores the figures of groups for its front alone.",
      data.frontOnly && "A pruned design was proved to be off the front, and has no figure but its count of satellites.", data.notes.trade);
  }

  return (design) => {
    ringed = design;
    draw();
  };
}

/** Lists the designs, the best first. */
function addDesignTable(parent, pick) {
  const judged = [...data.goals, ...data.requirements].map((each) => each.column);
  const columns = [...new Set([...data.parameters, ...judged, ...data.topics.flatMap((topic) => topic.figures)])];
  const [goal] = data.goals;
  const rows = d3.sort(designs, (design) => !design.pareto, isPruned, (design) => [design.meets_requirements, design.confirmed].includes(false) || Boolean(design.error),
    (design) => (goal ? (goal.maximize ? -1 : 1) * (design[goal.column] ?? NaN) : design.design_id !== data.pictured[0]))
    .map((design) => ({ ...design, "(standing)": design.error ? "cannot exist" : standingOf(design).text }));
  const standing = judged.length || designs.some((design) => design.error) ? [{ column: "(standing)", label: "Standing" }] : [];
  addTable(parent, [{ column: "design_id", label: "Design" }, ...standing, ...columns.map((column) => quantityOf("summary", column))],
    rows, (design) => pick(design.design_id));
}
