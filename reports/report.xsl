<?xml version="1.0" encoding="UTF-8"?>
<!-- A report as one self-contained page. `supernodal check` has this built in; it also works with
     any XSLT 1.0 processor. The report's text only ever becomes text or attribute values. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" encoding="UTF-8" indent="no" doctype-system="about:legacy-compat"/>

  <xsl:template match="/report">
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title>supernodal report</title>
        <link rel="icon" href="data:,"/>
        <style><xsl:call-template name="style"/></style>
      </head>
      <body>
        <h1>supernodal report</h1>
        <p class="controls">
          <button type="button" data-verdict="" aria-pressed="true"><xsl:value-of select="count(deck)"/> in all</button>
          <xsl:call-template name="counts">
            <xsl:with-param name="rest" select="'mismatch failed invalid unsupported unsolved no-reference match '"/>
          </xsl:call-template>
          <input id="filter" type="search" placeholder="Filter by name or message" aria-label="Filter by name or message"/>
        </p>
        <table id="decks">
          <thead>
            <tr>
              <th class="verdict" aria-sort="ascending"><button type="button">Verdict</button></th>
              <th class="name"><button type="button">Deck</button></th>
              <th class="count"><button type="button">Signals</button></th>
              <th><button type="button">Finding</button></th>
            </tr>
          </thead>
          <tbody>
            <xsl:apply-templates select="deck">
              <xsl:sort select="@verdict = 'match'"/>
              <xsl:sort select="boolean(@tolerated)"/>
              <xsl:sort data-type="number" select="string-length(substring-before(
                ' mismatch failed invalid unsupported unsolved no-reference match ', concat(' ', @verdict, ' ')))"/>
            </xsl:apply-templates>
          </tbody>
        </table>
        <p><span id="shown" role="status"/> <button id="more" type="button" hidden="hidden">Show more</button></p>
        <script><xsl:call-template name="script"/></script>
      </body>
    </html>
  </xsl:template>

  <xsl:template name="counts">
    <xsl:param name="rest"/>
    <xsl:variable name="verdict" select="substring-before($rest, ' ')"/>
    <xsl:if test="deck[@verdict = $verdict]">
      <button type="button" class="{$verdict}" data-verdict="{$verdict}" aria-pressed="false">
        <xsl:value-of select="concat(count(deck[@verdict = $verdict]), ' ', $verdict)"/>
      </button>
    </xsl:if>
    <xsl:if test="substring-after($rest, ' ')">
      <xsl:call-template name="counts"><xsl:with-param name="rest" select="substring-after($rest, ' ')"/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <!-- Rows past the first few hundred start hidden, and details wait in a template, so that
       ten thousand decks open at once. -->
  <xsl:template match="deck">
    <tr tabindex="0" data-verdict="{@verdict}" aria-expanded="false">
      <xsl:if test="position() > 300"><xsl:attribute name="hidden">hidden</xsl:attribute></xsl:if>
      <td class="{@verdict}"><xsl:value-of select="@verdict"/><xsl:if test="@tolerated"><span class="quiet"> (tolerated)</span></xsl:if></td>
      <td>
        <xsl:value-of select="@path"/>
        <xsl:if test="@subckt or @model"><xsl:text> </xsl:text><b><xsl:value-of select="@subckt | @model"/></b></xsl:if>
      </td>
      <td class="count"><xsl:value-of select="sum(analysis/@compared)"/></td>
      <td>
        <xsl:value-of select="diagnostic[@severity = 'error'][1]"/>
        <xsl:if test="not(diagnostic[@severity = 'error'])"><span class="quiet"><xsl:value-of select="@caveat | diagnostic[not(../@caveat)][1]"/></span></xsl:if>
        <template>
          <xsl:apply-templates select="diagnostic | expectation"/>
          <xsl:apply-templates select="analysis"><xsl:sort select="@verdict = 'match'"/></xsl:apply-templates>
          <xsl:if test="bench"><h3>Bench</h3><pre><xsl:value-of select="bench"/></pre></xsl:if>
          <xsl:if test="@dialect"><p class="quiet">Read as <xsl:value-of select="concat(@dialect, ': ', @dialect-reason)"/></p></xsl:if>
        </template>
      </td>
    </tr>
  </xsl:template>

  <xsl:template match="diagnostic">
    <p>
      <code><xsl:value-of select="@file"/><xsl:if test="@line">:<xsl:value-of select="@line"/></xsl:if></code>
      <b class="{@severity}"><xsl:value-of select="concat(' ', @severity, ': ')"/></b>
      <xsl:value-of select="."/>
      <xsl:if test="@hint and @code != 'mismatch'"><br/><span class="quiet"><xsl:value-of select="@hint"/></span></xsl:if>
    </p>
    <xsl:if test="@source"><pre><xsl:value-of select="@source"/></pre></xsl:if>
  </xsl:template>

  <xsl:template match="expectation">
    <p><b class="{@verdict}">expectation <xsl:value-of select="@verdict"/>: </b><code><xsl:value-of select="."/></code>
      <xsl:if test="@step"> at <xsl:value-of select="@step"/></xsl:if>
      <xsl:if test="@sna"> is <data value="{@sna}"/></xsl:if>
      <xsl:if test="@reference">, and <data value="{@reference}"/> in the reference</xsl:if>
    </p>
  </xsl:template>

  <xsl:template match="referee">
    <p class="referee">
      <b>
        <xsl:choose>
          <xsl:when test="@blames = 'undecided'">The referee is undecided. </xsl:when>
          <xsl:when test="@blames = 'sna'">The referee blames supernodal. </xsl:when>
          <xsl:otherwise>The referee blames the <xsl:value-of select="@blames"/>. </xsl:otherwise>
        </xsl:choose>
      </b>
      <xsl:value-of select="."/>
    </p>
  </xsl:template>

  <xsl:template match="analysis">
    <h3>
      <xsl:value-of select="concat('.', @type, ' ', @step, ' ')"/>
      <span class="{@verdict}"><xsl:value-of select="@verdict"/></span>
      <xsl:if test="@nodes">
        <span class="quiet"><xsl:value-of select="concat(' nodes: ', @nodes, ', unknowns: ', @unknowns, ', signals compared: ', @compared)"/></span>
      </xsl:if>
    </h3>
    <xsl:apply-templates select="referee"/>
    <xsl:for-each select="trace">
      <figure data-signal="{@signal}" data-axis="{../@sweep}" data-x="{@x}" data-sna="{@sna}" data-reference="{@reference}"
              data-sna-phase="{@sna-phase}" data-reference-phase="{@reference-phase}"/>
    </xsl:for-each>
    <xsl:if test="voltage | current | transfer | result | expression | measurement">
      <table class="signals">
        <tr><th>Signal</th><th>supernodal</th><th>Reference</th><th>Tolerance</th><th><xsl:if test="@sweep">Worst at <xsl:value-of select="@sweep"/></xsl:if></th><th/></tr>
        <xsl:for-each select="voltage | current | transfer | result | expression | measurement">
          <xsl:sort select="not(@verdict = 'mismatch')"/>
          <tr>
            <td>
              <xsl:if test="@node">v(<xsl:value-of select="@node"/>)</xsl:if>
              <xsl:if test="@element">i(<xsl:value-of select="@element"/>)</xsl:if>
              <xsl:value-of select="@name"/>
            </td>
            <td><data value="{@sna} {@sna-imag}"/></td>
            <td><data value="{@reference} {@reference-imag}"/></td>
            <td><xsl:value-of select="@tolerance"/></td>
            <td><data value="{@at}"/><xsl:if test="@at2">, <data value="{@at2}"/></xsl:if></td>
            <td class="{@verdict}"><xsl:value-of select="@verdict"/><xsl:if test="@missing"> (missing)</xsl:if></td>
          </tr>
        </xsl:for-each>
      </table>
    </xsl:if>
    <xsl:if test="@compared > count(voltage | current | transfer | result | expression)"><p class="quiet">The XML report has all the signals.</p></xsl:if>
    <xsl:for-each select="reference/rewrite">
      <p class="quiet">Rewritten for ngspice<xsl:if test="@line">, line <xsl:value-of select="@line"/></xsl:if>: <xsl:value-of select="@reason"/></p>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="style"><![CDATA[
:root { color-scheme: light dark; --line: #8884; --quiet: #6b7280; --bad: #c62828; --odd: #a65f00; --good: #1b7f3b; --ours: #1565c0; --theirs: #e07000 }
@media (prefers-color-scheme: dark) { :root { --quiet: #9ca3af; --bad: #ff8a80; --odd: #ffc266; --good: #7bd88f; --ours: #82b1ff; --theirs: #ffab40 } }
body { font: 15px/1.45 system-ui, sans-serif; margin: 1.5rem auto; max-width: 78rem; padding: 0 1rem }
h1 { font-size: 1.4rem } h3 { font-size: 1rem; margin: 1.2rem 0 .4rem }
button, input { font: inherit; color: inherit; background: none; border: 1px solid var(--line); border-radius: 6px; padding: .25rem .7rem }
button { cursor: pointer } [aria-pressed=true] { background: var(--line) }
.controls { display: flex; flex-wrap: wrap; gap: .4rem } .controls input { flex: 1; min-width: 14rem }
table { border-collapse: collapse } #decks { width: 100%; table-layout: fixed }
td, th { text-align: left; vertical-align: top; padding: .3rem .6rem; border-bottom: 1px solid var(--line); overflow-wrap: anywhere }
th button { border: 0; padding: 0; font-weight: 600 }
[aria-sort=ascending] button::after { content: " \25B2" } [aria-sort=descending] button::after { content: " \25BC" }
tr[data-verdict] > :first-child::before { content: "\25B8\A0"; color: var(--quiet) } tr[aria-expanded=true] > :first-child::before { content: "\25BE\A0" }
th.verdict { width: 8.5rem } th.name { width: 34% } th.count { width: 5rem } .count { text-align: right }
tr[data-verdict] { cursor: pointer } tr[data-verdict]:hover, [aria-expanded=true] { background: #8881 }
.details > td { padding: .4rem 1.2rem 1.2rem }
.mismatch, .failed, .invalid, .error { color: var(--bad) } .unsupported, .unsolved, .no-reference, .warning { color: var(--odd) }
.match, .met { color: var(--good) } .quiet { color: var(--quiet); font-weight: normal }
.referee { border-left: 3px solid var(--bad); padding-left: .7rem }
.signals { font: 13px ui-monospace, monospace } pre { background: #8881; padding: .5rem; overflow-x: auto; margin: .3rem 0 }
figure { margin: .5rem 0; display: flex; flex-wrap: wrap; gap: .3rem } figcaption { width: 100% }
svg { flex: 1 1 340px; min-width: 0; max-width: 100%; font-size: 11px } svg text { fill: currentColor } svg path { fill: none; stroke-width: 1.5 }
.grid { stroke: var(--line); stroke-width: 1 } .ours { stroke: var(--ours); color: var(--ours) }
.theirs { stroke: var(--theirs); color: var(--theirs); stroke-dasharray: 5 4 } .gap { stroke: var(--bad) }
]]></xsl:template>

  <xsl:template name="script"><![CDATA[
"use strict";
const PAGE = 300, body = document.querySelector("#decks tbody"), filter = document.getElementById("filter");
const decks = Array.from(body.rows, (row, order) => {
  const [, name, count, finding] = Array.from(row.children, cell => cell.textContent);
  return {row, keys: [order, name, Number(count), finding]};
});
let verdict = "", limit = PAGE;

function show() {
  const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
  const wanted = decks.filter(deck => (!verdict || deck.row.dataset.verdict === verdict) &&
    words.every(word => (deck.text ??= [deck.row.dataset.verdict, deck.keys[1], deck.keys[3]].join(" ").toLowerCase()).includes(word)));
  body.replaceChildren(...wanted.slice(0, limit).flatMap(({row}) => (row.hidden = false, row.details ? [row, row.details] : [row])));
  document.getElementById("shown").textContent = `Showing ${Math.min(limit, wanted.length)} of ${wanted.length}. `;
  document.getElementById("more").hidden = wanted.length <= limit;
}

function draw(parent, name, attributes, text) {
  const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", name));
  for (const key in attributes) element.setAttribute(key, attributes[key]);
  if (text !== undefined) element.textContent = text;
  return element;
}

function scale(values, from, to, isLog) {
  const finite = values.filter(Number.isFinite);
  let low = Math.min(...finite), high = Math.max(...finite);
  if (!(high - low > 1e-12 * Math.abs(high))) [low, high] = finite.length ? [low - (Math.abs(low) || 1) / 10, high + (Math.abs(high) || 1) / 10] : [0, 1];
  const rough = Math.max((high - low) / 6, isLog && high - low > 1.5 ? 1 : 0), power = 10 ** Math.floor(Math.log10(rough)), step = power * [1, 2, 5, 10].find(unit => unit * power >= rough), ticks = [];
  for (let count = Math.ceil(low / step); count * step <= high && ticks.length < 9; count++) ticks.push(count * step);
  return {ticks, step, place: value => from + (to - from) * (value - low) / (high - low)};
}

/* With an SI prefix, and as many digits as tell neighbouring ticks apart. */
function brief(value, step = value) {
  const thousands = Math.floor(Math.log10(Math.abs(value)) / 3 + 1e-9), prefix = ["f", "p", "n", "\u00b5", "m", "", "k", "M", "G", "T"][thousands + 5];
  const digits = Math.min(15, 3 + Math.max(0, Math.ceil(Math.log10(Math.abs(value / step)) || 0)));
  if (!value || (thousands === -1 && Math.abs(step) >= 0.05)) return String(Number(value.toPrecision(digits)));
  return prefix === undefined ? Number(value.toPrecision(digits)).toExponential() : Number((value / 1000 ** thousands).toPrecision(digits)) + prefix;
}

/* Nine digits are shown, and all of them on hovering. */
function spell(data) {
  const [real, imaginary] = data.value.trim().split(" ").map(text => Number.isFinite(parseFloat(text)) ? String(Number(Number(text).toPrecision(9))) : text);
  data.textContent = imaginary ? `${real} ${imaginary[0] === "-" ? "\u2212" : "+"} ${imaginary.replace(/^-/, "")}j` : real;
  data.title = data.value;
}

function plot(figure, title, xs, isLog, curves) {
  const width = isLog ? 380 : 570, right = width - 18;
  const svg = draw(figure, "svg", {viewBox: `0 0 ${width} 200`, role: "img", "aria-label": title});
  const x = scale(xs, 62, right, isLog), y = scale(Object.values(curves).flat(), 165, 22);
  draw(svg, "text", {x: 62, y: 12}, title);
  draw(svg, "text", {x: right, y: 196, "text-anchor": "end"}, figure.dataset.axis + (isLog ? ", Hz" : figure.dataset.axis === "time" ? ", s" : ""));
  for (const tick of x.ticks) {
    draw(svg, "path", {class: "grid", d: `M${x.place(tick)} 22V165`});
    draw(svg, "text", {x: x.place(tick), y: 180, "text-anchor": "middle"}, isLog ? brief(10 ** tick) : brief(tick, x.step));
  }
  for (const tick of y.ticks) {
    draw(svg, "path", {class: "grid", d: `M62 ${y.place(tick)}H${right}`});
    draw(svg, "text", {x: 57, y: y.place(tick) + 4, "text-anchor": "end"}, brief(tick, y.step));
  }
  /* A nested sweep starts again where its axis turns back. */
  const goesOn = (ys, i) => i && Number.isFinite(ys[i - 1] + xs[i - 1]) && (xs[i] - xs[i - 1]) * (xs[1] - xs[0]) >= 0;
  for (const [name, ys] of Object.entries(curves))
    draw(svg, "path", {class: name, d: ys.map((value, i) => Number.isFinite(value + xs[i]) ? `${goesOn(ys, i) ? "L" : "M"}${x.place(xs[i])} ${y.place(value)}` : "").join("")});
}

function fill(figure) {
  const [x, ours, theirs, ourPhase, theirPhase] = ["x", "sna", "reference", "snaPhase", "referencePhase"].map(key => figure.dataset[key].split(" ").map(Number));
  const caption = figure.appendChild(document.createElement("figcaption"));
  for (const [name, text] of [["", figure.dataset.signal], ["ours", " \u2500\u2500 supernodal"], ["theirs", " \u254c\u254c reference"]])
    Object.assign(caption.appendChild(document.createElement(name ? "span" : "b")), {className: name, textContent: text});
  const unit = figure.dataset.signal.startsWith("i(") ? "A" : "V";
  if (!figure.dataset.snaPhase) {
    plot(figure, `value, ${unit}`, x, false, {ours, theirs});
    plot(figure, `difference, ${unit}`, x, false, {gap: ours.map((value, i) => value - theirs[i])});
    return;
  }
  const decades = x.map(Math.log10), decibels = values => values.map(value => 20 * Math.log10(value)), turn = i => (ourPhase[i] - theirPhase[i]) * Math.PI / 180;
  plot(figure, "magnitude, dB", decades, true, {ours: decibels(ours), theirs: decibels(theirs)});
  plot(figure, "phase, degrees", decades, true, {ours: ourPhase, theirs: theirPhase});
  plot(figure, `difference, ${unit}`, decades, true, {gap: ours.map((value, i) => Math.hypot(value * Math.cos(turn(i)) - theirs[i], value * Math.sin(turn(i))))});
}

function toggle(row) {
  row.setAttribute("aria-expanded", !row.details);
  if (row.details) {
    row.details.remove();
    row.details = null;
    return;
  }
  row.details = Object.assign(document.createElement("tr"), {className: "details"});
  Object.assign(row.details.insertCell(), {colSpan: 4}).append(row.querySelector("template").content.cloneNode(true));
  row.details.querySelectorAll("figure").forEach(fill);
  row.details.querySelectorAll("data").forEach(spell);
  row.after(row.details);
}

body.addEventListener("click", event => { const row = event.target.closest("tr[data-verdict]"); if (row) toggle(row); });
body.addEventListener("keydown", event => { if (event.key === "Enter" && event.target.dataset.verdict) toggle(event.target); });
filter.addEventListener("input", () => { limit = PAGE; show(); });
document.getElementById("more").addEventListener("click", () => { limit += 3 * PAGE; show(); });
const choices = document.querySelectorAll(".controls button"), headings = document.querySelectorAll("#decks thead th");
choices.forEach(choice => choice.addEventListener("click", () => {
  choices.forEach(other => other.setAttribute("aria-pressed", other === choice));
  verdict = choice.dataset.verdict;
  show();
}));
headings.forEach((heading, column) => heading.addEventListener("click", () => {
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  headings.forEach(other => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  decks.sort((a, b) => direction * ((a.keys[column] > b.keys[column]) - (a.keys[column] < b.keys[column])));
  show();
}));
show();
/* The details of one deck would push the other failures off the screen. */
const failures = decks.filter(deck => deck.row.dataset.verdict !== "match");
if (decks.length === 1 || failures.length === 1) toggle(decks[0].row);
]]></xsl:template>
</xsl:stylesheet>
