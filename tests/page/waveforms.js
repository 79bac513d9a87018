reader.use(async ({all, see, open, click, withText, mouse, line, rowText, settle}) => {
  const microseconds = seconds => (seconds * 1e6).toFixed(2), distinct = values => [...new Set(values)];
  const readout = details => all(".readout tr", details).map(rowText).join(" / ");

  /** How many there are, and their different widths and heights. */
  function pulses(points, level = 1.65) {
    const found = [];
    points.slice(1).forEach(([x, y], i) => {
      const [lastX, lastY] = points[i], crossing = lastX + (x - lastX) * (level - lastY) / (y - lastY);
      if (lastY < level && y >= level) found.push({from: crossing, height: y});
      if (lastY >= level && y < level) found.at(-1).to = crossing;
      if (y >= level) found.at(-1).height = Math.max(found.at(-1).height, y);
    });
    return [found.length, "of", distinct(found.map(({from, to}) => microseconds(to - from))), "us and", distinct(found.map(({height}) => height.toFixed(2))), "V"];
  }

  function greenPixels(holder) {
    const canvas = holder.querySelector("canvas"), {data} = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((value, i) => i % 4 === 1 && value > data[i - 1] + 60 && value > data[i + 1] + 40).length;
  }

  see("heading", document.querySelector("h1 + p").textContent);
  for (const row of all("tr[data-verdict]")) {
    const name = row.cells[1].textContent, details = await open(name), plot = (number = 0) => all(".graph", details)[number];
    see(name, all("figcaption", details).map(caption => caption.textContent).join(" / "));
    see(`${name} notes`, details.querySelector(".fidelity").textContent);
    if (name === "clock.cir" || name === "square.cir") {
      const sides = ["ours", "theirs"].slice(0, plot().graph.numColumns() - 1), points = sides.map(() => []);
      see(`${name} at first`, pulses(line(plot()))[0]);
      if (plot(1)) see(`${name} has a band`, greenPixels(plot(1)) > 10000);
      /* Edges are finer than a pixel of the whole, so this looks at a tenth at a time. */
      for (let from = 0; from < 1.9e-3; from += 0.2e-3) {
        plot().graph.updateOptions({dateWindow: [from, from + 0.2e-3]});
        points.forEach((own, side) => own.push(...line(plot(), side + 1).filter(([x]) => !(x <= own.at(-1)?.[0]))));
      }
      sides.forEach((side, i) => see(`${name} ${side}`, ...pulses(points[i])));
      await click(withText("button", "Whole", details));
    }
    if (name === "square.cir") {
      for (const [from, to] of [[340e-6, 360e-6], [349e-6, 351e-6]]) {
        mouse("mousedown", plot(), from);
        mouse("mousemove", plot(), to);
        mouse("mouseup", plot(), to);
      }
      see("zoomed", ...all(".graph", details).map(holder => holder.graph.xAxisRange().map(x => Math.round(x * 1e6))));
      mouse("mousemove", plot(), 350.1e-6);
      const [place, value] = all(".readout tr", details).map((line, i) => parseFloat(line.cells[i].textContent.replace(/^\D*/, "")));
      see("cursor", place, value);
      for (const type of ["mousedown", "mouseup", "mousedown", "mouseup", "dblclick"]) mouse(type, plot(), 350e-6);
      see("whole", ...all(".graph", details).map(holder => holder.graph.xAxisRange().map(x => Math.round(x * 1e6))));
      mouse("mousedown", plot(), 400e-6);
      mouse("mouseup", plot(), 400e-6);
      mouse("mousemove", plot(), 500e-6);
      see("pinned", rowText(all(".readout tr", details)[1]).split("|").pop());
      await click(withText(".signals button", "i(v1)", details));
      see("with a current", all("figcaption", details).map(caption => caption.firstChild.textContent).join(" / "));
      see("largest current", Math.max(...line(plot(1)).map(([, y]) => y)).toFixed(3));
    }
    if (name === "stepped.cir") {
      mouse("mousemove", plot(), 3);
      see("at 1 kHz", readout(details));
      const chooser = details.querySelector("select");
      chooser.selectedIndex = 2;
      chooser.dispatchEvent(new Event("change"));
      await settle();
      see("one run", all(".readout tr", details).slice(1).map(line => line.cells[0].textContent));
    }
    if (name === "nested.cir") see("nested", readout(details));
    if (name === "bump.cir") {
      await click(withText("button", "Worst point", details));
      see("worst", readout(details));
    }
  }
});
