/* One plot, on dygraphs, with the allowed band and the worst point beneath its lines. */

const colour = name => getComputedStyle(document.documentElement).getPropertyValue(name).trim();

const finiteOrGap = value => Number.isFinite(value) ? value : NaN;

/** dygraphs takes one table. Each curve has rows of its own, and is null in the others'. */
function rowsOfPoints(lines, range) {
  const rows = [];
  for (const [curve, columns] of groupBy(lines.keys(), column => lines[column].curve))
    for (let [i, end] = pointsWithin(curve, range); i < end; i++) {
      const row = new Array(lines.length + 1).fill(null);
      row[0] = curve.x[i];
      for (const column of columns) row[column + 1] = finiteOrGap(lines[column].values[i]);
      rows.push(row);
    }
  return rows.sort((a, b) => a[0] - b[0]);
}

/** Two rows for each column of pixels, with the extremes of each line there. They paint the same. */
function rowsOfPixels(lines, range, pixels) {
  const extremes = lines.map(line => extremesByColumn(line.curve, line.values, range, pixels));
  return Array.from({length: 2 * pixels}, (_, row) =>
    [range[0] + (range[1] - range[0]) * (row + 0.5) / (2 * pixels), ...extremes.map(own => finiteOrGap(own[row]))]);
}

function isDense(curves, range, pixels) {
  return [...new Set(curves)].map(curve => pointsWithin(curve, range)).reduce((sum, [first, end]) => sum + end - first, 0) > 2 * pixels;
}

function drawBand(context, graph, {curve, low, high}) {
  const far = 1e5, y = value => Math.max(-far, Math.min(far, graph.toDomYCoord(value)));
  const range = graph.xAxisRange(), [start, end] = pointsWithin(curve, range), area = graph.getArea(), pixels = Math.round(area.w);
  context.fillStyle = colour("--band");
  if (isDense([curve], range, pixels)) {
    const [lows, highs] = [low, high].map(values => extremesByColumn(curve, values, range, pixels));
    for (let i = 0; i < pixels; i++) {
      const top = y(Math.max(highs[2 * i], highs[2 * i + 1]));
      context.fillRect(Math.round(area.x) + i, top, 1, y(Math.min(lows[2 * i], lows[2 * i + 1])) - top);
    }
    return;
  }
  context.beginPath();
  for (let first = start, i; first < end; first = i + 1) {
    for (i = first; i < end && Number.isFinite(low[i] + high[i]); i++)
      context[i === first ? "moveTo" : "lineTo"](graph.toDomXCoord(curve.x[i]), y(high[i]));
    for (let k = i - 1; k >= first; k--) context.lineTo(graph.toDomXCoord(curve.x[k]), y(low[k]));
  }
  context.fill();
}

function drawEnvelope(context, graph, line) {
  context.fillStyle = line.colour;
  context.globalAlpha = line.isDashed ? 0.5 : 1;
  for (const {from, to, low, high} of boxesOf(line.curve, line.values)) {
    const [left, top] = graph.toDomCoords(from, high), [right, bottom] = graph.toDomCoords(to, low);
    context.fillRect(left, top, right - left, bottom - top);
  }
  context.globalAlpha = 1;
}

function drawWorst(context, graph, {x, differs}, isLabelled) {
  const area = graph.getArea(), left = graph.toDomXCoord(x), isLate = left > area.x + area.w - 80;
  context.strokeStyle = context.fillStyle = colour(differs ? "--bad" : "--quiet");
  context.setLineDash([2, 3]);
  context.beginPath();
  context.moveTo(left, area.y);
  context.lineTo(left, area.y + area.h);
  context.stroke();
  context.font = "12px system-ui, sans-serif";
  context.textAlign = isLate ? "right" : "left";
  if (isLabelled) context.fillText("worst point", left + (isLate ? -4 : 4), area.y + 11);
}

