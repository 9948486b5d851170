// Sorts, filters and pages the summary. Rows are kept as lines of escaped HTML, and only those that show become elements.
"use strict";
{
  const table = document.querySelector("table.designs");
  const body = table.tBodies[0];
  const [find, verdict, more, showing, rest] = ["find", "verdict", "more", "showing", "rest"].map(id => document.getElementById(id));
  const pageSize = body.rows.length;
  const collator = new Intl.Collator("en-AU", { numeric: true });
  const count = number => number.toLocaleString("en-AU");
  const entities = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " " };
  const text = html => html.replace(/<[^>]*>/g, " ").replace(/&(?:#x(\w+)|(\w+));/g, (_, code, name) => code ? String.fromCodePoint(parseInt(code, 16)) : entities[name]);
  const lines = [...body.rows].map(row => row.outerHTML).concat(rest?.textContent.split("\n").filter(line => line.startsWith("<tr")) ?? []);
  const original = lines.map(html => ({ html, verdict: /^<tr data-verdict="(\w+)"/.exec(html)?.[1] }));
  let rows = original;
  let matches = rows;
  let limit = pageSize;

  // Checks that pass are left out of the search, or a check's name would match every design.
  const words = row => row.words ??= text(row.html.split("</summary>")[0]).toLowerCase();

  function key(row, column) {
    const cell = "<td" + row.html.split("<td")[column + 1];
    const number = /^<td data-key="([^"]*)"/.exec(cell);
    return number ? Number(number[1]) : text(cell).trim();
  }

  function show(most) {
    body.innerHTML = matches.slice(0, most).map(row => row.html).join("");
  }

  function update() {
    const sought = find.value.trim().toLowerCase();
    matches = rows.filter(row => (!verdict?.value || row.verdict === verdict.value) && (!sought || words(row).includes(sought)));
    show(limit);
    showing.textContent = matches.length < rows.length ? `${count(matches.length)} of ${count(rows.length)} designs match.` : "";
    more.hidden = matches.length <= limit;
    more.textContent = `Show more: ${count(limit)} of ${count(matches.length)} are showing`;
  }

  function sort(heading) {
    const was = heading.getAttribute("aria-sort");
    const order = was ? (was === "ascending" ? "descending" : "ascending") : heading.dataset.first ?? "ascending";
    const sign = order === "ascending" ? 1 : -1;
    rows = original.map(row => [key(row, heading.cellIndex), row])
      .sort(([a], [b]) => sign * (typeof a === "number" ? a - b : collator.compare(a, b)))
      .map(([, row]) => row);
    table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", order);
    update();
  }

  for (const heading of table.tHead.rows[0].cells) {
    heading.replaceChildren(Object.assign(document.createElement("button"), { type: "button", textContent: heading.textContent.trim(), onclick: () => sort(heading) }));
  }
  for (const control of [find, verdict]) {
    control?.addEventListener("input", () => { limit = pageSize; update(); });
  }
  more.onclick = () => { limit += 5 * pageSize; update(); };
  addEventListener("beforeprint", () => matches.length > limit && show(Infinity));
  addEventListener("afterprint", () => matches.length > limit && show(limit));
  document.documentElement.classList.add("js");
  update();
}
