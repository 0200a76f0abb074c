// Finds the days of one part of a date in built tables, as calc/dating/by_era.py and western.py do.
// A date is { year, month, day }. A span is { jdn, days }, as a year and a month both are.
"use strict";

function dateLookup(tables, { number, refusal }) {
  const unpack = ([name, english, number, leap, jdn, days, inUse, marks, ...notes]) =>
    ({ name, english, number, leap, jdn, days, inUse, marks, notes });
  const eras = tables.eras.map((years) => years.map((year) => ({ ...year, months: year.months.map(unpack) })));
  const official = eras.flat().filter((year) => !year.runsOn).sort((a, b) => a.year - b.year);
  const julianMonths = tables.julian.map(([year, number, jdn, days]) => ({ year, number, jdn, days }));
  const nowhere = { jdn: 0, days: 0 };

  const end = (span) => span.jdn + span.days;
  const holds = (span, jdn) => span.jdn <= jdn && jdn < end(span);
  const joined = (reasons) => new DateRefusal(reasons.map((reason) => reason.message).join("\n"));
  const dayName = (jdn) => tables.dayNames[jdn % tables.dayNames.length];
  const yearLabel = (year) => (year > 0 ? `${year} CE` : `${1 - year} BCE`);
  const monthLabel = (month) => `${tables.monthNames[month.number - 1]} ${yearLabel(month.year)}`;
  const seasonMonths = (season) => tables.seasons[season] ?? [tables.numbers[season]];
  const spanOf = ({ year, month, day }) => (day ? { jdn: month.jdn + day - 1, days: 1 } : (month ?? year));
  const english = ({ year, month, day }) => [year.english, month?.english, day && `day ${day}`].filter(Boolean).join(", ");
  const chinese = ({ year, month, day }) =>
    year.chinese + (month?.name ?? "") + (day ? `${tables.dayWords[day - 1]}日${dayName(month.jdn + day - 1)}` : "");

  function julian(jdn) {
    const month = julianMonths.find((each) => holds(each, jdn));
    return `${jdn - month.jdn + 1} ${monthLabel(month)}`;
  }

  // A state's last name serves until its year is out.
  function datesOn(jdn) {
    const near = official.filter((year) => year.months[0].jdn <= jdn && jdn < end(year));
    const found = near.flatMap((year) =>
      year.months.filter((month) => holds(month, jdn)).map((month) => ({ year, month, day: jdn - month.jdn + 1 })));
    return found.filter((date) => {
      const rivals = found.filter((other) => other.year.system === date.year.system);
      return date.month.inUse || (date === rivals.at(-1) && !rivals.some((other) => other.month.inUse));
    });
  }

  function numberedYear(fields, text) {
    const year = number(fields.year);
    if ((fields.bce || fields.ce) && (year < 1 || (fields.bce && fields.ce))) throw refusal("labelled", { text });
    return fields.bce ? 1 - year : year;
  }

  function westernDays(fields, text) {
    if (fields.jdn) return { jdn: Number(fields.jdn) + (fields.tenths >= 5), days: 1 };
    const year = numberedYear(fields, text), wanted = fields.month && number(fields.month);
    if (fields.month && !tables.monthNames[wanted - 1]) throw refusal("julian_month", { month: wanted });
    const months = julianMonths.filter((each) => each.year === year);
    if (!months.length) return nowhere;
    if (!fields.month) return { jdn: months[0].jdn, days: end(months.at(-1)) - months[0].jdn };
    const month = months[wanted - 1];
    if (!fields.day) return month;
    const jdn = month.jdn + number(fields.day) - 1;
    if (!holds(month, jdn)) throw refusal("julian_day", { month: monthLabel(month), days: month.days });
    return { jdn, days: 1 };
  }

  function westernLabel(fields, text) {
    if (fields.jdn) return `JD ${fields.jdn}${fields.tenths ? `.${fields.tenths}` : ""}`;
    const month = fields.month ? [tables.monthNames[number(fields.month) - 1]] : [];
    return [...(fields.day ? [number(fields.day)] : []), ...month, yearLabel(numberedYear(fields, text))].join(" ");
  }

  function daysAsked({ parts, text }, kind) {
    const first = westernDays(parts[kind], text);
    if (kind !== "western" || !parts.until) return first;
    const last = westernDays(parts.until, text), days = end(last) - first.jdn;
    if (!first.days || !last.days) return nowhere;
    if (days < 1 || days > tables.longestSpan) throw refusal("span", { text });
    return { jdn: first.jdn, days };
  }

  function datesIn({ jdn, days }) {
    const dates = Array.from({ length: days }, (_, index) => datesOn(jdn + index)).flat();
    if (days === 1) return dates;
    const years = [...new Set(dates.map((date) => date.year))].filter((year) => year.jdn === jdn && year.days === days);
    if (years.length) return years.map((year) => ({ year }));
    return [...new Map(dates.map(({ year, month }) => [month, { year, month }])).values()];
  }

  function byWestern(reading) {
    const { text, parts, leading } = reading, fields = parts[leading];
    const wanted = fields.year && !fields.month ? numberedYear(fields, text) : null;
    const found = wanted === null ? datesIn(daysAsked(reading, leading))
      : official.filter((year) => year.year === wanted).map((year) => ({ year }));
    const [first, last] = tables.covered.map(julian);
    if (!found.length) throw refusal("outside", { text, first, last });
    return found;
  }

  function yearsNamed(fields, state) {
    let named = (tables.eraWords[fields.era] ?? []).map((index) => eras[index]);
    const own = named.filter(([first]) => tables.states[state]?.includes(first.state)), wanted = number(fields.year);
    if (own.length || (tables.northernWords.includes(state) && tables.northern.includes(fields.era))) named = own;
    const found = named.map((years) => years[wanted - 1]).filter(Boolean);
    if (found.length) return found;
    const reasons = named.map((years) => refusal("era_year", {
      ...years[0], number: wanted, first: years[0].chinese, last: years.findLast((year) => !year.runsOn).chinese,
    }));
    const northern = tables.northern.find((era) => fields.era.endsWith(era));
    if (northern) reasons.push(refusal("northern", { era: northern }));
    throw reasons.length ? joined(reasons) : refusal("era", fields);
  }

  function monthsMeant({ months }, fields) {
    if (fields.month) {
      months = months.filter((month) => month.number === number(fields.month));
    } else if (!fields.leap) {
      return months.filter((month) => (fields.season ? seasonMonths(fields.season).includes(month.number) : month.marks[fields.term]));
    }
    if (fields.which && !fields.leap) return months.length === 2 ? [months[+["後", "later"].includes(fields.which)]] : [];
    return months.filter((month) => !month.leap === !fields.leap);
  }

  function withinMonth(year, month, fields) {
    const names = Array.from({ length: month.days }, (_, index) => dayName(month.jdn + index));
    const stated = [...(fields.day ? [number(fields.day)] : []), ...(fields.last ? [month.days] : [])];
    const name = tables.signs[fields.name] ?? fields.name, mark = fields.mark ?? (!fields.first && fields.term);
    const where = { month: year.chinese + month.name, state: year.state };
    if (!stated.length) {
      if (name) stated.push(names.indexOf(name) + 1);
      else if (mark && !month.marks[mark]) throw refusal("term", { ...where, term: mark });
      else if (mark) stated.push(month.marks[mark]);
      else if (fields.first) stated.push(1);
      else return { year, month };
    }
    const [day] = stated;
    if ((fields.first ?? names[0]) !== names[0] || day !== stated.at(-1) || !names[day - 1]) {
      const [first, last] = [month.jdn, end(month) - 1].map(julian);
      throw refusal("day", { ...where, days: month.days, first_name: names[0], last_name: names.at(-1), first, last });
    }
    if (name && name !== names[day - 1]) throw refusal("day_name", { ...where, day, name: names[day - 1] });
    return { year, month, day };
  }

  function byEra(fields, state) {
    const found = [], reasons = [];
    for (const year of yearsNamed(fields, state)) {
      const months = monthsMeant(year, fields);
      if (!["month", "leap", "season", "term"].some((name) => fields[name])) {
        found.push({ year });
      } else if (!months.length) {
        reasons.push(refusal("month", { year: year.chinese, state: year.state, months: year.months.map((each) => each.name).join(" ") }));
      }
      for (const month of months) {
        try {
          found.push(withinMonth(year, month, fields));
        } catch (reason) {
          if (!(reason instanceof DateRefusal)) throw reason;
          reasons.push(reason);
        }
      }
    }
    if (!found.length) throw joined(reasons);
    return found;
  }

  return { byEra, byWestern, daysAsked, numberedYear, westernLabel, seasonMonths, spanOf, dayName, julian, chinese, english };
}
