/* One plot, on dygraphs, with the allowed band and the worst point beneath its lines. */

const colour = name => getComputedStyle(document.documentElement).getPropertyValue(name).trim();

/** dygraphs takes one table. Each curve has rows of its own, and is null in the others'. */
function rowsOf(lines) {
  const rows = [];
  for (const [curve, columns] of groupBy(lines.keys(), column => lines[column].curve))
    curve.x.forEach((x, i) => {
      const row = new Array(lines.length + 1).fill(null);
      row[0] = x;
      for (const column of columns) row[column + 1] = Number.isFinite(lines[column].values[i]) ? lines[column].values[i] : NaN;
      rows.push(row);
    });
  return rows.sort((a, b) => a[0] - b[0]);
}

function drawBand(context, graph, {curve, low, high}) {
  const far = 1e5, y = value => Math.max(-far, Math.min(far, graph.toDomYCoord(value)));
  const [from, to] = graph.xAxisRange(), end = Math.min(curve.x.length, pointBefore(curve, to) + 2);
  context.fillStyle = colour("--band");
  context.beginPath();
  for (let first = pointBefore(curve, from), i; first < end; first = i + 1) {
    for (i = first; i < end && Number.isFinite(low[i] + high[i]); i++)
      context[i === first ? "moveTo" : "lineTo"](graph.toDomXCoord(curve.x[i]), y(high[i]));
    for (let k = i - 1; k >= first; k--) context.lineTo(graph.toDomXCoord(curve.x[k]), y(low[k]));
  }
  context.fill();
}

function drawEnvelope(context, graph, line) {
  context.fillStyle = line.colour;
  for (const {from, to, low, high} of line.boxes ??= boxesOf(line.curve, line.values)) {
    const [left, top] = graph.toDomCoords(from, high), [right, bottom] = graph.toDomCoords(to, low);
    context.fillRect(left, top, right - left, bottom - top);
  }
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
    const labels = plot.lines.map((_, i) => `line${i}`);
    this.graph = holder.graph = new Dygraph(holder, rowsOf(plot.lines), {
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
      drawCallback: (graph, isFirst) => isFirst || view.show(graph.xAxisRange()),
      zoomCallback: () => this.graph.isZoomed("x") || view.show(view.whole)});
    this.range = view.range;
    holder.addEventListener("mousemove", event => view.point(this.xOf(event)));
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

  xOf(event) { return this.graph.toDataXCoord(this.graph.eventToDomCoords(event)[0]); }

  show(range) {
    if (range[0] === this.range[0] && range[1] === this.range[1]) return;
    this.range = range;
    this.graph.updateOptions({dateWindow: range, ...(this.plot.rangeFor && {valueRange: this.plot.rangeFor(range)})});
  }

  placeCursors(xs) {
    this.cursors.forEach((cursor, i) => {
      cursor.hidden = !(xs[i] >= this.range[0] && xs[i] <= this.range[1]);
      cursor.style.left = `${this.graph.toDomXCoord(xs[i])}px`;
    });
  }
}
