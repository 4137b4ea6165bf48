// What every section is made of. Text enters the page through d3's text() alone, never as markup.

// The palette of Okabe and Ito (2008), less its yellow and black.
const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const [BLUE, ORANGE, GREEN] = PALETTE;
const GREY = "#9aa5b1";
const INK = "#1c2733";

function addNote(parent, ...sentences) {
  return parent.append("p").attr("class", "note").text(sentences.filter(Boolean).join(" "));
}

function addSection(parent, id, heading) {
  const section = parent.append("section").attr("id", id);
  section.append("h2").text(heading);
  return section;
}

/** The section of an entry of data.pictures. If an earlier picture has opened the section, the heading becomes a subheading. */
function sectionFor(parent, { section: id, heading }) {
  const opened = parent.selectChild((node) => node.id === id);
  if (opened.empty()) return addSection(parent, id, heading);
  if (heading) opened.append("h3").text(heading);
  return opened;
}

/** Adds a part that is closed until it is asked for. */
function addMore(parent, caption) {
  const details = parent.append("details").attr("class", "more");
  details.append("summary").text(caption);
  return details;
}

/** Adds a menu, and returns it. `chosen` gets the item at each change. */
function addMenu(parent, caption, items, nameOf, first, chosen) {
  const menu = parent.append("label").text(caption).append("select").attr("name", caption);
  menu.selectAll("option").data(items).join("option").attr("value", (item) => item).text(nameOf);
  return menu.property("value", first).on("change", () => chosen(items[menu.property("selectedIndex")]));
}

/** Adds a table that sorts by any of its quantities, and shows the first rows in that order. */
function addTable(parent, quantities, rows, picked) {
  const mostShown = 300;
  const table = parent.append("div").attr("class", "scroll").append("table");
  const texts = new Set(quantities.filter(({ column }) => rows.some((row) => typeof row[column] === "string")));
  const heads = table.append("thead").append("tr").selectAll("th").data(quantities).join("th")
    .classed("text", (quantity) => texts.has(quantity)).attr("title", (quantity) => quantity.meaning);
  const body = table.append("tbody");
  const fill = (sorted) => body.selectAll("tr").data(sorted.slice(0, mostShown)).join("tr")
    .classed("pickable", Boolean(picked)).on("click", (event, row) => picked?.(row))
    .selectAll("td").data((row) => quantities.map((quantity) => [quantity, row[quantity.column]])).join("td")
    .attr("data-column", ([quantity]) => quantity.column).classed("text", ([quantity]) => texts.has(quantity))
    .text(([quantity, value]) => describe(value, quantity));
  heads.append("button").text((quantity) => quantity.label).on("click", function (event, quantity) {
    const order = this.parentNode.getAttribute("aria-sort") === "ascending" ? "descending" : "ascending";
    const { column } = quantity;
    heads.attr("aria-sort", (other) => (other === quantity ? order : null));
    fill(d3.sort(rows, (a, b) => (a[column] === null) - (b[column] === null) || d3[order](a[column], b[column])));
  });
  fill(rows);
  if (rows.length > mostShown) {
    addNote(parent, "Lists", mostShown, "of", describe(rows.length), "rows. Sort to bring others to the top.");
  }
}

/** Pictures are drawn at the width that they are shown at, so that their text keeps its size on a phone. */
function widthOf(parent) {
  const style = getComputedStyle(parent.node());
  return Math.max(240, parent.node().clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight));
}

const ruler = Object.assign(new OffscreenCanvas(1, 1).getContext("2d"), { font: "12px system-ui, sans-serif" });

/** The room that the names of some rows need beside a picture, up to a limit. */
function roomForNames(rows, most) {
  return Math.min(most, 12 + d3.max(rows, (row) => ruler.measureText(row.name).width));
}

function fitName(name, room) {
  let longest = name.length;
  while (longest > 2 && ruler.measureText(shorten(name, longest)).width > room - 10) longest--;
  return shorten(name, longest);
}

function addPicture(parent, width, height, description) {
  return parent.append("svg").attr("width", width).attr("height", height).attr("role", "img").attr("aria-label", description);
}

/** Adds a legend of {text, fill}, each with a square or with its own `symbol` and `stroke`. */
function addLegend(parent, entries) {
  const items = parent.append("div").attr("class", "legend").selectAll("span").data(entries).join("span");
  items.append("svg").attr("width", 18).attr("height", 18).append("path").attr("transform", "translate(9,9)")
    .attr("d", (entry) => d3.symbol(entry.symbol ?? d3.symbolSquare, entry.size ?? 110)())
    .attr("fill", (entry) => entry.fill).attr("stroke", (entry) => entry.stroke).attr("stroke-width", 1.5);
  items.append("span").text((entry) => entry.text);
}

/** Adds the key to a scale of colours, and then a legend of other colours. */
function addColourKey(parent, colour, quantity, others = []) {
  const key = parent.append("div").attr("class", "legend key");
  const width = Math.min(420, widthOf(parent));
  const svg = addPicture(key, width, 52, "Key to the colours");
  const x = d3.scaleLinear(d3.extent(colour.domain()), [20, width - 20]);
  const [axis, caption] = axisOf(d3.axisBottom, x, quantity, width / 80);
  svg.append("text").attr("x", 20).attr("y", 12).text(caption);
  svg.selectAll("rect").data(d3.range(20, width - 20, 2)).join("rect")
    .attr("x", (at) => at).attr("y", 18).attr("width", 2.5).attr("height", 12).attr("fill", (at) => colour(x.invert(at)));
  svg.append("g").attr("transform", "translate(0,30)").call(axis).select(".domain").remove();
  addLegend(key, others);
}

/** Makes a picture zoom, and adds its buttons, with one for each pair of a name and a scale. A plain wheel or one finger still scrolls the page. */
function addZoom(bar, svg, [width, height], deepest, presets = []) {
  const extent = [[0, 0], [width, height]];
  const isZoomed = () => d3.zoomTransform(svg.node()).k > 1;
  const zoom = d3.zoom().extent(extent).translateExtent(extent).scaleExtent([1, deepest])
    .wheelDelta((event) => -Math.sign(event.deltaY) * Math.min(0.5, Math.abs(event.deltaY) * (event.deltaMode ? 0.2 : 0.02)))
    .filter((event) => (event.type === "wheel" ? event.ctrlKey : event.touches ? event.touches.length > 1 || isZoomed() : !event.button));
  const buttons = [
    ["+", "Zoom in", () => zoom.scaleBy(svg, 2)],
    ["−", "Zoom out", () => zoom.scaleBy(svg, 0.5)],
    ...presets.map(([text, scale]) => [text, "Show " + text, () => zoom.scaleTo(svg, scale, [0, 0])]),
    ["Reset", "Show all", () => zoom.transform(svg, d3.zoomIdentity)],
  ];
  bar.append("span").attr("class", "zoom").attr("title", "Or double-click, pinch, or hold Ctrl and scroll. Drag to move.")
    .selectAll("button").data(buttons).join("button").text(([text]) => text).attr("aria-label", ([, name]) => name)
    .on("click", (event, [, , act]) => act());
  svg.call(zoom);
  return zoom;
}
