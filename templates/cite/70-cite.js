// The cite control: copies a link, or a citation in one of four formats.
{
  const dialog = document.getElementById("_cite");
  const [output, status, earlier] = ["textarea", ".status", ".earlier"].map((selector) => dialog.querySelector(selector));
  let cited;

  // A citation is in English, whichever language is shown.
  function nameOf(button, worked) {
    const label = button.getAttribute("data-en-aria-label") ?? button.getAttribute("aria-label");
    const cases = Object.keys(worked).map((name) => {
      const [option] = document.querySelector(`select[name=${name}]`).selectedOptions;
      return (option.dataset.both ?? option.text).split(",")[0];
    });
    return label.replace(/^Cite /, "").replace(/\s+/g, " ") + (cases.length ? `, for ${cases.join(", ")}` : "");
  }

  // No two things, cases or versions share one, and it has only what every program allows in a key.
  function keyOf(path, id, worked, tag) {
    const parts = ["hanli", tag, path.replace(/\.html$/, ""), id, ...Object.entries(worked).map((pair) => pair.join(""))];
    const spelt = (sign) => (sign === "/" ? "." : `u${sign.codePointAt(0).toString(16)}`);
    return parts.filter(Boolean).map((part) => part.replace(/[^\w.-]/gu, spelt)).join(":");
  }

  function describe(button, worked) {
    const { cite: id } = button.dataset, { path } = document.documentElement.dataset;
    const tag = meta("edition-tag");
    const fragment = address.spell(id, { ...worked, v: encodeURI(tag) });
    const published = document.querySelector("link[rel=canonical]")?.href;
    // A path on the reader's own disk would mean nothing to anyone else.
    const online = published ?? (location.protocol === "file:" ? "" : location.origin + location.pathname);
    return {
      title: [...new Set([meta("treatise"), meta("citation_title"), id && nameOf(button, worked)])].filter(Boolean).join(", "),
      edition: meta("citation_inbook_title"),
      editors: all("meta[name=citation_editor]").map(({ dataset: { family, given } }) => ({ family, given })),
      doi: meta("edition-doi"),
      version: meta("edition-version"),
      issued: meta("citation_publication_date").match(/^\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01]))?(?!\d))?/)[0].split("-").map(Number),
      key: keyOf(path, id, worked, tag),
      url: online && online + fragment,
      relative: path + fragment,
    };
  }

  // A link cited from 1.0.0 names no version, so its reader looks here.
  async function listEarlier(id, worked) {
    const asked = cited;
    earlier.hidden = true;
    const found = (await releases.historyOf(id, worked)).filter((release) => release.changed);
    if (asked !== cited) return;
    earlier.querySelector("ul").replaceChildren(...found.map(({ version, link, changed }) => {
      const item = document.createElement("li");
      const text = _("As it stood in version %(version)s", { version });
      const since = changed.length ? _("changed since") : _("unchanged since");
      item.append(Object.assign(document.createElement("a"), { href: link, text }), ` · ${since}`);
      return item;
    }));
    earlier.hidden = !found.length;
  }

  citing.open = (button) => {
    const worked = releases.caseOf(button.dataset.cite);
    cited = describe(button, worked);
    dialog.querySelector("h2").textContent = button.getAttribute("aria-label");
    all("[data-format]").forEach((choice) => choice.setAttribute("aria-pressed", false));
    output.value = citations.chicago(cited);
    status.textContent = _("Choose a form to copy it.");
    if (!dialog.open) dialog.showModal();
    listEarlier(button.dataset.cite, worked);
  };

  on("click", "[data-format]", async (button) => {
    all("[data-format]").forEach((choice) => choice.setAttribute("aria-pressed", choice === button));
    output.value = citations[button.dataset.format](cited);
    try {
      await navigator.clipboard.writeText(output.value);
      status.textContent = _("%(format)s copied.", { format: button.textContent });
    } catch {
      output.select();
      status.textContent = _("The browser would not copy it. It is selected, for you to copy.");
    }
  });
}
