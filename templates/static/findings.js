// Filters and sorts the table of findings, and opens their entries.
"use strict";
if (document.querySelector("table.findings")) {
  const table = document.querySelector("table.findings");
  const [bodies, findings, headings] = ["tbody.kind, .finding", ".finding", "[data-sort]"].map((each) => all(each, table));
  const [find, showAll] = ["[name=find]", ".show-all"].map((each) => document.querySelector(each));
  const FIRST_ROWS = 60;
  const collator = new Intl.Collator("en", { numeric: true });
  let limit = FIRST_ROWS;

  // Without the script these are a link and plain headings.
  function asButton(parent, content) {
    const button = Object.assign(document.createElement("button"), { type: "button" });
    button.append(...content.childNodes);
    parent.replaceChildren(button);
    return button;
  }
  for (const link of all(".opener", table)) asButton(link.parentElement, link).ariaExpanded = false;
  for (const heading of headings) asButton(heading, heading);

  function setOpen(finding, open) {
    finding.querySelector(".brief button").ariaExpanded = finding.classList.toggle("open", open);
  }

  function sorted(sort = "") {
    const column = headings.findIndex((heading) => heading.dataset.sort === sort.replace("-", ""));
    const sign = sort.startsWith("-") ? -1 : 1;
    headings.forEach((heading, index) => (heading.ariaSort = index !== column ? null : sign < 0 ? "descending" : "ascending"));
    if (column < 0) return bodies;
    // Kinds keep their order of importance. Numbers go by their value, and before names.
    const key = (finding) => {
      const cell = finding.rows[0].cells[column];
      return [column ? Number(cell.dataset.number ?? Infinity) : findings.indexOf(finding), cell.textContent];
    };
    const keyed = findings.map((finding) => [...key(finding), finding]);
    return keyed.sort((a, b) => sign * (a[0] - b[0] || collator.compare(a[1], b[1]))).map((each) => each[2]);
  }

  function matching(choices) {
    const wanted = Object.fromEntries(all(".filters select").map((control) => [control.name, address.select(control, choices)]));
    const fits = (name, actual) => !wanted[name] || wanted[name] === actual;
    const words = find.value.trim().toLowerCase();
    return new Set(findings.filter(({ dataset, rows }) =>
      ["kind", "treatise", "words"].every((name) => fits(name, dataset[name])) &&
      dataset.dissents.trim().split(" ").map((each) => each.split(":")).some(([key, cause]) => fits("witness", key) && fits("cause", cause)) &&
      rows[0].textContent.toLowerCase().includes(words)));
  }

  address.views.push((choices) => {
    const order = sorted(choices.sort), fitting = matching(choices);
    const shown = new Set(order.filter((body) => fitting.has(body)).slice(0, limit));
    const kinds = new Set(order === bodies ? [...shown].map((finding) => finding.dataset.kind) : []);
    for (const body of bodies) body.hidden = !shown.has(body) && !kinds.has(body.id);
    if (order.some((body, index) => body !== table.tBodies[index])) table.append(...order);
    showAll.hidden = shown.size === fitting.size;
    showAll.textContent = `Show all ${fitting.size}`;
    document.querySelector(".none").hidden = fitting.size > 0;
    document.querySelector(".filters .status").textContent = `${fitting.size} of ${findings.length}`;
  });

  address.openers.push(async (target) => {
    if (!bodies.includes(target)) return;
    if (target.hidden) {
      limit = Infinity;
      await address.show();
    }
    if (target.hidden) {
      find.value = "";
      await address.choose({ kind: "", treatise: "", words: "", witness: "", cause: "", sort: "" });
    }
    if (target.matches(".finding")) setOpen(target, true);
  });

  on("click", ".brief button", (button) => setOpen(button.closest(".finding")));
  on("click", "[data-sort]", ({ dataset: { sort } }) => {
    const next = { [sort]: `-${sort}`, [`-${sort}`]: "" }[address.read().choices.sort];
    address.choose({ sort: next ?? sort });
  });
  find.addEventListener("input", address.show);
  showAll.addEventListener("click", () => {
    const last = all(".finding:not([hidden]) .brief button", table).at(-1);
    limit = Infinity;
    address.show();
    last.focus();
  });
}