/* dygraphs writes labels as markup, and leaves out a tick at the very end. */
function axisOf({unit, isLogarithmic}, pixelsPerLabel) {
  const ticker = (from, to, pixels) => (isLogarithmic ? decadeTicks : linearTicks)(from, to, pixels / pixelsPerLabel, unit.replace(/[<&]/g, ""))
    .map(({v, label}) => ({v: Math.min(v, to - 1e-6 * (to - from)), label}));
  return {ticker, axisLabelWidth: 72, gridLineColor: colour("--line"), gridLineWidth: 0.6, axisLineColor: colour("--quiet")};
}

class Pane {
  /** A plot has a title, a y axis and lines; it may have a band, and a y range for each x range. */
  constructor(parent, plot, view) {
    const holder = make("div", {className: "graph"});
    this.plot = plot;
    this.cursors = ["cursor", "cursor pinned"].map(className => make("div", {className, hidden: true}));
    parent.append(make("figure", {}, make("figcaption", {}, plot.title),
      make("div", {className: plot.isLow ? "pane low" : "pane"}, holder, this.cursors)));
    this.holder = holder;
    const labels = plot.lines.map((_, i) => `line${i}`);
    this.graph = holder.graph = new Dygraph(holder, this.rowsFor(view.range), {
      labels: ["x", ...labels],
      series: Object.fromEntries(plot.lines.map((line, i) =>
        [labels[i], {color: line.colour, strokePattern: line.isDashed && !line.curve.stretches ? [5, 4] : null}])),
      axes: {x: axisOf(view.axis, 95), y: axisOf(plot.axis, 32)},
      dateWindow: view.range, valueRange: plot.rangeFor?.(view.range),
      connectSeparatedPoints: true, strokeWidth: 1.5, highlightCircleSize: 0, legend: "never", yRangePad: 16, rightGap: 30,
      underlayCallback: (context, area, graph) => {
        context.save();
        if (plot.band) drawBand(context, graph, plot.band);
        plot.lines.filter(line => line.curve.stretches).forEach(line => drawEnvelope(context, graph, line));
        if (view.worst) drawWorst(context, graph, view.worst, plot.isFirst);
        context.restore();
      },
      drawCallback: (graph, isFirst) => isFirst || view.show(graph.xAxisRange())});
    this.range = view.range;
    holder.addEventListener("mousemove", event => view.point(this.xOf(event)));
    holder.addEventListener("dblclick", () => view.reset());
    holder.addEventListener("mousedown", event => { this.pressed = event; });
    holder.addEventListener("mouseup", event => {
      const isClick = !event.button && Math.hypot(event.clientX - this.pressed?.clientX, event.clientY - this.pressed?.clientY) < 3;
      if (isClick) view.pin(this.xOf(event));
    });
    holder.addEventListener("wheel", event => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      view.zoom(event.deltaY > 0 ? 1.25 : 0.8, this.xOf(event));
    }, {passive: false});
  }

  rowsFor(range) {
    const {lines} = this.plot, pixels = Math.max(this.holder.clientWidth, 600);
    return isDense(lines.map(line => line.curve), range, pixels) ? rowsOfPixels(lines, range, pixels) : rowsOfPoints(lines, range);
  }

  xOf(event) { return this.graph.toDataXCoord(this.graph.eventToDomCoords(event)[0]); }

  show(range) {
    if (range[0] === this.range[0] && range[1] === this.range[1]) return;
    this.range = range;
    this.graph.updateOptions({file: this.rowsFor(range), dateWindow: range, ...(this.plot.rangeFor && {valueRange: this.plot.rangeFor(range)})});
  }

  /** This undoes a vertical zoom too, and the next show() draws anew. */
  forgetZoom() {
    this.graph.resetZoom();
    this.range = [];
  }

  placeCursors(xs) {
    this.cursors.forEach((cursor, i) => {
      cursor.hidden = !(xs[i] >= this.range[0] && xs[i] <= this.range[1]);
      cursor.style.left = `${this.graph.toDomXCoord(xs[i])}px`;
    });
  }
}
