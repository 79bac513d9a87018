/* The waveform viewer, for one analysis or for all the runs of a stepped one. */


const signalsOf = analysis => childrenOf(analysis, "voltage", "current", "transfer", "result", "expression");

function labelOf(signal) {
  return signal.tagName === "voltage" ? `v(${signal.getAttribute("node")})`
    : signal.tagName === "current" ? `i(${signal.getAttribute("element")})` : signal.getAttribute("name");
}

/** In tolerances; without any, in the signal's unit. */
const largestDifference = curve => curve.difference.reduce((most, value, i) => Math.max(most, Math.abs(value) / (curve.tolerance?.[i] ?? 1) || 0), 0);

/** Evenly spread, if there are more than can be drawn quickly. */
function curvesThatFit(curves, focus) {
  const MOST_CURVES = 64, stride = Math.ceil(curves.length / MOST_CURVES);
  return curves.filter((curve, i) => i % stride === 0 || curve === focus);
}

/** A run's first trace is of its worst signal, or of its likely output. */
function leadingTrace(analyses) {
  const firsts = analyses.flatMap(analysis => tracesOf(analysis).slice(0, 1));
  return firsts.find(trace => differs(trace.parentNode)) ?? firsts.find(trace => trace.tagName !== "held-trace") ?? firsts[0];
}

class Viewer {
  constructor(analyses) {
    const first = analyses[0];
    this.traces = groupBy(analyses.flatMap(tracesOf), trace => trace.getAttribute("signal"));
    this.runs = analyses;
    this.axis = {unit: axisUnit(first), isLogarithmic: isOverFrequency(first)};
    this.isTransient = first.getAttribute("type") === "tran";
    this.isLogarithmic = first.getAttribute("type") === "noise";
    this.chosen = [leadingTrace(analyses).getAttribute("signal")];
    this.panes = [];
    this.drawings = 0;
    this.pinned = NaN;
    this.plots = make("div", {tabIndex: 0, onkeydown: event => this.useKey(event)});
    this.readout = make("div", {className: "readout"});
    this.notes = make("p", {className: "fidelity"});
    this.element = make("div", {className: "viewer"}, this.signalChooser(), this.toolbar(first), this.plots, this.readout, this.notes);
    this.element.viewer = this;
    this.draw();
  }

  signalChooser() {
    const MANY = 24, differing = new Set(this.runs.flatMap(signalsOf).filter(signal => signal.getAttribute("verdict") === "mismatch").map(labelOf));
    this.choices = Array.from(this.traces.keys(), label => Object.assign(
      button(label, event => this.choose(label, event.ctrlKey || event.metaKey), "Click to add or remove; Ctrl-click to show it alone"),
      {className: differing.has(label) ? "mismatch" : ""}));
    const search = make("input", {type: "search", placeholder: "Find a signal", ariaLabel: "Find a signal", oninput: () =>
      this.choices.forEach(choice => { choice.hidden = !choice.textContent.includes(search.value.toLowerCase()); })});
    const absent = Math.max(numberOf(this.runs[0], "compared"), signalsOf(this.runs[0]).length) - this.traces.size;
    return make("div", {className: "controls signals"}, this.choices.length > MANY && search, this.choices,
      absent > 0 && styled("quiet hint", `The report holds no plot of the other ${absent}.`));
  }

  toolbar(analysis) {
    this.toWorst = button("Worst point", () => { this.zoomToWorst(); this.point(this.worst.x); });
    const logarithmic = button("Log scale", () => { logarithmic.ariaPressed = this.isLogarithmic = !this.isLogarithmic; this.draw(); });
    logarithmic.ariaPressed = this.isLogarithmic;
    return make("div", {className: "controls"},
      button("Zoom in", () => this.zoom(0.25, this.cursor)), button("Zoom out", () => this.zoom(4, this.cursor)),
      button("Whole", () => this.reset()), this.toWorst, ["dc", "noise"].includes(analysis.getAttribute("type")) && logarithmic,
      styled("quiet hint", "Drag to zoom, Shift-drag to pan, double-click for the whole. A click pins a second cursor."));
  }

  choose(label, isAlone) {
    const others = isAlone ? [] : this.chosen.filter(other => other !== label);
    this.chosen = this.chosen.includes(label) && others.length ? others : [...others, label];
    this.draw();
  }

  showRuns(analyses) {
    this.runs = analyses;
    this.draw();
  }

  async draw() {
    const drawing = ++this.drawings, traces = this.chosen.flatMap(label => this.traces.get(label)).filter(trace => this.runs.includes(trace.parentNode));
    this.element.ariaBusy = true;
    this.choices.forEach(choice => { choice.ariaPressed = this.chosen.includes(choice.textContent); });
    const curves = await Promise.all(traces.map(trace => trace.curves ??= curvesOf(trace))).then(lists => lists.flat(), () => []);
    if (drawing !== this.drawings) return;
    this.destroyPanes();
    this.readout.replaceChildren();
    this.notes.replaceChildren(styled("warning", "The report holds no plot of that signal in this run."));
    if (curves.length && this.element.isConnected) this.drawCurves(curves);
    this.element.ariaBusy = false;
  }

