/* What a deck's row opens to: its messages, a part's datasheet, the analyses and the benches. */

function diagnosticOf(diagnostic) {
  const attribute = name => diagnostic.getAttribute(name), severity = attribute("severity");
  return [
    make("p", {}, make("code", {}, [attribute("file"), attribute("line")].filter(Boolean).join(":")),
      make("b", {className: severity}, ` ${severity}: `), diagnostic.textContent,
      attribute("hint") && attribute("code") !== "mismatch" ? [make("br"), quiet(attribute("hint"))] : null),
    attribute("source") && make("pre", {}, attribute("source"))];
}

/** A long list of them would push the plots off the screen. */
function messagesOf(diagnostics) {
  const FEW = 3, isError = diagnostic => diagnostic.getAttribute("severity") === "error";
  const rest = diagnostics.length > FEW + 1 ? diagnostics.sort((a, b) => isError(b) - isError(a)).splice(FEW) : [];
  return [diagnostics.map(diagnosticOf), rest.length > 0 && fold(quiet(`${rest.length} more messages`), false, () => rest.map(diagnosticOf))];
}

function expectationTable(expectations) {
  const isCompared = expectations.some(expectation => expectation.hasAttribute("reference"));
  const isMet = expectation => expectation.getAttribute("verdict") === "met";
  const headings = ["Expectation", "", "supernodal", ...(isCompared ? ["Reference"] : []), ""];
  return expectations.length > 0 && longTable(headings, expectations.sort((a, b) => isMet(a) - isMet(b)), expectation => {
    const unit = symbolOf(expectation.getAttribute("unit"));
    return [make("code", {}, expectation.textContent), runLabel(expectation), sideOf(expectation, "sna", unit),
      ...(isCompared ? [sideOf(expectation, "reference", unit)] : []), verdictOf(expectation)];
  });
}

function figureCell(figure) {
  if (!figure) return "";
  const unit = symbolOf(figure.getAttribute("unit")), ours = numberOf(figure, "sna"), theirs = numberOf(figure, "reference");
  const spelled = name => figure.getAttribute(name)?.replace(/(?<= )u(?=\S)|(?<=\/)u(?=s)/, "µ").replace("ohm", "Ω").replace(" deg", "°");
  const change = 100 * (ours / numberOf(figure, "baseline") - 1), hasMoved = figure.getAttribute("moved") === "true";
  return [
    make("data", {value: ours, title: Number.isNaN(ours + theirs) ? "" : `${ours}; in the reference, ${theirs}`, className: hasMoved ? "moved" : ""}, spelled("text")),
    hasMoved && make("small", {className: "moved"}, `was ${spelled("baseline-text")}`, Number.isFinite(change) && ` (${change > 0 ? "+" : ""}${quantity(change, "%", 3)})`),
    differs(figure) && make("small", {className: "mismatch"}, `reference: ${figure.hasAttribute("levels") ? "differs" : quantity(theirs, unit, digitsFor(figure))}`)];
}

function datasheetOf(part) {
  const figures = childrenOf(part, "figure"), temperatureOf = figure => numberOf(figure, "temperature");
  const temperatures = [...new Set(figures.map(temperatureOf))].sort((a, b) => a - b);
  const moved = new Set(figures.filter(figure => figure.getAttribute("moved") === "true").map(figure => figure.getAttribute("name")));
  return make("div", {className: "datasheet wide"},
    make("h3", {}, `Datasheet: ${part.getAttribute("kind")} `, quiet(part.getAttribute("pins"))),
    moved.size > 0 && make("p", {className: "moved"}, `Moved since the baseline: ${[...moved].join(", ")}.`),
    !figures.length ? make("p", {className: "quiet"}, "This part has no figures.") : table(
      ["Figure", ...temperatures.map(temperature => quantity(temperature, "°C")), "Condition"],
      Array.from(groupBy(figures, figure => figure.getAttribute("name")), ([name, own]) => [
        name, ...temperatures.map(temperature => figureCell(own.find(figure => temperatureOf(figure) === temperature))),
        quiet(own[0].getAttribute("condition"))])));
}

async function detailsOf(row) {
  const xml = row.dataset.xml ?? new TextDecoder().decode(await unpackBytes(row.dataset.packed));
  const deck = new DOMParser().parseFromString(xml, "application/xml").documentElement;
  const parts = childrenOf(deck, "part"), benches = childrenOf(deck, "bench"), diagnostics = childrenOf(deck, "diagnostic");
  return [
    messagesOf(diagnostics),
    parts.map(datasheetOf),
    expectationTable(childrenOf(deck, "expectation")),
    "leftOut" in row.dataset && make("p", {className: "warning"},
      "The page had no room for some of this deck's signals and plots. The XML report has them; for a page with all, check fewer decks."),
    analysesOf(deck, !parts.some(part => part.children.length)),
    childrenOf(deck, "script-output").map(output => fold("What the script printed", false, () => make("pre", {}, output.textContent))),
    benches.length > 0 && fold(benches.length > 1 ? "The benches" : "The bench", false, () => benches.map(bench => make("pre", {}, bench.textContent))),
    deck.hasAttribute("dialect") && make("p", {className: "quiet hint"}, `Read as ${deck.getAttribute("dialect")}: ${deck.getAttribute("dialect-reason")}`)];
}
