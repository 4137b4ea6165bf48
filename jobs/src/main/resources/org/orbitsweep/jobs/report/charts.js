// Kinds of chart that several sections use.

/** The range of some values, widened if they are all the same. */
function spanOf(values) {
  const [low = 0, high = 1] = d3.extent(values);
  return low < high ? [low, high] : low === 0 ? [0, 1] : d3.extent([0, low]);
}

/** A scale for some values, with a margin on either side. */
function scaleAround(values, margin = 0.05) {
  const [low, high] = spanOf(values);
  return d3.scaleLinear([low - margin * (high - low), high + margin * (high - low)], []);
}

function scaleFromZero(values) {
  return d3.scaleLinear([0, 1.04 * d3.max(values) || 1], []);
}

function addGridlines(svg, axis, shift, length) {
  svg.append("g").attr("class", "gridline").attr("transform", "translate(" + shift + ")")
    .call(axis.tickSize(-length).tickPadding(6)).select(".domain").remove();
}

/** Adds a picture with an axis for each of two quantities, and sets the ranges of their scales. */
function addChart(parent, height, x, across, y, up) {
  const width = widthOf(parent);
  const svg = addPicture(parent, width, height, up.label + " against " + across.label);
  const [left, right, top, bottom] = [52, width - 14, 26, height - 42];
  const [xAxis, xCaption] = axisOf(d3.axisBottom, x.range([left, right]), across, Math.max(3, width / 100));
  const [yAxis, yCaption] = axisOf(d3.axisLeft, y.range([bottom, top]), up, height / 60);
  addGridlines(svg, xAxis, [0, bottom], bottom - top);
  addGridlines(svg, yAxis, [left, 0], right - left);
  svg.append("text").attr("class", "across").attr("x", (left + right) / 2).attr("y", height - 6).attr("text-anchor", "middle").text(xCaption);
  svg.append("text").attr("class", "up").attr("y", 12).text(yCaption);
  return svg;
}

/** Draws pairs of values as a line, which breaks where the second is null. */
function addLine(svg, points, x, y, colour, curve = d3.curveLinear) {
  const line = d3.line((point) => x(point[0]), (point) => y(point[1])).defined((point) => point[1] !== null).curve(curve);
  return svg.append("path").attr("class", "line").attr("d", line(points))
    .attr("fill", "none").attr("stroke", colour).attr("stroke-width", 2).attr("stroke-linecap", "round");
}

/** Marks a value of the horizontal axis. Marks on different levels keep their texts apart. */
function addMarker(svg, x, y, value, text, level) {
  const [bottom, top] = y.range();
  // A percentile is known only within a tolerance, so it may lie just outside the values.
  const at = x.copy().clamp(true)(value);
  const side = at > d3.mean(x.range()) ? -1 : 1;
  svg.insert("line", ".halo").attr("x1", at).attr("x2", at).attr("y1", bottom).attr("y2", top + 16 * level)
    .attr("stroke", ORANGE).attr("stroke-width", 1.5);
  svg.append("text").attr("class", "halo").attr("x", at + 5 * side).attr("y", top + 12 + 16 * level)
    .attr("text-anchor", side < 0 ? "end" : "start").text(text);
}

/** Adds a chart of bins, each with `from`, `to` and `weight`. */
function addHistogram(parent, bins, across, up, byRatio) {
  const x = byRatio ? d3.scaleLog([bins[0].from, bins.at(-1).to], []) : scaleAround([bins[0].from, bins.at(-1).to], 0.02);
  const y = d3.scaleLinear([0, 1.3 * d3.max(bins, (bin) => bin.weight)], []);
  const svg = addChart(parent, 260, x, across, y, up).attr("data-figure", across.column);
  const sums = d3.cumsum(bins, (bin) => bin.weight);
  svg.append("g").selectAll("rect").data(bins).join("rect").attr("fill", BLUE)
    .attr("x", (bin) => x(bin.from)).attr("width", (bin) => Math.max(1, x(bin.to) - x(bin.from) - 1))
    .attr("y", (bin) => y(bin.weight)).attr("height", (bin) => y(0) - y(bin.weight))
    .append("title").text((bin, k) => describe(bin.weight) + " from " + describe(bin.from, across) + " to " + describe(bin.to, across) +
      ". " + describeShare(sums[k] / sums.at(-1)) + " of all lie in this bar or below it.");
  return { svg, x, y };
}

