// The search dialog. The index, and with it `searcher`, is loaded on first use.
{
  const dialog = document.getElementById("_search");
  const [input, status, list, pattern] = ["input", ".status", "[role=listbox]", "template"].map((selector) => dialog.querySelector(selector));
  const AT_A_TIME = 40;
  let answer, searching, results, selected = 0;

  function writeMarked(element, text, places, from = 0, to = text.length) {
    let reached = from;
    for (const [start, end] of places) {
      if (start < reached || start >= to) continue;
      element.append(text.slice(reached, start), Object.assign(document.createElement("mark"), { textContent: text.slice(start, end) }));
      reached = end;
    }
    element.append(text.slice(reached, to), to < text.length ? "…" : "");
  }

  // An excerpt begins and ends between words, or at least between characters.
  function writeExcerpt(element, { text, places, start }) {
    const isEnglish = /[a-z]{3}/.test(text);
    const [before, length] = isEnglish ? [45, 150] : [14, 56];
    const edge = (at) => at + text.slice(at).search(isEnglish ? /\s|$/ : /[^\udc00-\udfff]|$/);
    const from = start > before && text.length > length ? Math.min(edge(start - before), start) : 0;
    element.append(from ? "…" : "");
    writeMarked(element, text, places, from, edge(from + length));
  }

  function option(entry, number) {
    const link = pattern.content.firstElementChild.cloneNode(true), excerpt = results.excerpt(entry);
    Object.assign(link, { id: `_result-${number}`, href: rootPath + entry.address });
    all(`[data-kind]:not([data-kind=${entry.kind}])`, link).forEach((label) => label.remove());
    link.querySelector(".where").append(entry.where);
    writeMarked(link.querySelector(".heading"), entry.heading, excerpt.inHeading);
    writeExcerpt(link.querySelector(".context"), excerpt);
    return link;
  }

  function listMore() {
    const listed = list.children.length;
    list.append(...results.found.slice(listed, listed + AT_A_TIME).map((entry, at) => option(entry, listed + at)));
  }

  function select(number) {
    if (number === list.children.length) listMore();
    selected = (number + list.children.length) % list.children.length;
    all("a", list).forEach((option, at) => option.setAttribute("aria-selected", at === selected));
    input.setAttribute("aria-activedescendant", `_result-${selected}`);
    list.children[selected].scrollIntoView({ block: "nearest" });
  }

  function summary(query, count, isFiltered) {
    if (count) return count === 1 ? _("1 place with “%(query)s”.", { query }) : _("%(count)s places with “%(query)s”.", { count, query });
    return isFiltered ? _("No places with “%(query)s” within these filters.", { query }) : _("No places with “%(query)s”. Try fewer words.", { query });
  }

  async function loadAndList() {
    try {
      const index = await hanli.load("assets/search.js");
      answer ??= searcher(index);
    } catch (error) {
      status.textContent = error.message;
      return;
    }
    const query = input.value.trim();
    const [treatise, voice] = all("select", dialog).map((filter) => filter.value);
    results = answer(query, { treatise, voice });
    const count = results.found.length;
    list.replaceChildren();
    listMore();
    list.hidden = !count;
    dialog.querySelector(".hint").hidden = Boolean(query);
    input.setAttribute("aria-expanded", count > 0);
    input.removeAttribute("aria-activedescendant");
    status.textContent = query && summary(query, count, treatise || voice);
    if (count) select(0);
  }

  const search = () => (searching = loadAndList());

  function open() {
    dialog.showModal();
    input.select();
    search();
  }

  on("click", ".search-open", open);
  on("click", ".search a", () => dialog.close());
  on("change", ".search select", search);
  list.addEventListener("scroll", () => list.scrollTop + 2 * list.clientHeight > list.scrollHeight && listMore());
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.closest("input, textarea, dialog[open]")) return;
    event.preventDefault();
    open();
  });
  input.addEventListener("input", (event) => event.isComposing || search());
  input.addEventListener("compositionend", search);
  input.addEventListener("keydown", async (event) => {
    // While an input method is composing, the arrows and Enter are its own.
    if (event.isComposing || event.keyCode === 229) return;
    const move = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (event.key === "Escape") dialog.close();
    if (move === undefined) return;
    event.preventDefault();
    // A key pressed while the index loads acts on the results when they come.
    if (!answer) await searching;
    if (list.hidden || !dialog.open) return;
    if (move) select(selected + move);
    else list.children[selected].click();
  });
}
