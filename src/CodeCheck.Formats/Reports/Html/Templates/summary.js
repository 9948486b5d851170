// Sorts, filters and pages the summary. Rows are kept as lines of HTML, and only those that show become elements.
"use strict";
{
  const table = document.querySelector("table.designs");
  const body = table.tBodies[0];
  const find = document.getElementById("find");
  const verdict = document.getElementById("verdict");
  const more = document.getElementById("more");
  const showing = document.getElementById("showing");
  const rest = document.getElementById("rest");
  const pageSize = body.rows.length;
  const collator = new Intl.Collator("en-AU", { numeric: true });
  const count = number => number.toLocaleString("en-AU");
  const entities = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " " };
  const unescape = (_, code, name) => code ? String.fromCodePoint(parseInt(code, 16)) : entities[name];
  const text = html => html.replace(/<[^>]*>/g, " ").replace(/&(?:#x(\w+)|(\w+));/g, unescape);
  const laterLines = rest?.textContent.split("\n").filter(line => line.startsWith("<tr")) ?? [];
  const lines = [...body.rows].map(row => row.outerHTML).concat(laterLines);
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
    const hasVerdict = row => !verdict?.value || row.verdict === verdict.value;
    const hasWords = row => !sought || words(row).includes(sought);
    matches = rows.filter(row => hasVerdict(row) && hasWords(row));
    show(limit);
    const isFiltered = matches.length < rows.length;
    showing.textContent = isFiltered ? `${count(matches.length)} of ${count(rows.length)} designs match.` : "";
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
    const button = document.createElement("button");
    button.type = "button";
    button.textContent = heading.textContent.trim();
    button.onclick = () => sort(heading);
    heading.replaceChildren(button);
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
