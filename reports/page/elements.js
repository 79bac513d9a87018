/* Making the page's elements, and reading the report's. A report's text only ever becomes text. */
"use strict";

/** Children may be nested lists; those that are null or false are left out. */
function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flat(Infinity).filter(child => child !== null && child !== undefined && child !== false));
  return element;
}

const styled = (className, ...children) => make("span", {className}, children);
const quiet = (...children) => styled("quiet", children);
const button = (text, onclick, title = "") => make("button", {type: "button", onclick, title}, text);

function table(headings, rows) {
  return make("table", {className: "values"},
    make("tr", {}, headings.map(heading => make("th", {}, heading))),
    rows.map(cells => make("tr", {}, cells.map(cell => make("td", {}, cell)))));
}

/** Its content is made when it is first opened. */
function fold(summary, isOpen, makeContent) {
  const details = make("details", {}, make("summary", {}, summary));
  details.addEventListener("toggle", () => details.append(make("div", {}, makeContent())), {once: true});
  details.open = isOpen;
  return details;
}

const childrenOf = (element, ...names) => Array.from(element.children).filter(child => names.includes(child.tagName));
const parseNumber = text => text === null ? NaN : Number(text.replace("INF", "Infinity"));
const numberOf = (element, name) => parseNumber(element.getAttribute(name));

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}
