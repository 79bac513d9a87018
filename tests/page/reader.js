/* Appended to a page by test_html.c, before one of the scripts beside it. That script uses the page
 * as a reader would, and the page is then replaced with what it saw. */
const reader = {
  seen: [],
  all: (selector, parent = document) => [...parent.querySelectorAll(selector)],
  see: (what, ...values) => reader.seen.push(`${what}: ${values.join(" ")}`),
  rowText: row => [...row.cells].map(cell => cell.textContent).join("|"),
  withText: (selector, text, parent) => reader.all(selector, parent).find(element => element.textContent.includes(text)),

  async settle() {
    do await new Promise(resolve => setTimeout(resolve, 5));
    while (document.querySelector("[aria-busy=true]") || reader.all("details[open]").some(fold => fold.children.length < 2));
  },

  async click(element) {
    element.click();
    await reader.settle();
  },

  /** Returns what the row opens to. */
  async open(name) {
    const row = reader.withText("tr[data-verdict] td:nth-child(2)", name).parentNode;
    if (row.ariaExpanded === "false") row.click();
    await reader.settle();
    return row.nextElementSibling;
  },

  /** An event at a place on a plot's axis. */
  mouse(type, holder, x) {
    const box = holder.getBoundingClientRect();
    holder.querySelector("canvas:last-of-type").dispatchEvent(
      new MouseEvent(type, {bubbles: true, cancelable: true, clientX: box.left + holder.graph.toDomXCoord(x), clientY: box.top + 60}));
  },

  /** The points of one line, as the plotting library has them. */
  line(holder, number = 1) {
    const {graph} = holder;
    return Array.from({length: graph.numRows()}, (_, row) => [graph.getValue(row, 0), graph.getValue(row, number)]).filter(([, y]) => y !== null);
  },

  async use(steps) {
    let errors = 0;
    addEventListener("error", () => errors++);
    addEventListener("unhandledrejection", () => errors++);
    await steps(reader).catch(error => reader.see("stopped", error.stack));
    const loaded = reader.all("[src], [href]:not([href^='data:'], [href^='#'])").length;
    document.head.replaceChildren();
    document.body.textContent = `${reader.seen.join("\n")}\nmarkup ran: ${"ran" in window}; loaded: ${loaded}; errors: ${errors}\n`;
  }};
