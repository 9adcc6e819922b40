"use strict";

// Sorts and searches the plan. Cells are set as text, never as markup.
function enableTable() {
  const rows = JSON.parse(document.getElementById("rows").textContent);
  const body = document.querySelector("#plan tbody");
  const headings = [...document.querySelectorAll("#plan th")];
  const search = document.getElementById("search");
  const more = document.getElementById("more");
  const firstPage = body.rows.length;
  const collator = new Intl.Collator("en", { numeric: true });
  const fold = (text) => text.toLowerCase().replaceAll("_", " ");
  let limit = firstPage;

  function render() {
    const wanted = fold(search.value.trim());
    const matches = wanted ? rows.filter((row) => fold(row.join("\n")).includes(wanted)) : rows;
    body.replaceChildren();
    for (const row of matches.slice(0, limit)) {
      const line = body.appendChild(document.createElement("tr"));
      row.forEach((text, column) =>
        Object.assign(line.insertCell(), { textContent: text, className: headings[column].className }));
    }
    document.getElementById("shown").textContent =
      `Showing ${body.rows.length.toLocaleString("en")} of ${matches.length.toLocaleString("en")}.`;
    more.hidden = limit >= matches.length;
  }

  function sortBy(column) {
    const heading = headings[column];
    const numeric = heading.className === "number";
    const current = heading.getAttribute("aria-sort");
    const sign = current ? (current === "ascending" ? -1 : 1) : numeric ? -1 : 1;
    headings.forEach((each) => each.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const key = (text) => (numeric ? parseFloat(text.replaceAll(",", "")) : text);
    const isEmpty = (text) => text === "" || Number.isNaN(key(text));
    const order = numeric ? (a, b) => a - b : collator.compare;
    // Empty cells come last in both directions.
    rows
      .map((row) => ({ row, empty: isEmpty(row[column]), key: key(row[column]) }))
      .sort((a, b) => (a.empty || b.empty ? a.empty - b.empty : sign * order(a.key, b.key)))
      .forEach((entry, place) => (rows[place] = entry.row));
    render();
  }

  headings.forEach((heading, column) => heading.replaceChildren(button(heading.textContent, () => sortBy(column))));
  search.addEventListener("input", () => {
    limit = firstPage;
    render();
  });
  more.addEventListener("click", () => {
    limit *= 4;
    render();
  });
  // On paper there is no button for more, so the funded rows are printed, up to some forty pages.
  window.addEventListener("beforeprint", () => {
    limit = Math.max(limit, Math.min(2000, Number(body.parentElement.dataset.funded)));
    render();
  });
  document.querySelectorAll(".controls").forEach((control) => (control.hidden = false));
  render();
}

function enableSaving(figure) {
  const save = () => {
    const svg = new XMLSerializer().serializeToString(figure.querySelector("svg"));
    const href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    Object.assign(document.createElement("a"), { href, download: `${figure.dataset.name}.svg` }).click();
  };
  figure.querySelector("figcaption").append(" ", button("Save as SVG", save));
}

function button(textContent, onclick) {
  return Object.assign(document.createElement("button"), { type: "button", textContent, onclick });
}

enableTable();
document.querySelectorAll("figure").forEach(enableSaving);
