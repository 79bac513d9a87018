/* Numbers as engineers write them, their units, and the ticks of an axis. */

const PREFIXES = ["a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T"], NO_PREFIX = 6;
const UNPREFIXED = ["", "dB", "°", "°C", "%", "rad"];
const SYMBOLS = new Map([["ohm", "Ω"], ["deg", "°"], ["degC", "°C"]]);

const symbolOf = unit => SYMBOLS.get(unit) ?? unit ?? "";

function quantity(value, unit, digits = 6) {
  if (Number.isNaN(value)) return "no value";
  const rounded = Number(value.toPrecision(digits)), size = Math.abs(rounded);
  const thousands = UNPREFIXED.includes(unit) || !size ? 0 : Math.floor(Math.log10(size) / 3 + 1e-14);
  const prefix = PREFIXES[thousands + NO_PREFIX], scaled = Number((rounded / 1000 ** thousands).toPrecision(digits));
  const isOrdinary = prefix !== undefined && (!size || (Math.abs(scaled) >= 1e-4 && Math.abs(scaled) < 1e7));
  const number = !Number.isFinite(value) ? (value < 0 ? "-∞" : "∞") : isOrdinary ? String(scaled) : rounded.toExponential();
  return number.replace(/^-/, "−") + (unit && unit !== "°" ? " " : "") + (isOrdinary ? prefix : "") + unit;
}

/** Hovering shows all the digits. */
const shown = (value, unit, digits) => make("data", {value, title: value}, quantity(value, unit, digits));

const decibels = magnitude => 20 * Math.log10(magnitude);
const phasor = (magnitude, degrees, digits = 6) => `${quantity(decibels(magnitude), "dB", digits)}, ${quantity(degrees, "°", digits)}`;

function axisUnit(analysis, axis = "sweep") {
  const type = analysis.getAttribute("type"), name = analysis.getAttribute(axis);
  return symbolOf(analysis.getAttribute(`${axis}-unit`) ?? (type === "tran" ? "s" : type !== "dc" && name === "frequency" ? "Hz" : ""));
}

function signalUnit(analysis, label) {
  const output = analysis.getAttribute("output-unit"), input = analysis.getAttribute("input-unit");
  const noise = /^([io])noise/.exec(label), type = analysis.getAttribute("type");
  if (type === "noise" && noise && output)
    return (noise[1] === "i" ? input : output) + (analysis.hasAttribute("sweep") ? "/√Hz" : "");
  if (type === "tf") return label.endsWith("impedance") ? "Ω" : output && output !== input ? `${output}/${input}` : "";
  if (type === "pz") return "rad/s";
  if (type === "four")
    return /^thd/.test(label) ? "%" : /^phase/.test(label) ? "°" : signalUnit(document.createElement("p"), label.replace(/^\w+\((.*)\)$/, "$1"));
  if (type === "sens") return "";
  return /^v\([^()]*\)$/.test(label) ? "V" : /^i[a-z]?\([^()]*\)$/.test(label) ? "A" : "";
}

/** "r1=1000 temp=27" keeps its names, and gets prefixes. */
function stepLabel(step) {
  return step.replace(/(temp)?=([-+.\de]+)(?=$|[ ,])/g, (whole, temperature, text) =>
    Number.isNaN(Number(text)) ? whole : temperature ? `temp=${quantity(Number(text), "°C")}`
      : `=${Math.abs(text) >= 0.1 && Math.abs(text) < 1000 ? text : quantity(Number(text), " ").replaceAll(" ", "")}`);
}

/** As dygraphs takes them, with the digits that tell neighbours apart. */
function linearTicks(from, to, count, unit) {
  const rough = (to - from) / Math.max(count, 1), power = 10 ** Math.floor(Math.log10(rough));
  const angle = unit === "°" && rough > 10 && [15, 30, 45, 90, 180, 360].find(degrees => degrees >= rough);
  const step = angle || power * [1, 2, 5, 10].find(factor => factor * power >= rough), ticks = [];
  const digits = Math.min(15, 3 + Math.ceil(Math.log10(Math.max(Math.abs(from), Math.abs(to)) / step)));
  for (let i = Math.ceil(from / step); i <= to / step + 1e-6 && ticks.length <= 2 * count; i++)
    ticks.push({v: i * step, label: quantity(i * step, unit, Math.max(digits, 1))});
  return ticks;
}

/** For an axis whose values are logarithms. */
function decadeTicks(from, to, count, unit) {
  if (to - from < 1) return linearTicks(10 ** from, 10 ** to, count, unit).map(({v, label}) => ({v: Math.log10(v), label}));
  const stride = Math.ceil((to - from) / Math.max(count, 1)), ticks = [];
  for (let decade = Math.floor(from / stride) * stride; decade <= to + 1e-9; decade += stride)
    for (let factor = 1; factor < (count > to - from ? 10 : 2); factor++) {
      const isLabelled = factor === 1 || (count > 3.5 * (to - from) && [2, 5].includes(factor));
      if (decade + Math.log10(factor) <= to + 1e-9) ticks.push({v: decade + Math.log10(factor), label: isLabelled ? quantity(factor * 10 ** decade, unit) : ""});
    }
  return ticks;
}