  drawCurves(all) {
    const palette = colour("--curves").split(/\s+/), latest = all.filter(curve => curve.signal === all.at(-1).signal);
    const sizes = latest.map(curve => curve.largestDifference ??= curve.difference ? largestDifference(curve) : -1), focus = this.focus = latest[sizes.indexOf(Math.max(...sizes))];
    this.curves = curvesThatFit(all, focus);
    this.curves.forEach((curve, i) => {
      curve.colour = palette[i % palette.length];
      curve.referenceColour = all.length === 1 ? colour("--theirs") : curve.colour;
    });
    const signal = signalsOf(focus.analysis).find(element => labelOf(element) === focus.signal && element.hasAttribute("reference"));
    const at = signal && numberOf(signal, "at");
    this.worst = signal && {x: this.axis.isLogarithmic ? Math.log10(at) : at, differs: signal.getAttribute("verdict") === "mismatch"};
    this.toWorst.hidden = !signal;
    const wasWhole = !this.range || this.range === this.whole;
    this.whole = [Math.min(...this.curves.map(curve => curve.x[0])), Math.max(...this.curves.map(curve => curve.x.at(-1)))];
    if (wasWhole) this.range = this.whole;
    this.panes = plotsOf(this.curves, focus, this.isLogarithmic).map(plot => new Pane(this.plots, plot, this));
    const missing = this.chosen.length * this.runs.length - new Set(all.map(curve => curve.trace)).size;
    this.notes.replaceChildren(make("span", {}, fidelityOf(this.curves),
      this.curves.length < all.length && styled("warning", `Only ${this.curves.length} of the ${all.length} curves are drawn: choose one run, or fewer signals. `),
      missing > 0 && styled("warning", `The report lacks ${missing} of the chosen plots.`)));
    this.point(this.cursor ?? this.snapped(this.worst?.x ?? this.whole[1]), true);
  }

  destroyPanes() {
    this.panes.splice(0).forEach(pane => pane.graph.destroy());
    this.plots.replaceChildren();
  }

  show(range) {
    if (this.isShowing) return;
    this.isShowing = true;
    this.range = range[0] <= this.whole[0] && range[1] >= this.whole[1] ? this.whole : range;
    this.panes.forEach(pane => pane.show(this.range));
    this.panes.forEach(pane => pane.placeCursors([this.cursor, this.pinned]));
    this.isShowing = false;
  }

  reset() {
    this.panes.forEach(pane => pane.forgetZoom());
    this.show(this.whole);
  }

  zoom(factor, around) {
    const [from, to] = this.range, fixed = around >= from && around <= to ? around : (from + to) / 2;
    if (factor > 1 || to - from > 1e-12 * Math.abs(fixed))
      this.show([Math.max(this.whole[0], fixed + (from - fixed) * factor), Math.min(this.whole[1], fixed + (to - fixed) * factor)]);
  }

  zoomToWorst() {
    const POINTS_BESIDE = 12, {x} = this.focus, i = pointBefore(this.focus, this.worst.x);
    this.show([x[Math.max(0, i - POINTS_BESIDE)], x[Math.min(x.length - 1, i + POINTS_BESIDE)]]);
  }

  /** Between the points of a .dc or an .ac nothing was computed, so there it always snaps. */
  snapped(x) {
    const NEAR = 0.003, xs = this.focus.x, i = pointBefore(this.focus, x), nearest = xs[i + 1] - x < x - xs[i] ? xs[i + 1] : xs[i];
    const isSampled = !this.isTransient && !(numberOf(this.focus.trace, "error") > 0);
    return isSampled || x < xs[0] || x > xs.at(-1) || Math.abs(nearest - x) < NEAR * (this.range[1] - this.range[0]) ? nearest : x;
  }

  point(x, isExact = false) {
    this.cursor = isExact ? x : this.snapped(x);
    this.panes.forEach(pane => pane.placeCursors([this.cursor, this.pinned]));
    this.readout.replaceChildren(readoutOf(this.curves, this.axis, this.cursor, this.pinned));
  }

  pin(x) {
    this.pinned = Number.isNaN(this.pinned) ? this.snapped(x) : NaN;
    this.point(x);
  }

  useKey(event) {
    const xs = this.focus.x, step = x => x === undefined || this.point(x, true);
    const action = {
      "ArrowLeft": () => step(xs.findLast(x => x < this.cursor)), "ArrowRight": () => step(xs.find(x => x > this.cursor)),
      "+": () => this.zoom(0.5, this.cursor), "-": () => this.zoom(2, this.cursor), "Home": () => this.reset(), "Enter": () => this.pin(this.cursor)}[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
}
