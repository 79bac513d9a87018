reader.use(async ({all, see}) => {
  const hasBrackets = matrix => ["Left", "Right"].every(side => parseFloat(getComputedStyle(matrix)[`border${side}Width`]) >= 1);
  see("matrices with brackets of their height", all("mtable").filter(hasBrackets).length, "of", all("mtable").length);
  see("formulas that are cut off", all(".formula").filter(formula => formula.scrollWidth > formula.clientWidth).length);

  const points = all("svg .edge path").flatMap(path => Array.from({length: path.getTotalLength()}, (_, along) => path.getPointAtLength(along)));
  const names = all("svg text").filter(text => !text.closest(".cluster")).map(text => text.getBBox());
  const isCrossed = box => points.some(({x, y}) => x > box.x + 2 && x < box.x + box.width - 2 && y > box.y + 2 && y < box.y + box.height - 2);
  see("names under an edge", names.filter(isCrossed).length, "of", names.length);
});