/** Adds a bar for each {name, value}. One with a `range` is a line over that, with a dot at its mean. */
function addBars(parent, bars, quantity) {
  const [width, rowHeight] = [widthOf(parent), 24];
  const left = roomForNames(bars, 0.42 * width);
  const bottom = rowHeight * bars.length;
  const reach = (bar) => bar.range?.[1] ?? bar.value ?? 0;
  const textOf = (bar) => (bar.range ? "mean " : "") + describe(bar.value, quantity);
  const x = scaleFromZero(bars.map(reach)).range([left, width - 12 - d3.max(bars, (bar) => ruler.measureText(textOf(bar)).width)]);
  const svg = addPicture(parent, width, bottom + 42, quantity.label).attr("class", "bars");
  const [axis, caption] = axisOf(d3.axisBottom, x, quantity, Math.max(2, (width - left) / 110));
  addGridlines(svg, axis, [0, bottom], bottom);
  svg.append("text").attr("x", width / 2).attr("y", bottom + 36).attr("text-anchor", "middle").text(caption);
  const rows = svg.append("g").selectAll("g").data(bars).join("g").attr("class", "bar")
    .attr("transform", (bar, k) => "translate(0," + (k + 0.5) * rowHeight + ")");
  rows.append("title").text((bar) => bar.name);
  rows.append("text").attr("class", "name").attr("x", left - 8).attr("y", 4).attr("text-anchor", "end")
    .text((bar) => fitName(bar.name, left));
  rows.append("rect").attr("x", (bar) => x(bar.range?.[0] ?? 0)).attr("width", (bar) => x(reach(bar)) - x(bar.range?.[0] ?? 0))
    .attr("y", (bar) => (bar.range ? -2 : -8)).attr("height", (bar) => (bar.range ? 4 : 16)).attr("fill", (bar) => bar.fill ?? BLUE);
  rows.filter((bar) => bar.range).append("circle").attr("cx", (bar) => x(bar.value)).attr("r", 5).attr("fill", ORANGE);
  rows.append("text").attr("class", "halo value").attr("x", (bar) => x(reach(bar)) + 8).attr("y", 4).text(textOf);
}

/** Adds a menu of a table's figures, and bars of the chosen one for the rows that fare worst in it, or that have the most of it. */
function addRanking(parent, table, rows, nameOf, first, isMostFirst = false) {
  const mostBars = 20;
  const columns = data[table].columns.filter((column) => data.declared[table][column] && rows.some((row) => row[column] !== null));
  const opening = first.find((column) => columns.includes(column)) ?? columns[0];
  addMenu(parent, "Figure", columns, (column) => quantityOf(table, column).label, opening, show);
  const picture = parent.append("div");

  function show(column) {
    const quantity = quantityOf(table, column);
    const sign = quantity.better === "HIGHER" ? 1 : -1;
    const rankOf = isMostFirst ? (value) => -(value ?? -Infinity) : (value) => (value === null ? -Infinity : sign * value);
    const ranked = d3.sort(rows, (row) => rankOf(row[column]));
    addBars(picture.text(""), ranked.slice(0, mostBars).map((row) => ({ name: nameOf(row), value: row[column] })), quantity);
    addNote(picture, quantity.meaning, rows.length > mostBars && "Shows the " + (isMostFirst ? "top " : "worst ") + mostBars + " of " + describe(rows.length) + ".", data.notes[table]);
  }
  show(opening);
}
