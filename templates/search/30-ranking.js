// Which entries answer a query, and how well. builder/render/search/entry.py describes an entry.
function searcher({ folds, vocabulary, entries: rows }) {
  // Whatever a query names comes before whatever mentions it. Then a whole name counts, and the kind.
  const NAMED = 100, SHARE_OF_NAME = 60, WHOLE_NAME = 40, CLOSENESS = 30;
  const WHEN_NAMED = { term: 36, rule: 24, constant: 12, year: 11, footnote: 11, page: 6, passage: -20, note: -30 };
  const WHEN_MENTIONED = { rule: 12, passage: 10, term: 9, explanation: 8, footnote: 7, note: 6, page: 5, constant: 4, year: 0 };

  const fold = finders.folder(folds);
  const entries = rows.map(([address, kind, voice, treatises, where, heading, texts, names, within]) => {
    const folded = { where: fold(where), heading: fold(heading), texts: texts.map(fold), names: names.filter(Boolean).map(fold) };
    folded.fields = [folded.heading, ...folded.texts, ...folded.names];
    folded.all = [folded.where, ...folded.fields].join("\n");
    return { address, kind, voice, treatises, where, heading, texts, within, folded };
  });
  const read = queryReader(vocabulary, fold, (find) => entries.some(({ folded }) => find(folded.all).length));

  // An excerpt is plain text, where 2 2913/5969 would read as 22913. The sign keeps every place.
  const unambiguous = (text) => text.replace(/(?<=\d) (?=\d+\/\d)/g, "+");
  const wayIn = (term, text) => term.find(([, finds]) => finds.every((find) => find(text).length));
  const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
  const letters = (text) => finders.tokens(text).filter((token) => !LIGHT_WORDS.has(token)).join("").length;

  // Each place in a text at which some finder of the query succeeds, in order, with that finder.
  const placesIn = (terms, text) =>
    terms
      .flatMap((term) => (wayIn(term, text) ?? term[0])[1])
      .flatMap((find) => find(text).map((place) => [...place, find]))
      .sort((a, b) => a[0] - b[0] || b[1] - a[1]);

  // Terms that a name lacks may be met by where it is, as in "sifen leap month".
  function naming(terms, { kind, voice, folded }, name) {
    const ways = terms.map((term) => wayIn(term, name));
    if (!ways.some(Boolean) || !terms.every((term, at) => ways[at] || wayIn(term, `${name}\n${folded.where}`))) return 0;
    const unmatched = name.split("");
    for (const [start, end] of placesIn(terms, name)) unmatched.fill(" ", start, end);
    const share = 1 - letters(unmatched.join("")) / (letters(name) || 1);
    const weight = Math.min(...ways.filter(Boolean).map(([each]) => each));
    const unnamed = ways.filter((way) => !way).length;
    const isUnstated = kind === "constant" && voice === "ours";
    return NAMED + WHEN_NAMED[kind] - unnamed - 2 * isUnstated + weight * (SHARE_OF_NAME * share + (share === 1 ? WHOLE_NAME : 0));
  }

  // The stretch of a text that has the most of the query in the least room.
  function densest(terms, text) {
    const REACH = 80;
    const places = placesIn(terms, text);
    const stretches = places.map(([start], from) => {
      const near = places.slice(from, from + 12).filter(([at]) => at < start + REACH);
      const first = near.filter(([, , find], at) => near.findIndex((other) => other[2] === find) === at);
      const filled = sum(first.map(([begin, end]) => end - begin + 1)) / (first.at(-1)[1] - start + 1);
      return { start, worth: first.length - 1 + Math.min(filled, 1) };
    });
    return { places, ...stretches.reduce((best, each) => (each.worth > best.worth ? each : best), { start: 0, worth: 0 }) };
  }

  function mentioning(terms, { kind, folded }) {
    const fields = [folded.heading, ...folded.texts];
    const worth = Math.max(...fields.map((text) => densest(terms, text).worth));
    if (!worth) return 0;
    const ways = terms.map((term) => wayIn(term, folded.all));
    const closeness = Math.min(worth / sum(ways.map(([, finds]) => finds.length)), 1);
    return WHEN_MENTIONED[kind] + CLOSENESS * (closeness + Math.min(...ways.map(([weight]) => weight)));
  }

  function score(terms, entry) {
    if (!terms.every((term) => wayIn(term, entry.folded.all))) return 0;
    return Math.max(0, ...entry.folded.names.map((name) => naming(terms, entry, name))) || mentioning(terms, entry);
  }

  return (query, { treatise, voice }) => {
    const terms = read(query), listed = new Set();
    const wanted = (entry) => terms.length && (!treatise || entry.treatises.includes(treatise)) && (!voice || entry.voice === voice);
    const scored = entries.filter(wanted).map((entry) => [score(terms, entry), entry]).filter(([points]) => points > 0);
    const found = scored.sort((a, b) => b[0] - a[0]).map(([, entry]) => entry).filter(({ address, within }) => {
      const isNew = !listed.has(address);
      listed.add(address).add(within);
      return isNew;
    });
    // What to show of an entry: the places in its heading, and its best text with the places in that.
    const isEnglish = (text) => /[a-z]{3}/i.test(text);
    const worthOf = ({ text, worth }) => worth && worth + (isEnglish(text) === isEnglish(query));
    const excerpt = ({ texts, folded }) => ({
      inHeading: placesIn(terms, folded.heading),
      ...folded.texts
        .map((text, at) => ({ text: unambiguous(texts[at]), ...densest(terms, text) }))
        .reduce((best, each) => (worthOf(each) > worthOf(best) ? each : best), { text: unambiguous(texts[0] ?? ""), places: [], start: 0, worth: 0 }),
    });
    return { found, excerpt };
  };
}
