/* An analysis, or the runs of a stepped one: the referee's finding, the viewer and the tables. */

const verdictOf = element => styled(element.getAttribute("verdict") ?? "", element.getAttribute("verdict"));
const differs = element => element.getAttribute("verdict") === "mismatch";

/** Two values that differ get as many digits as show it. */
function digitsFor(element) {
  const [ours, theirs] = ["sna", "reference"].map(side => numberOf(element, side));
  const shared = Math.log10(Math.abs(ours / (ours - theirs)));
  return differs(element) && Number.isFinite(shared) ? Math.min(15, Math.max(6, Math.ceil(shared) + 2)) : 6;
}

function sideOf(element, side, unit) {
  const real = numberOf(element, side), imaginary = numberOf(element, `${side}-imag`), digits = digitsFor(element);
  if (!element.hasAttribute(side)) return quiet(element.getAttribute("missing") === side ? "missing" : "");
  if (side === "sna" && element.hasAttribute("exact")) return `${element.getAttribute("exact")} ${unit}`;
  if (Number.isNaN(imaginary)) return shown(real, unit, digits);
  const parts = `${quantity(real, unit, digits)} ${imaginary < 0 ? "−" : "+"} j${quantity(Math.abs(imaginary), unit, digits)}`;
  const isPhasor = element.parentNode.getAttribute("type") === "ac";
  return make("data", {value: `${real} ${imaginary}`, title: parts},
    isPhasor ? phasor(Math.hypot(real, imaginary), Math.atan2(imaginary, real) * 180 / Math.PI, digits) : parts);
}

function comparedCells(element, unit) {
  return [sideOf(element, "reference", unit), element.hasAttribute("tolerance") && shown(numberOf(element, "tolerance"), unit, 3), verdictOf(element)];
}

/** The first few rows, and a button for the rest. */
function longTable(headings, items, cellsOf) {
  const FEW = 12, holder = make("div", {className: "wide"});
  const fill = count => holder.replaceChildren(table(headings, items.slice(0, count).map(cellsOf)),
    count < items.length ? button(`Show all ${items.length}`, () => fill(Infinity)) : "");
  fill(items.length > 1.5 * FEW ? FEW : Infinity);
  return holder;
}

function signalTable(analysis) {
  const signals = signalsOf(analysis).sort((a, b) => differs(b) - differs(a)), isCompared = numberOf(analysis, "compared") > 0;
  const axes = [["sweep", "at"], ["sweep2", "at2"]].filter(([axis]) => analysis.hasAttribute(axis));
  const headings = ["Signal", ...axes.map(([axis], i) => `${i ? "and" : isCompared ? "Worst at" : "Last at"} ${analysis.getAttribute(axis)}`),
    "supernodal", ...(isCompared ? ["Reference", "Allowed", ""] : [])];
  return signals.length > 0 && longTable(headings, signals, signal => {
    const label = labelOf(signal), unit = signalUnit(analysis, label);
    return [label, ...axes.map(([axis, at]) => signal.hasAttribute(at) && shown(numberOf(signal, at), axisUnit(analysis, axis))),
      sideOf(signal, "sna", unit), ...(isCompared ? comparedCells(signal, unit) : [])];
  });
}

function measurementTable(analyses) {
  const measurements = analyses.flatMap(analysis => childrenOf(analysis, "measurement")), isStepped = analyses.length > 1;
  const isCompared = measurements.some(measurement => measurement.hasAttribute("reference"));
  const headings = ["Measurement", ...(isStepped ? ["Run"] : []), "supernodal", ...(isCompared ? ["Reference", "Allowed", ""] : [])];
  const sorted = [...groupBy(measurements, measurement => measurement.getAttribute("name")).values()].flat().sort((a, b) => differs(b) - differs(a));
  return sorted.length > 0 && longTable(headings, sorted, measurement => {
    const unit = symbolOf(measurement.getAttribute("unit"));
    return [measurement.getAttribute("name"), ...(isStepped ? [runLabel(measurement.parentNode)] : []),
      shown(numberOf(measurement, "sna"), unit, digitsFor(measurement)), ...(isCompared ? comparedCells(measurement, unit) : [])];
  });
}

