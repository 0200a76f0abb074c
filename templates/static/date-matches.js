// Holds the parts of a date against one another, as calc/dating/matches.py does.
"use strict";

function dateMatches(tables) {
  const grammar = dateReading(tables), { readParts, refusal, conflict, remark } = grammar;
  const { byEra, byWestern, daysAsked, numberedYear, westernLabel, seasonMonths, spanOf, dayName, julian, chinese, english } =
    dateLookup(tables, grammar);

  const signs = (word) => tables.signs[word] ?? word ?? "";
  const dates = (reading, kind) =>
    (["era", "pinyin"].includes(kind) ? byEra(reading.parts[kind], reading.parts.state?.word) : byWestern(reading));

  function shared(one, other) {
    const jdn = Math.max(one.jdn, other.jdn);
    return { jdn, days: Math.max(0, Math.min(one.jdn + one.days, other.jdn + other.days) - jdn) };
  }

  function* ofReign({ parts }, { year }) {
    const { state, ruler } = parts, where = { ...year, year: year.chinese };
    if (state && !tables.states[state.word].includes(year.state)) yield conflict("state", { ...state, ...where });
    if (ruler) {
      const name = ruler.word.replace("皇", ""), reigns = tables.rulers[name] ?? tables.rulers[`${name}帝`];
      const ruled = Math.min(year.year, year.eraEnds);
      const fits = ([state, first, last]) => state === year.state && first <= ruled && ruled <= last;
      if (!reigns.some(fits)) yield conflict("ruler", { ...ruler, ...where });
    }
    for (const kind of ["extent", "system"]) {
      if (parts[kind] && parts[kind].word !== year[kind].replaceAll(" ", "").toLowerCase()) yield conflict(kind, where);
    }
  }

  function* yearSigns({ parts }, { month }) {
    for (const [kind, fields] of Object.entries(parts)) {
      if (fields.branch) yield signs(fields.stem) + signs(fields.branch);
      else if (kind === "name" && !month) yield signs(fields.name);
    }
  }

  function* ofNames(reading, date) {
    const { year } = date, { name: bare, length } = reading.parts, { jdn, days } = spanOf(date);
    for (const word of yearSigns(reading, date)) {
      if (!year.names.some((name) => name.endsWith(word))) yield conflict("year_name", { word, year: year.chinese, name: year.names[0] });
    }
    if (bare && date.month && !date.day) throw refusal("rest", { text: reading.text, rest: bare.name });
    for (const word of [date.day && bare, length].filter(Boolean).map((part) => signs(part.name))) {
      if (word !== dayName(jdn)) yield conflict("day_name", { word, date: english(date), name: dayName(jdn) });
    }
    if (length && Number(length.days) !== days) yield conflict("length", { word: length.days, days });
  }

  function* ofMonth({ parts: { era: fields } }, { month, day }) {
    if (!fields || !month) return;
    if (fields.season && !seasonMonths(fields.season).includes(month.number)) {
      const [season] = Object.entries(tables.seasons).find(([, months]) => months.includes(month.number));
      const rank = "孟仲季"[tables.seasons[season].indexOf(month.number)];
      yield conflict("season", { word: fields.season, month: month.name, season: rank + season });
    }
    if (fields.size && (fields.size === "大") !== (month.days === 30)) yield conflict("size", { word: fields.size, days: month.days });
    for (const word of [fields.mark, fields.term].filter(Boolean)) {
      if (month.marks[word] !== day) yield conflict(month.marks[word] ? "mark" : "no_mark", { word, day: month.marks[word] });
    }
  }

  function* ofOtherDates(reading, date) {
    const meets = (span) => shared(span, spanOf(date)).days > 0;
    for (const kind of tables.leading.filter((each) => each !== reading.leading && reading.parts[each])) {
      const fields = reading.parts[kind], others = kind === "pinyin" && dates(reading, kind);
      let fits = others ? others.some((other) => other.year === date.year && meets(spanOf(other))) : meets(daysAsked(reading, kind));
      if (kind === "western" && !fields.month) fits = numberedYear(fields, reading.text) === date.year.year || (fits && date.month);
      if (!fits) yield conflict("other", { other: others ? english(others[0]) : westernLabel(fields, reading.text), date: chinese(date) });
    }
  }

  function* remarks(reading, date) {
    const { year, month, day } = date, [usual, ...others] = year.names;
    yield* reading.corrected;
    for (const fields of Object.values(reading.parts)) {
      if (fields.station) yield remark("station", { word: fields.station });
      if (fields.mark && month?.marks.mean) yield remark("dawn", { day: month.marks.mean });
    }
    for (const word of yearSigns(reading, date)) {
      if (!usual.endsWith(word) && others.some((name) => name.endsWith(word))) yield remark("counted", { word, name: usual });
    }
    if (reading.leading === "western" && month && !day) {
      const { jdn, days } = shared(daysAsked(reading, "western"), month), first = jdn - month.jdn + 1;
      if (days !== month.days) yield remark("part", { first, last: first + days - 1 });
    } else if (["era", "pinyin"].includes(Object.keys(reading.parts).join()) && tables.northern.includes(year.era) && year.state !== "Wei") {
      yield remark("northern", year);
    }
  }

  function inWords(date) {
    const { jdn, days } = spanOf(date);
    const western = date.day ? `${julian(jdn)} (Julian), JDN ${jdn}`
      : `${julian(jdn)} to ${julian(jdn + days - 1)} (Julian): ${days} days from ${dayName(jdn)}, JDN ${jdn}`;
    return { chinese: chinese(date), english: english(date), western };
  }

  return (text) => {
    const reading = readParts(text);
    const matches = dates(reading, reading.leading).map((date) => ({
      ...inWords(date),
      year: date.year,
      conflicts: [ofReign, ofNames, ofMonth, ofOtherDates].flatMap((check) => [...check(reading, date)]),
      notes: [...remarks(reading, date), ...(date.month?.notes ?? []), ...date.year.notes],
    }));
    const unfitness = (match) => 2 * match.conflicts.length + match.year.runsOn;
    const best = Math.min(...matches.map(unfitness));
    return matches.filter((match) => unfitness(match) === best);
  };
}
