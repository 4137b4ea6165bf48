// What every picture is made of. Text enters the page through d3's text() alone, never as markup.

const data = JSON.parse(document.getElementById("data").textContent);
const BLUE = "#0072b2";
const ORANGE = "#d55e00";
const GREY = "#9aa5b1";
const WIDTH = 1120;
const UNITS = [
  ["_deg_s2", "°/s²"], ["_deg_s", "°/s"], ["_km_s", "km/s"], ["_deg", "°"],
  ["_km", "km"], ["_s", "s"], ["_m", "m"], ["_time", "UTC"],
];

function rowsOf(sheet) {
  return (sheet?.rows ?? []).map((row) => Object.fromEntries(sheet.columns.map((key, k) => [key, row[k]])));
}

function rowsOfDesign(sheet, design) {
  return rowsOf(sheet).filter((row) => row.design_id === design);
}

/** A column's name in words, with the unit that its ending gives. */
function labelOf(column) {
  const stem = column.replace(/^(coverage|dop)\./, "");
  const [ending, unit] = UNITS.find(([suffix]) => stem.endsWith(suffix)) ?? ["", ""];
  const words = stem.slice(0, stem.length - ending.length).replace(/[_.]/g, " ");
  return words.replace(/\b.dop\b/, (dop) => dop.toUpperCase()) + (unit ? " (" + unit + ")" : "");
}

function spell(value) {
  if (value === null || value === undefined) return "–";
  if (value instanceof Date) return d3.utcFormat("%Y-%m-%d %H:%M:%S")(value);
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value !== "number") return value;
  return d3.format(Number.isInteger(value) ? ",d" : ",.6~r")(value);
}

function shorten(text, longest) {
  return text.length > longest ? text.slice(0, longest - 1) + "…" : text;
}

function addNote(parent, ...sentences) {
  return parent.append("p").attr("class", "note").text(sentences.filter(Boolean).join(" "));
}

function addSection(parent, id, heading) {
  const section = parent.append("section").attr("id", id);
  section.append("h2").text(heading);
  return section;
}

/** Adds a menu, and returns it. `chosen` gets the item at each change. */
function addMenu(parent, caption, items, spellItem, first, chosen) {
  const menu = parent.append("label").text(caption).append("select").attr("name", caption);
  menu.selectAll("option").data(items).join("option").attr("value", (item) => item).text(spellItem);
  return menu.property("value", first).on("change", () => chosen(items[menu.property("selectedIndex")]));
}

/** Adds a table that sorts by any column, and shows the first rows in that order. */
function addTable(parent, columns, rows, picked) {
  const mostShown = 300;
  const table = parent.append("div").attr("class", "scroll").append("table");
  const isText = (column) => rows.some((row) => typeof row[column] === "string");
  const texts = new Set(columns.filter(isText));
  const heads = table.append("thead").append("tr").selectAll("th").data(columns).join("th")
    .classed("text", (column) => texts.has(column));
  const body = table.append("tbody");
  const fill = (sorted) => body.selectAll("tr").data(sorted.slice(0, mostShown)).join("tr")
    .classed("pickable", Boolean(picked)).on("click", (event, row) => picked?.(row))
    .selectAll("td").data((row) => columns.map((column) => [column, row[column]])).join("td")
    .attr("data-column", ([column]) => column).classed("text", ([column]) => texts.has(column))
    .text(([, value]) => spell(value));
  heads.append("button").text(labelOf).on("click", function (event, column) {
    const order = this.parentNode.getAttribute("aria-sort") === "ascending" ? "descending" : "ascending";
    heads.attr("aria-sort", (other) => (other === column ? order : null));
    fill(d3.sort(rows, (a, b) => (a[column] === null) - (b[column] === null) || d3[order](a[column], b[column])));
  });
  fill(rows);
  if (rows.length > mostShown) {
    addNote(parent, "Lists", mostShown, "of", spell(rows.length), "rows. Sort to bring others to the top.");
  }
}

function addPicture(parent, width, height, description) {
  return parent.append("svg").attr("viewBox", [0, 0, width, height]).attr("role", "img").attr("aria-label", description);
}

/** Adds a picture with two labelled axes, and sets the ranges of their scales. */
function addChart(parent, width, height, x, xLabel, y, yLabel) {
  const svg = addPicture(parent, width, height, yLabel + " against " + xLabel);
  const [left, right, top, bottom] = [70, width - 20, 12, height - 42];
  x.range([left, right]);
  y.range([bottom, top]);
  const addAxis = (axis, shift, length) => {
    const group = svg.append("g").attr("class", "gridline").attr("transform", "translate(" + shift + ")");
    group.call(axis.tickSize(-length).tickPadding(6)).select(".domain").remove();
  };
  addAxis(d3.axisBottom(x).ticks(width / 90, x.base ? "~g" : undefined), [0, bottom], bottom - top);
  addAxis(d3.axisLeft(y).ticks(height / 60), [left, 0], right - left);
  svg.append("text").attr("x", (left + right) / 2).attr("y", height - 6).attr("text-anchor", "middle").text(xLabel);
  svg.append("text").attr("transform", "rotate(-90)").attr("x", -(top + bottom) / 2).attr("y", 12)
    .attr("text-anchor", "middle").text(yLabel);
  return svg;
}

/** The range of some values, widened if they are all the same. */
function spanOf(values) {
  const [low = 0, high = 1] = d3.extent(values);
  return low < high ? [low, high] : low === 0 ? [0, 1] : d3.extent([0, low]);
}

/** Adds the key to a colour scale, and to other colours as pairs of a colour and its meaning. */
function addKey(parent, colour, caption, others = []) {
  const svg = addPicture(parent, WIDTH, 52, "Key to the colours").attr("class", "key");
  const x = d3.scaleLinear(colour.domain(), [60, 460]);
  svg.append("text").attr("x", 60).attr("y", 12).text(caption);
  svg.selectAll("rect").data(d3.range(60, 460, 2)).join("rect")
    .attr("x", (at) => at).attr("y", 18).attr("width", 2.5).attr("height", 12).attr("fill", (at) => colour(x.invert(at)));
  svg.append("g").attr("transform", "translate(0,30)").call(d3.axisBottom(x).ticks(6)).select(".domain").remove();
  others.forEach(([fill, meaning], k) => {
    svg.append("rect").attr("x", 500 + 120 * k).attr("y", 18).attr("width", 18).attr("height", 12).attr("fill", fill).attr("stroke", GREY);
    if (meaning === "never seen") {
      svg.append("path").attr("d", "m" + (501 + 120 * k) + ",28l9,-9m-3,10l10,-10m-3,10l3,-3").attr("stroke", "white").attr("stroke-width", 1.5);
    }
    svg.append("text").attr("x", 524 + 120 * k).attr("y", 28).text(meaning);
  });
}

function satelliteNames(design) {
  return new Map(rowsOfDesign(data.satellites, design).map((row) => [row.satellite_id, row.name]));
}
