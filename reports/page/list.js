/* The list of decks: sorting, filtering, and opening a row. */

const ROWS_AT_FIRST = 300, body = document.querySelector("#decks tbody"), filter = document.getElementById("filter");
const decks = Array.from(body.rows, (row, order) => {
  const [verdict, name, count, finding] = Array.from(row.children, cell => cell.textContent);
  return {row, keys: [order, name, Number(count), finding], text: `${verdict} ${name} ${finding}`.toLowerCase()};
});
let wanted = "", limit = ROWS_AT_FIRST;

function showDecks() {
  const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
  const isWanted = ({dataset}) => !wanted || dataset.verdict === wanted || (wanted === "moved" && "moved" in dataset);
  const found = decks.filter(deck => isWanted(deck.row) && words.every(word => deck.text.includes(word)));
  body.replaceChildren(...found.slice(0, limit).flatMap(({row}) => {
    row.hidden = false;
    return row.details ? [row, row.details] : [row];
  }));
  document.getElementById("shown").textContent = decks.length > 1 ? `Showing ${Math.min(limit, found.length)} of ${found.length}. ` : "";
  document.getElementById("more").hidden = found.length <= limit;
}

async function toggle(row) {
  row.ariaExpanded = !row.details;
  if (row.details) {
    row.details.querySelectorAll(".viewer").forEach(element => element.viewer.destroyPanes());
    row.details.remove();
    row.details = null;
  } else {
    const cell = make("td", {colSpan: row.cells.length, ariaBusy: true});
    row.after(row.details = make("tr", {className: "details"}, cell));
    cell.append(make("div", {}, await detailsOf(row)));
    cell.ariaBusy = false;
  }
}

body.addEventListener("click", event => {
  const row = event.target.closest("tr[data-verdict]");
  if (row) toggle(row);
});
body.addEventListener("keydown", event => {
  if (event.key === "Enter" && event.target.dataset.verdict) toggle(event.target);
});
filter.addEventListener("input", () => {
  limit = ROWS_AT_FIRST;
  showDecks();
});
document.getElementById("more").addEventListener("click", () => {
  limit += 3 * ROWS_AT_FIRST;
  showDecks();
});

const choices = document.querySelectorAll("#verdicts button"), headings = document.querySelectorAll("#decks thead th");
choices.forEach(choice => choice.addEventListener("click", () => {
  choices.forEach(other => { other.ariaPressed = other === choice; });
  wanted = choice.value;
  showDecks();
}));
headings.forEach((heading, column) => heading.addEventListener("click", () => {
  const direction = heading.ariaSort === "ascending" ? -1 : 1;
  headings.forEach(other => { other.ariaSort = null; });
  heading.ariaSort = direction > 0 ? "ascending" : "descending";
  decks.sort((a, b) => direction * ((a.keys[column] > b.keys[column]) - (a.keys[column] < b.keys[column])));
  showDecks();
}));

showDecks();
/* The details of one deck would push the other failures off the screen. */
if (decks.length === 1 || decks.filter(deck => deck.row.dataset.verdict !== "match").length === 1) toggle(decks[0].row);
