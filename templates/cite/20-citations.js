// A citation in each format. `it` is what 70-cite.js makes of the thing cited.
const citations = (() => {
  const TEX = { "\\": "backslash", "^": "asciicircum", "~": "asciitilde", "{": "braceleft", "}": "braceright" };
  const escaped = (text) => text.replace(/[\\^~{}%&#_$]/g, (sign) => (TEX[sign] ? `\\text${TEX[sign]}{}` : `\\${sign}`));
  // BibTeX counts braces even after a backslash, so only a pair may be written so.
  const tex = (text) => text.split(/\{([^{}]*)\}/).map((piece, place) => (place % 2 ? `\\{${escaped(piece)}\\}` : escaped(piece))).join("");
  const offline = (it) => `Offline copy, ${it.relative}`;
  const book = (it) => `${it.edition}, version ${it.version}`;
  const doiLink = (doi) => `https://doi.org/${encodeURI(doi).replace(/[#?]/g, encodeURIComponent)}`;
  const filled = (pairs) => pairs.filter(([, value]) => value);

  function chicago(it) {
    const names = it.editors.map(({ family, given }) => `${given} ${family}`.trim());
    const editors = names.length ? `, edited by ${new Intl.ListFormat("en-US").format(names)}` : "";
    const title = it.title.replace(/“/g, "‘").replace(/”/g, "’");
    const stopped = (text) => text.replace(/(?<![.?!])$/, ".");
    const rest = [`In ${book(it)}${editors}`, String(it.issued[0]), it.doi && doiLink(it.doi), it.url || offline(it)];
    return `“${stopped(title)}” ${rest.filter(Boolean).map(stopped).join(" ")}`;
  }

  function bibtex(it) {
    // Braces keep a name whole, whatever commas or “and” it holds.
    const part = (name) => (/,|\band\b/i.test(name) ? `{${tex(name)}}` : tex(name));
    const editors = it.editors.map(({ family, given }) => (given ? `${part(family)}, ${part(given)}` : `{${tex(family)}}`));
    const fields = filled([
      ["title", `{${tex(it.title)}}`],
      // Most styles ignore a field for the version, and the rest would then print it twice.
      ["howpublished", tex(it.url ? book(it) : `${book(it)}. ${offline(it)}`)],
      ["editor", editors.join(" and ")],
      ["year", it.issued[0]],
      ["doi", it.doi],
      ["url", it.url.replace(/[{}\\]/g, encodeURIComponent)],
      // With no author, BibTeX sorts by this. It is also why the entry cannot be a chapter.
      ["key", tex(it.edition)],
    ]);
    return `@misc{${it.key},\n${fields.map(([name, value]) => `  ${name} = {${value}}`).join(",\n")}\n}`;
  }

  function ris(it) {
    const fields = filled([
      ["TY", "CHAP"],
      ["ID", it.key],
      ["TI", it.title],
      ["T2", it.edition],
      ...it.editors.map(({ family, given }) => ["A2", given ? `${family}, ${given}` : family]),
      ["ET", it.version],
      ["PY", it.issued[0]],
      ["DA", it.issued.map((part) => String(part).padStart(2, "0")).join("/")],
      ["DO", it.doi],
      it.url ? ["UR", it.url] : ["N1", offline(it)],
    ]);
    return [...fields, ["ER", ""]].map(([tag, value]) => `${tag}  - ${value}\n`).join("");
  }

  function csl(it) {
    const editors = it.editors.map((name) => (name.given ? name : { literal: name.family }));
    const fields = filled([
      ["id", it.key],
      ["type", "chapter"],
      ["title", it.title],
      ["container-title", it.edition],
      ["editor", editors.length && editors],
      ["version", it.version],
      ["issued", { "date-parts": [it.issued] }],
      ["DOI", it.doi],
      ["URL", it.url],
      // Few styles print a note.
      ...["note", "archive_location"].map((name) => [name, !it.url && offline(it)]),
    ]);
    return JSON.stringify([Object.fromEntries(fields)], null, 2);
  }

  return { link: (it) => it.url || `${book(it)}, ${it.relative}`, chicago, bibtex, ris, csl };
})();
