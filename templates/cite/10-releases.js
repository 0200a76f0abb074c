// What this site knows of earlier releases. The build has done the comparing.
const meta = (name) => document.querySelector(`meta[name="${name}"]`)?.content.replace(/\s+/g, " ");

const releases = {
  // The year and planet for which an example is now shown, whatever the address asks for.
  caseOf(id) {
    const example = document.getElementById(id);
    if (!example?.dataset.example) return {};
    const chosen = (name) => document.querySelector(`select[name=${name}]`).value;
    const named = ["year", "planet"].filter((name) => example.querySelector(`.case-${name}`));
    return Object.fromEntries(named.map((name) => [name, chosen(name)]));
  },

  // For each earlier release: its version, and if it had the thing, what has changed and its link.
  async historyOf(id, { v, was, ...choices }) {
    const { path } = document.documentElement.dataset;
    let listed, changes;
    try {
      listed = await hanli.load("assets/earlier.js");
      changes = listed.length && (await hanli.load(path.replace(/html$/, "changes.js")));
    } catch {
      return [];
    }
    return listed.map(({ tag, version }) => {
      const folder = `${rootPath}v/${encodeURIComponent(tag)}/`;
      const records = new Map(Object.entries(changes[tag] ?? {})).get(id) ?? [];
      const record = records.find((each) => each.was === was?.replace(":", "#")) ?? records[0];
      const changed = record && releases.changed(record, choices, releases.caseOf(id));
      if (!record || changed.includes("new")) return { tag, version, link: `${folder}index.html` };
      const [oldPath, oldId = ""] = (record.was ?? `${path}#${id}`).split("#");
      const link = folder + oldPath + address.spell(oldId, choices).replace(/^#$/, "");
      return { tag, version, link, changed, besides: record.besides ?? [], places: record.places ?? [] };
    });
  },

  changed(record, asked, shown) {
    if (!record.cases) return record.changed ?? [];
    const runs = record.cases[shown.planet ?? ""] ?? [];
    const inYear = (year) => runs.find(([first, last]) => first <= year && year <= last)?.[2];
    return inYear(parseInt(asked.year)) ?? inYear(Number(document.querySelector("select[name=year]")?.value ?? 0)) ?? [];
  },

  aspect: (key) => ({
    chinese: _("the Chinese text"),
    translation: _("the translation"),
    words: _("the wording or figures"),
    value: _("the computed value"),
    reading: _("the reading"),
    verdict: _("the verdict"),
    standing: _("whether it is restored or fitted"),
    copies: _("what a copy reads"),
    note: _("the note on its cause"),
    steps: _("the steps of the working"),
    answer: _("the conclusion"),
    parts: _("an example or a number on the page"),
    settled: _("it is no longer a finding"),
    gone: _("it is no longer here"),
  })[key],
};
