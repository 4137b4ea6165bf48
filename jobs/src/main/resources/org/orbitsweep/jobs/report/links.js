// One contact's margin and rate against time, and its link budget line by line.

const MARGIN = { label: "Margin", unit: "DECIBELS" };
const RATE = { label: "Rate", unit: "MEGABITS_PER_SECOND" };
const BOLTZMANN_DB = 10 * Math.log10(1.380649e-23);

/** A line of the budget's table that shows a sample's value as it is. */
function plainLine(key, label, unit, kind = "") {
  return { key, label, unit, kind, valueOf: (sample) => sample[key] };
}

/** A line that enters the sum. It is shown with the sign that it has there. */
function termLine(key, label, unit, sign, sizeOf = (sample) => sample[key]) {
  return { key, label, unit, kind: "term", valueOf: (sample) => (sizeOf(sample) === null ? null : sign * sizeOf(sample)) };
}

/** The table has no column for the symbol rate or the threshold, but each is the step between two that it has. */
function stepBetween(before, after) {
  return (sample) => (sample[after] === null ? null : sample[before] - sample[after]);
}

const GEOMETRY_LINES = [plainLine("elevation", "Elevation", "deg"), plainLine("range", "Range", "km")];
const BUDGET_LINES = [
  { ...termLine("eirp", "EIRP", "dBW", 1), kind: "term opening" },
  termLine("pathLoss", "Path loss", "dB", -1),
  termLine("atmosphere", "Atmosphere in all", "dB", -1),
  plainLine("gas", "gas", "dB", "part"),
  plainLine("cloud", "cloud", "dB", "part"),
  plainLine("rain", "rain", "dB", "part"),
  plainLine("scintillation", "scintillation", "dB", "part"),
  termLine("otherLosses", "Other losses", "dB", -1),
  termLine("gOverT", "G/T", "dB/K", 1),
  termLine("noiseRise", "Noise rise", "dB", -1),
  termLine("boltzmann", "Less Boltzmann's constant", "dBW/K/Hz", -1, () => BOLTZMANN_DB),
  plainLine("cn0", "= C/N0", "dBHz", "sum"),
  termLine("symbolRate", "Symbol rate", "dBHz", -1, stepBetween("cn0", "esN0")),
  plainLine("esN0", "= Es/N0", "dB", "sum"),
  termLine("threshold", "Less the lowest threshold", "dB", -1, stepBetween("esN0", "margin")),
  plainLine("margin", "= Margin", "dB", "sum"),
];
const RATE_LINE = plainLine("rate", "Rate", "Mbit/s", "sum");

/** Splits each pair's samples, which are in order of time, wherever one is missing. The page holds nothing after `cutAt`, if that is given. */
function contactsOfSamples(samples, statedStep, cutAt) {
  const pairs = d3.flatGroup(samples, (sample) => sample.satellite_id, (sample) => sample.station_id).map(([, , own]) => own);
  // A sweep may vary the step, and then the scenario states none.
  const step = statedStep ?? d3.min(pairs, (own) => d3.min(d3.pairs(own, (earlier, later) => later.time - earlier.time))) ?? 0;
  const runs = pairs.flatMap((own) => {
    const starts = d3.range(own.length).filter((k) => k === 0 || own[k].time - own[k - 1].time > 1.5 * step);
    return starts.map((start, k) => own.slice(start, starts[k + 1]));
  });
  const contacts = runs.map((own) => ({
    satellite: own[0].satellite_id, station: own[0].station_id, start: own[0].time, samples: own,
    hasBudget: Number.isFinite(own[0].pathLoss), hasRate: own.some((sample) => sample.rate !== null), closes: own.some((sample) => sample.rate > 0),
    // The page may hold only some of the samples at the time of the cut, so a contact is whole only if the one that it lacks is earlier.
    isCut: own.at(-1).time + 1.5 * step > cutAt,
  }));
  return { step, contacts: d3.sort(contacts, (each) => each.satellite, (each) => each.station, (each) => each.start) };
}

/** A contact that closes, and if possible a whole one with a budget, that goes through the most rates. */
function mostInstructive(contacts, windowStart) {
  const rateCount = (contact) => new Set(contact.samples.map((sample) => sample.rate)).size;
  return d3.sort(contacts, (each) => !each.closes, (each) => each.isCut, (each) => !each.hasBudget, (each) => each.start === windowStart,
    (each) => -rateCount(each), (each) => -d3.max(each.samples, (sample) => sample.elevation))[0];
}

/** Adds a chart of one value of the samples, and returns a function that marks a sample in it. `pick` gets the index of the sample pointed at. */
function addSampleChart(parent, contact, key, quantity, y, curve, pick) {
  const points = contact.samples.map((sample) => [sample.time - contact.start, sample[key]]);
  const x = d3.scaleLinear([0, points.at(-1)[0] || 1], []);
  const svg = addChart(parent, 240, x, { label: "Time from the first sample", unit: "SECONDS" }, y, quantity).attr("data-chart", key);
  const cursor = svg.append("line").attr("y1", y.range()[0]).attr("y2", y.range()[1]).attr("stroke", GREY).attr("stroke-width", 1.5);
  addLine(svg, points, x, y, BLUE, curve);
  svg.append("g").selectAll("circle").data(points.length <= 100 ? points.filter(([, value]) => value !== null) : []).join("circle")
    .attr("cx", ([time]) => x(time)).attr("cy", ([, value]) => y(value)).attr("r", 2.5).attr("fill", BLUE);
  svg.on("pointermove pointerdown", (event) => pick(d3.bisector(([time]) => time).center(points, x.invert(d3.pointer(event)[0]))));
  return { svg, x, mark: (index) => cursor.attr("x1", x(points[index][0])).attr("x2", x(points[index][0])) };
}

