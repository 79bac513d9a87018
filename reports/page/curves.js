/* From a report's traces to curves. docs/report.md gives the formats. */

const LISTS = ["x", "x2", "sna", "reference", "sna-phase", "reference-phase", "tolerance"];

const tracesOf = analysis => childrenOf(analysis, "trace", "packed-trace", "held-trace");

function numberReader(bytes) {
  const reader = {place: 0, next() {
    let folded = 0n;
    for (let shift = 0n, byte = 128; byte >= 128; shift += 7n) folded |= BigInt((byte = bytes[reader.place++]) & 127) << shift;
    return folded & 1n ? ~(folded >> 1n) : folded >> 1n;
  }};
  return reader;
}

async function unpackBytes(text) {
  const packed = Uint8Array.from(atob(text), character => character.charCodeAt(0)), head = numberReader(packed);
  head.next();
  const stream = new Response(packed.subarray(head.place)).body.pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** The axes come first. A complex signal is two columns. */
async function unpackColumns(text) {
  const {next} = numberReader(await unpackBytes(text));
  const [axes, signals, width, rows] = [next(), next(), next(), next()].map(Number), view = new DataView(new ArrayBuffer(8));
  const columns = Array.from({length: axes + signals * width}, () => {
    const bits = next(), step = 2 ** Number(next());
    let last = 0n, slope = 0n;
    return Array.from({length: rows}, (_, row) => {
      const number = BigInt.asIntN(64, last + slope + next());
      [slope, last] = [row ? number - last : 0n, number];
      if (!bits) return Number(number) * step;
      view.setBigUint64(0, (number < 0n ? -number : number) << (52n - bits));
      return number < 0n ? -view.getFloat64(0) : view.getFloat64(0);
    });
  });
  return {axes, width, columns};
}

/** A part's report has few traces, but holds our side of every pin for baselines. */
function addHeldTraces(analysis) {
  const traced = new Set(tracesOf(analysis).map(trace => trace.getAttribute("signal")));
  for (const waveforms of analysis.hasAttribute("sweep") && numberOf(analysis, "points") > 1 ? childrenOf(analysis, "waveforms") : [])
    waveforms.getAttribute("signals").split(" ").forEach((signal, number) => {
      if (traced.has(signal)) return;
      analysis.appendChild(Object.assign(analysis.ownerDocument.createElement("held-trace"), {waveforms, number})).setAttribute("signal", signal);
    });
}

async function heldLists({waveforms, number}) {
  const {axes, width, columns} = await (waveforms.unpacked ??= unpackColumns(waveforms.textContent));
  const [real, imaginary] = columns.slice(axes + number * width), lists = {x: columns[0], x2: axes > 1 ? columns[1] : undefined, sna: real};
  return width === 1 ? lists : {
    ...lists, "sna": real.map((part, i) => Math.hypot(part, imaginary[i])), "sna-phase": real.map((part, i) => Math.atan2(imaginary[i], part) * 180 / Math.PI)};
}

async function listsOf(trace) {
  if (trace.tagName === "held-trace") return heldLists(trace);
  if (trace.tagName === "trace")
    return Object.fromEntries(LISTS.filter(name => trace.hasAttribute(name))
      .map(name => [name, trace.getAttribute(name).trim().split(/\s+/).map(parseNumber)]));
  const {columns} = await unpackColumns(trace.textContent);
  return Object.fromEntries(trace.getAttribute("lists").split(" ").map((name, i) => [name, columns[i]]));
}

/** The rows of each inner sweep. A trace without x2 shows a new one only by turning back. */
function innerSweeps({x, x2}) {
  const sweeps = [];
  x.forEach((value, row) => {
    if (!row || (x2 ? x2[row] !== x2[row - 1] : (value - x[row - 1]) * (x[1] - x[0]) < 0)) sweeps.push([]);
    sweeps.at(-1).push(row);
  });
  return sweeps.map(rows => x[rows[0]] > x[rows.at(-1)] ? rows.reverse() : rows);
}

const nearestTurn = (degrees, to) => degrees + 360 * (Math.round((to - degrees) / 360) || 0);

function addPhases(curve, ours, theirs) {
  let last = 0;
  curve.snaPhase = ours.map(degrees => (last = nearestTurn(degrees, last)));
  curve.referencePhase = theirs?.map((degrees, i) => nearestTurn(degrees, curve.snaPhase[i]));
  curve.difference = theirs?.map((degrees, i) => {
    const turn = (degrees - ours[i]) * Math.PI / 180, size = curve.reference[i];
    return Math.hypot(size * Math.cos(turn) - curve.sna[i], size * Math.sin(turn));
  });
}

const isOverFrequency = analysis => axisUnit(analysis) === "Hz";

/** One for each value of an outer sweep. `x` rises, and over frequency it is the logarithm. */
async function curvesOf(trace) {
  const analysis = trace.parentNode, signal = trace.getAttribute("signal"), lists = await listsOf(trace);
  if (isOverFrequency(analysis)) lists.x = lists.x.map(Math.log10);
  return innerSweeps(lists).map(rows => rows.filter(row => Number.isFinite(lists.x[row]))).filter(rows => rows.length).map(rows => {
    const pick = name => lists[name] && rows.map(row => lists[name][row]), step = analysis.getAttribute("step");
    const outer = lists.x2 && `${analysis.getAttribute("sweep2")}=${quantity(lists.x2[rows[0]], axisUnit(analysis, "sweep2"))}`;
    const curve = {
      trace, analysis, signal, unit: signalUnit(analysis, signal), label: [signal, step && stepLabel(step), outer].filter(Boolean).join(", "),
      x: pick("x"), sna: pick("sna"), reference: pick("reference"), tolerance: pick("tolerance"), stretches: numberOf(trace, "envelope")};
    curve.difference = curve.reference?.map((value, i) => value - curve.sna[i]);
    if (lists["sna-phase"]) addPhases(curve, pick("sna-phase"), pick("reference-phase"));
    return curve;
  });
}

/** The last point that is not after `x`, or the first. */
function pointBefore(curve, x) {
  let low = 0;
  for (let high = curve.x.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (curve.x[middle] <= x) low = middle; else high = middle;
  }
  return low;
}

function valueAt(curve, values, x) {
  const i = pointBefore(curve, x);
  if (x <= curve.x[i] || i + 1 === curve.x.length) return Math.abs(x - curve.x[i]) <= 1e-7 * Math.abs(x) ? values[i] : NaN;
  return values[i] + (values[i + 1] - values[i]) * (x - curve.x[i]) / (curve.x[i + 1] - curve.x[i]);
}

/** The first, and one past the last, with a neighbour on either side. */
const pointsWithin = (curve, [from, to]) => [pointBefore(curve, from), Math.min(curve.x.length, pointBefore(curve, to) + 2)];

/** For each of so many equal columns, its lowest and its highest value, in the order in which they come. */
function extremesByColumn(curve, values, [from, to], count) {
  const extremes = [], edge = column => from + (to - from) * column / count;
  for (let column = 0, i = pointBefore(curve, from); column < count; column++) {
    let low = valueAt(curve, values, edge(column)), high = low, rises = true;
    const include = value => {
      if (!Number.isFinite(value)) return;
      if (!(value >= low)) [low, rises] = [value, false];
      if (!(value <= high)) [high, rises] = [value, true];
    };
    for (; curve.x[i] <= edge(column + 1); i++) if (curve.x[i] >= from) include(values[i]);
    include(valueAt(curve, values, edge(column + 1)));
    extremes.push(rises ? low : high, rises ? high : low);
  }
  return extremes;
}

/** For a curve that is only an envelope: the box round each stretch's values. */
function boxesOf(curve, values) {
  const scale = curve.stretches / (curve.x.at(-1) - curve.x[0]);
  return values.boxes ??= Array.from(groupBy(curve.x.keys(), i => Math.floor((curve.x[i] - curve.x[0]) * scale)).values(), rows => ({
    from: curve.x[rows[0]], to: curve.x[rows.at(-1)],
    low: Math.min(...rows.map(i => values[i])), high: Math.max(...rows.map(i => values[i]))}));
}

/** How far the curves' lines may be from their signals, in words. */
function fidelityOf(curves) {
  const traces = [...new Set(curves.map(curve => curve.trace))];
  return Array.from(groupBy(traces, trace => trace.getAttribute("signal")), ([signal, own]) => {
    const most = name => Math.max(...own.map(trace => numberOf(trace, name) || 0)), analysis = own[0].parentNode;
    const within = quantity(most("error"), isOverFrequency(analysis) ? "dB" : signalUnit(analysis, signal)) +
      (most("phase-error") ? ` and ${quantity(most("phase-error"), "°")}` : "");
    if (most("envelope"))
      return styled("warning", `${signal} is too long to hold: only its highest and lowest values in each of ${most("envelope")} stretches are drawn. `);
    if (own.some(trace => trace.hasAttribute("limited")))
      return styled("warning", `${signal} is too long to hold in full detail: it is drawn to within ${within}, and a smaller ripple is left out. `);
    if (own.some(trace => trace.hasAttribute("x") && !trace.hasAttribute("error") && trace.getAttribute("x").split(" ").length < numberOf(trace.parentNode, "points")))
      return styled("warning", `${signal} comes from an older report, which kept about 130 points: cycles may be missing, and shapes wrong. `);
    if (own.some(trace => trace.tagName === "held-trace") && analysis.getAttribute("type") === "tran")
      return quiet(`${signal} is drawn to within half of its tolerance. `);
    return quiet(most("error") ? `${signal} is drawn to within ${within}. ` : `${signal} is drawn with every point. `);
  });
}
