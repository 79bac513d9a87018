reader.use(async ({all, see, open, click, withText, rowText}) => {
  const rows = () => all("tr[data-verdict]").slice(0, 3), verdicts = () => rows().map(row => row.dataset.verdict);
  const search = document.getElementById("filter"), status = document.querySelector("[role=status]");
  const type = text => { search.value = text; search.dispatchEvent(new Event("input")); };
  see("at first", ...verdicts());
  see("status", status.textContent);
  await click(document.getElementById("more"));
  see("after more", status.textContent);

  for (const row of rows()) {
    const details = await open(row.cells[1].textContent);
    see("row", rowText(row));
    all("details:not([open]) > summary", details).forEach(summary => summary.click());
    await reader.settle();
    for (const kind of [".referee", "pre", "figcaption", ".fidelity", "p.warning", "p.moved"])
      all(kind, details).forEach(element => see(kind, element.textContent));
    all(".signals button", details).forEach(choice => see("signal", choice.textContent));
    all(".values tr", details).forEach(line => see("line", rowText(line)));
  }

  for (const step of ["by name", "reversed"]) {
    await click(document.querySelector("th.name button"));
    see(step, ...verdicts());
  }
  type("GOOD");
  see("filtered", ...verdicts());
  type("");
  await click(withText("#verdicts button", "moved") ?? all("#verdicts button").pop());
  see("chosen", status.textContent, ...verdicts());
  if (withText("#verdicts button", "moved")) return;
  await click(document.querySelector("th.name button"));
  see("last row", (await open(rows()[0].cells[1].textContent)).textContent);
});
