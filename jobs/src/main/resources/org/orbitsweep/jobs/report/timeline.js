// Intervals on rows, over the whole window. Each interval has `start`, `end`, `fill` and `text`.

/** Gives each interval the first lane that is free when it starts, and returns how many are used. */
function assignLanes(intervals) {
  const ends = [];
  for (const interval of intervals) {
    const free = ends.findIndex((end) => end <= interval.start);
    interval.lane = free < 0 ? ends.length : free;
    ends[interval.lane] = interval.end;
  }
  return Math.max(1, ends.length);
}

function timeTick(time) {
  return d3.utcFormat(d3.utcDay(time) < time ? (d3.utcMinute(time) < time ? "%H:%M:%S" : "%H:%M") : "%b %d")(time);
}

/** Takes rows of {name, intervals}, each in order of time. The page holds nothing after `cutAt`, if that is given. */
function addTimeline(bar, parent, rows, design, cutAt) {
  const all = rows.flatMap((row) => row.intervals);
  const [start, end] = data.windows[design] ?? [d3.min(all, (each) => each.start), d3.max(all, (each) => each.end)];
  const rowHeight = rows.length > 24 ? 16 : rows.length > 8 ? 22 : 36;
  const [fullWidth, height] = [widthOf(parent), rowHeight * rows.length];
  const left = roomForNames(rows, 0.34 * fullWidth);
  const width = fullWidth - left - 22;
  const head = addPicture(parent, fullWidth, 40, "Time").attr("class", "times");
  const caption = head.append("text").attr("class", "span").attr("y", 12);
  const ticks = head.append("g").attr("transform", "translate(" + left + ",39)");
  const body = parent.append("div").attr("class", "rows").append("div").style("display", "flex");
  addPicture(body, left, height, "Rows").selectAll("text").data(rows).join("text").attr("class", "name").attr("text-anchor", "end")
    .attr("x", left - 8).attr("y", (row, k) => (k + 0.5) * rowHeight + 4).text((row) => fitName(row.name, left));
  const svg = addPicture(body, width, height, "Timeline").attr("class", "timeline");
  svg.append("g").selectAll("rect").data(rows).join("rect").attr("y", (row, k) => k * rowHeight)
    .attr("width", width).attr("height", rowHeight).attr("fill", (row, k) => (k % 2 ? "white" : "#f4f6f8"));
  const [lines, marks, cut] = [svg.append("g").attr("class", "gridline"), svg.append("g"), svg.append("g")];
  const readout = parent.append("p").attr("class", "readout").text("Point at a bar for its times. Zoom in, and drag to move.");
  const whole = d3.scaleUtc([start * 1000, end * 1000], [0, width]);
  const lanes = rows.map((row) => (rowHeight - 4) / assignLanes(row.intervals));
  let x;

  function draw(scale) {
    x = (seconds) => scale(seconds * 1000);
    const [from, to] = scale.domain().map((time) => time / 1000);
    caption.text([from, to].map((time) => describeTime(time).slice(0, -3)).join(" to ") + " UTC");
    const axis = (side) => side(scale).ticks(Math.max(2, width / 100));
    ticks.call(axis(d3.axisTop).tickFormat(timeTick).tickSizeOuter(0));
    lines.call(axis(d3.axisBottom).tickSize(height).tickFormat("")).select(".domain").remove();
    // One path for each colour, since thousands of elements would make zooming slow.
    const paths = new Map();
    rows.forEach((row, k) => row.intervals.filter((each) => each.end >= from && each.start <= to).forEach((each) => {
      const length = Math.max(1, x(each.end) - x(each.start)).toFixed(1);
      const corner = [x(each.start), k * rowHeight + 2 + each.lane * lanes[k]].map((at) => at.toFixed(1));
      paths.set(each.fill, (paths.get(each.fill) ?? "") + "M" + corner + "h" + length + "v" + (0.9 * lanes[k]).toFixed(1) + "h-" + length + "z");
    }));
    marks.selectAll("path").data(paths).join("path").attr("class", "intervals").attr("fill", ([fill]) => fill).attr("d", ([, path]) => path);
    if (cutAt < to) {
      const edge = Math.max(0, x(cutAt));
      cut.text("").append("rect").attr("x", edge).attr("width", width - edge).attr("height", height).attr("fill", "#dde3e9");
      cut.append("text").attr("x", edge + 6).attr("y", 14).text("left out of this page");
    } else {
      cut.text("");
    }
  }

  const days = (end - start) / 86400;
  addZoom(bar, svg, [width, height], Math.max(1, (end - start) / 120), days >= 2 ? [["1 day", days]] : [])
    .on("zoom", (event) => draw(event.transform.rescaleX(whole)));
  svg.on("pointermove pointerdown", (event) => {
    const [across, down] = d3.pointer(event);
    const k = Math.floor(down / rowHeight);
    const near = (rows[k]?.intervals ?? []).filter((each) => x(each.start) - 3 <= across && across <= x(each.end) + 3);
    const nearest = d3.least(near, (each) => Math.abs(k * rowHeight + 2 + (each.lane + 0.5) * lanes[k] - down));
    if (nearest) readout.text(nearest.text + ", from " + describeTime(nearest.start) + " UTC for " + describeDuration(nearest.end - nearest.start));
  });
  draw(whole);
}

/** A row for each satellite that has an interval. */
function rowsBySatellite(intervals, nameOf) {
  return d3.sort(d3.group(intervals, (each) => each.satellite_id), ([id]) => id).map(([id, own]) => ({ name: nameOf(id), intervals: own }));
}