function addMarginChart(parent, contact, pick) {
  const y = scaleAround([0, ...contact.samples.map((sample) => sample.margin)], 0.12);
  const chart = addSampleChart(parent, contact, "margin", MARGIN, y, d3.curveLinear, pick);
  const [left, right] = chart.x.range();
  chart.svg.insert("line", ".line").attr("class", "zero").attr("x1", left).attr("x2", right).attr("y1", y(0)).attr("y2", y(0))
    .attr("stroke", ORANGE).attr("stroke-width", 1.5);
  chart.svg.append("text").attr("class", "halo").attr("x", (left + right) / 2).attr("y", y(0) - 5).attr("text-anchor", "middle")
    .text("the link closes above 0 dB");
  return chart;
}

function addRateChart(parent, contact, pick) {
  // The rate changes somewhere between two samples, so each step is drawn halfway.
  return addSampleChart(parent, contact, "rate", RATE, scaleFromZero(contact.samples.map((sample) => sample.rate)), d3.curveStep, pick);
}

function describeLine(line, sample) {
  const value = line.valueOf(sample);
  if (value === null) return "–";
  const isSigned = line.kind.startsWith("term") && Math.abs(value) >= 0.005;
  return d3.format(isSigned ? "+,.2f" : ",.2f")(value);
}

/** Fills a table with a row for each line, and a column for each {heading, sample}. */
function fillBudget(table, lines, columns) {
  const clock = (sample) => describeTime(sample.time).slice(-8);
  table.text("").append("thead").append("tr").selectAll("th").data(["", ...columns.map(({ heading }) => heading)]).join("th").text((heading) => heading);
  const body = table.append("tbody");
  body.append("tr").attr("data-line", "time").selectAll("td").data(["Time (UTC)", ...columns.map(({ sample }) => clock(sample))]).join("td").text((text) => text);
  for (const line of lines) {
    body.append("tr").attr("class", line.kind).attr("data-line", line.key).selectAll("td")
      .data([line.label + " (" + line.unit + ")", ...columns.map(({ sample }) => describeLine(line, sample))]).join("td").text((text) => text);
  }
}

function addLink(parent, contact, step) {
  const { samples, hasBudget, hasRate, isCut } = contact;
  if (isCut) {
    parent.append("p").attr("class", "warning")
      .text("This contact may go on after " + describeTime(samples.at(-1).time) + " UTC, where the page's samples end. The table links has all of it.");
  }
  const halves = parent.append("div").attr("class", "pair");
  const [left, right] = [halves.append("div"), halves.append("div")];
  const hasMargin = hasBudget && samples.some((sample) => sample.margin !== null);
  const charts = [hasMargin && addMarginChart(left, contact, pick), hasRate && addRateChart(left, contact, pick)].filter(Boolean);
  addNote(left, step > 0 && "The samples are " + describeDuration(step) + " apart, so the contact starts and ends up to that much outside them.",
    hasBudget && samples.some((sample) => sample.eirp === null) && "Where the station is beyond the antenna's pattern there is no EIRP, no margin and no link.",
    !hasRate ? "Neither this satellite nor this station has a rate." : !hasBudget && "This satellite has no radio, and so no link budget.");
  const slider = right.append("label").text("Chosen sample").append("input").attr("type", "range").attr("max", samples.length - 1)
    .on("input", (event) => pick(event.target.valueAsNumber));
  const table = right.append("div").attr("class", "wide").append("table").attr("class", "budget");
  addNote(right, hasBudget && "Each signed line is shown as it enters the sum below it, so what is subtracted has its sign turned. " +
    "The sums are of the unrounded values. The atmosphere in all is gas + √((rain + cloud)² + scintillation²).");
  const lines = [...GEOMETRY_LINES, ...(hasBudget ? BUDGET_LINES : []), RATE_LINE];
  const highest = d3.maxIndex(samples, (sample) => sample.elevation);

  function pick(index) {
    slider.property("value", index);
    charts.forEach((chart) => chart.mark(index));
    fillBudget(table, lines, [
      { heading: "Start", sample: samples[0] },
      { heading: isCut ? "Highest shown" : "Highest", sample: samples[highest] },
      { heading: isCut ? "Last shown" : "End", sample: samples.at(-1) },
      { heading: "Chosen", sample: samples[index] },
    ]);
  }
  pick(Math.floor(highest / 2));
}

function addLinks(parent, picture, design) {
  const table = picture.settings.samples;
  const section = sectionFor(parent, picture);
  const { step, contacts } = contactsOfSamples(rowsOfDesign(data[table], design), data.sampleSteps[table], data.cutAt[table]?.[design] ?? Infinity);
  if (!contacts.length) return addNote(section, data.notes[table] ?? "No contact has a sample in the table " + table + ".");
  const satelliteName = satelliteNames(design);
  const nameOf = (contact) => shorten(satelliteName(contact.satellite), 40) + " at " + shorten(stationName(contact.station), 40) + ", " + describeTime(contact.start) +
    (contact.isCut ? " (cut short)" : contact.hasRate && !contact.closes ? " (no link)" : "");
  const opening = contacts.indexOf(mostInstructive(contacts, data.windows[design]?.[0]));
  addMenu(section, "Contact", d3.range(contacts.length), (index) => nameOf(contacts[index]), opening, show);
  const detail = section.append("div");
  addNote(section, data.notes[table]);

  function show(index) {
    addLink(detail.text(""), contacts[index], step);
  }
  show(opening);
}
