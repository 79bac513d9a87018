/* Which plots show some curves: one for each unit, or magnitude and phase, and then a difference. */

function linesOf(curves, ours, theirs, scale = value => value) {
  return curves.flatMap(curve => [
    {curve, values: curve[ours].map(scale), colour: curve.colour},
    ...(curve[theirs] ? [{curve, values: curve[theirs].map(scale), colour: curve.referenceColour, isDashed: true}] : [])]);
}

function bandRound(curve, scale) {
  const edge = sign => curve.sna.map((value, i) => scale(value + sign * curve.tolerance[i]));
  return curve.tolerance && {curve, low: edge(-1), high: edge(1)};
}

function valuePlots(curves, focus, isLogarithmic) {
  const scale = isLogarithmic ? value => Math.log10(Math.abs(value)) : value => value;
  return Array.from(groupBy(curves, curve => curve.unit), ([unit, own]) => ({
    title: [...new Set(own.map(curve => curve.signal))].join(", "),
    axis: {unit, isLogarithmic},
    lines: linesOf(own, "sna", "reference", scale),
    band: own.includes(focus) && !isLogarithmic && bandRound(focus, scale)}));
}

function bodePlots(curves, focus) {
  return [
    {title: "Magnitude", axis: {unit: "dB"}, lines: linesOf(curves, "sna", "reference", decibels), band: bandRound(focus, decibels)},
    {title: "Phase", axis: {unit: "°"}, lines: linesOf(curves, "snaPhase", "referencePhase"), isLow: true}];
}

/** Over frequency a signal spans decades, so there the difference is a share of our value. */
function differencePlot(curve) {
  const isRelative = isOverFrequency(curve.analysis), scale = (value, i) => isRelative ? 100 * value / curve.sna[i] : value;
  const values = curve.difference.map(scale), allowed = curve.tolerance?.map(scale);
  const rangeFor = range => {
    const sizes = list => list.slice(...pointsWithin(curve, range)).filter(Number.isFinite).map(Math.abs).sort((a, b) => a - b);
    const band = sizes(allowed ?? []), most = 1.1 * Math.max(sizes(values).at(-1) ?? 0, band[band.length >> 1] ?? 0) || 1;
    return [curve.snaPhase ? 0 : -most, most];
  };
  const noBand = curve.analysis.hasAttribute("drift") ? "; no band, because a drift was taken out before the comparison" : "";
  return {
    title: [`Reference − supernodal, for ${curve.label}`, quiet(isRelative ? ", as a share of our value" : "", allowed ? "; the green band is what is allowed" : noBand)],
    axis: {unit: isRelative ? "%" : curve.unit}, lines: [{curve, values, colour: colour("--bad")}], isLow: true, rangeFor,
    band: allowed && {curve, low: allowed.map(value => -value), high: allowed}};
}

function plotsOf(curves, focus, isLogarithmic) {
  const plots = focus.snaPhase ? bodePlots(curves, focus) : valuePlots(curves, focus, isLogarithmic);
  plots[0].isFirst = true;
  return focus.difference && !focus.stretches ? [...plots, differencePlot(focus)] : plots;
}

/** Between the points that were kept, a value has only the digits that the curve's error allows. */
function digitsAt(curve, value, x) {
  const error = numberOf(curve.trace, "error");
  if (curve.x[pointBefore(curve, x)] === x || !(error > 0)) return 6;
  return isOverFrequency(curve.analysis) ? 4 : Math.min(8, Math.max(3, Math.ceil(Math.log10(Math.abs(value) / error)) + 1 || 3));
}

/** The table of the curves' values at a cursor, and of how far they are from those at a pinned one. */
function readoutOf(curves, axis, x, pinned) {
  const place = value => axis.isLogarithmic ? 10 ** value : value, isPinned = !Number.isNaN(pinned), gap = place(x) - place(pinned);
  const valueText = (curve, side) => {
    if (!curve[side]) return "";
    const box = curve.stretches && boxesOf(curve, curve[side]).find(({from, to}) => from <= x && x <= to);
    if (box) return `${quantity(box.low, curve.unit, 4)} to ${quantity(box.high, curve.unit, 4)}`;
    const value = valueAt(curve, curve[side], x), digits = digitsAt(curve, value, x);
    return curve.snaPhase ? phasor(value, valueAt(curve, curve[`${side}Phase`], x), digits) : quantity(value, curve.unit, digits);
  };
  const changeText = curve => {
    const [now, then] = [x, pinned].map(at => valueAt(curve, curve.sna, at));
    return curve.snaPhase ? phasor(now / then, valueAt(curve, curve.snaPhase, x) - valueAt(curve, curve.snaPhase, pinned), 4) : quantity(now - then, curve.unit, 4);
  };
  const comparisonCells = curve => {
    const [difference, allowed] = [curve.difference, curve.tolerance].map(values => values && !curve.stretches ? valueAt(curve, values, x) : NaN);
    return [
      curve.reference ? [make("b", {style: `color: ${curve.referenceColour}`}, "╍╍ "), valueText(curve, "reference")] : quiet(curve.trace.tagName === "held-trace" ? "not kept" : "not compared"),
      Number.isNaN(difference) ? "" : styled(Math.abs(difference) > allowed ? "mismatch" : "", quantity(difference, curve.unit, 3)),
      Number.isNaN(allowed) ? "" : quantity(allowed, curve.unit, 3)];
  };
  const isCompared = curves.some(curve => curve.reference);
  const distance = `Δ ${quantity(gap, axis.unit, 5)}${axis.unit === "s" && gap ? `, or ${quantity(1 / Math.abs(gap), "Hz", 4)}` : ""}`;
  return table(
    [`At ${quantity(place(x), axis.unit, 7)}`, "supernodal", ...(isCompared ? ["Reference", "Difference", "Allowed"] : []), ...(isPinned ? [distance] : [])],
    curves.map(curve => [
      curve.label, [make("b", {style: `color: ${curve.colour}`}, "━━ "), valueText(curve, "sna")],
      ...(isCompared ? comparisonCells(curve) : []), ...(isPinned ? [curve.stretches ? "" : changeText(curve)] : [])]));
}