function refereeOf(analysis) {
  return childrenOf(analysis, "referee").map(referee => {
    const blamed = referee.getAttribute("blames");
    const ruling = blamed === "undecided" ? "is undecided" : `blames ${blamed === "sna" ? "supernodal" : `the ${blamed}`}`;
    return make("p", {className: "referee"}, make("b", {}, `The referee ${ruling}. `), referee.textContent);
  });
}

function referenceOf(analysis) {
  return childrenOf(analysis, "reference").map(reference => [
    make("p", {className: "quiet hint"}, `The reference is ${reference.getAttribute("source")}`,
      reference.hasAttribute("card") && [", given ", make("code", {}, reference.getAttribute("card"))],
      reference.hasAttribute("options") && [" and ", make("code", {}, reference.getAttribute("options"))]),
    childrenOf(reference, "rewrite").map(rewrite => make("p", {className: "quiet hint"},
      `Rewritten for ngspice${rewrite.hasAttribute("line") ? `, line ${rewrite.getAttribute("line")}` : ""}: ${rewrite.getAttribute("reason")}`))]);
}

const runLabel = analysis => stepLabel(analysis.getAttribute("step") ?? "");
const gravestRun = analyses => analyses.find(analysis => !["match", "solved"].includes(analysis.getAttribute("verdict"))) ?? analyses[0];

function runsOf(analyses) {
  analyses.forEach(addHeldTraces);
  const viewer = analyses.some(analysis => tracesOf(analysis).length) ? new Viewer(analyses) : null;
  const finding = make("div"), tables = make("div"), isStepped = analyses.length > 1;
  const fill = runs => {
    const analysis = gravestRun(runs);
    finding.replaceChildren(...refereeOf(analysis));
    tables.replaceChildren(make("div", {}, measurementTable(runs), isStepped && make("p", {}, `With ${runLabel(analysis)}:`), signalTable(analysis), referenceOf(analysis)));
  };
  const chooser = make("select", {ariaLabel: "Run", onchange: () => {
    const runs = chooser.selectedIndex ? [analyses[chooser.selectedIndex - 1]] : analyses;
    fill(runs);
    viewer?.showRuns(runs);
  }}, new Option(`All ${analyses.length} runs`), analyses.map(analysis => new Option(`${runLabel(analysis)}: ${analysis.getAttribute("verdict")}`)));
  fill(analyses);
  return [isStepped && make("p", {}, chooser), finding, viewer?.element, tables];
}

/** The runs of one analysis card go together. Two cards of a kind differ in their place within a run. */
function analysesOf(deck, opensMatches) {
  const MOST_OPEN = 6, seen = new Map(), keyOf = analysis => {
    const kind = ["type", "bench", "sweep", "sweep2"].map(name => analysis.getAttribute(name)), run = JSON.stringify([kind, analysis.getAttribute("step")]);
    seen.set(run, (seen.get(run) ?? 0) + 1);
    return JSON.stringify([kind, seen.get(run)]);
  };
  const passes = analyses => ["match", "solved", "skipped"].includes(gravestRun(analyses).getAttribute("verdict"));
  const groups = [...groupBy(childrenOf(deck, "analysis"), keyOf).values()].sort((a, b) => passes(a) - passes(b));
  return groups.map((analyses, place) => {
    const analysis = gravestRun(analyses), compared = numberOf(analysis, "compared");
    const facts = [analysis.hasAttribute("bench") && `bench ${analysis.getAttribute("bench")}`, analyses.length > 1 ? `${analyses.length} runs` : runLabel(analysis),
      compared > 0 && `${compared} signal${compared > 1 ? "s" : ""} against ${childrenOf(analysis, "reference")[0]?.getAttribute("source") ?? "the reference"}`];
    return fold([`.${analysis.getAttribute("type")} `, verdictOf(analysis), " ", quiet(facts.filter(Boolean).join(", "))],
      place < MOST_OPEN && (opensMatches || !passes(analyses)), () => runsOf(analyses));
  });
}
