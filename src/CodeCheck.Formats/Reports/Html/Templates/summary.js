// Sorts, filters and pages the summary. Without it every row shows, in the input's order.
"use strict";
document.documentElement.classList.add("js");
document.addEventListener("DOMContentLoaded", () => {
  const pageSize = 200;
  const table = document.querySelector("table.designs");
  const [find, verdict, more, showing] = ["find", "verdict", "more", "showing"].map(id => document.getElementById(id));
  const collator = new Intl.Collator("en-AU", { numeric: true });
  const count = number => number.toLocaleString("en-AU");
  const original = [...table.tBodies[0].rows];
  let rows = original;
  let limit = pageSize;

  // Checks that pass are left out of the search, or a check's name would match every design.
  const words = row => row.words ??= [...row.cells].slice(1).map(cell =>
    [...cell.childNodes].map(node => (node.localName === "details" ? node.firstChild : node).textContent).join(" ")).join(" ").toLowerCase();

  function show() {
    const sought = find.value.trim().toLowerCase();
    let matches = 0;
    for (const row of rows) {
      const isMatch = (!verdict?.value || row.dataset.verdict === verdict.value) && (!sought || words(row).includes(sought));
      row.toggleAttribute("hidden", !isMatch);
      row.classList.toggle("on", isMatch && ++matches <= limit);
    }
    more.hidden = matches <= limit;
    showing.textContent = matches < rows.length ? `${count(matches)} of ${count(rows.length)} designs match.` : "";
    more.textContent = `Show more: ${count(Math.min(limit, matches))} of ${count(matches)} are showing`;
  }

  function sort(heading) {
    const was = heading.getAttribute("aria-sort");
    const order = was ? (was === "ascending" ? "descending" : "ascending") : heading.dataset.first ?? "ascending";
    const sign = order === "ascending" ? 1 : -1;
    const key = cell => "key" in cell.dataset ? Number(cell.dataset.key) : cell.firstChild?.textContent ?? "";
    rows = original.map(row => [key(row.cells[heading.cellIndex]), row])
      .sort(([a], [b]) => sign * (typeof a === "number" ? a - b : collator.compare(a, b)))
      .map(([, row]) => row);
    table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", order);

    // Rows move far faster when they are out of the page.
    const body = table.tBodies[0];
    body.remove();
    body.replaceChildren();
    rows.forEach(row => body.append(row));
    show();
    table.append(body);
  }

  for (const heading of table.tHead.rows[0].cells) {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: heading.textContent, onclick: () => sort(heading) });
    heading.replaceChildren(button);
  }
  for (const control of [find, verdict]) {
    control?.addEventListener("input", () => { limit = pageSize; show(); });
  }
  more.onclick = () => { limit += 5 * pageSize; show(); };
  show();
});
