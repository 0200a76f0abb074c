// The almanac's date box. It looks a date up in built tables, as calc/dates.py finds it.
"use strict";
{
  class Refusal extends Error {}
  let tables;

  const refusal = (kind, particulars) => new Refusal(tables.refusals[kind].replace(/\{(\w+)\}/g, (_, key) => particulars[key]));
  const joined = (reasons) => new Refusal(reasons.map((reason) => reason.message).join("\n"));
  const number = (words) => tables.numbers[words] ?? Number(words);
  const dayName = (jdn) => tables.dayNames[jdn % tables.dayNames.length];
  const holds = (month, jdn) => month.jdn <= jdn && jdn < month.jdn + month.days;

  function julian(jdn) {
    const month = tables.julian.find((each) => holds(each, jdn));
    return `${jdn - month.jdn + 1} ${month.name}`;
  }

  function unpack(data) {
    const month = ([name, english, number, leap, jdn, days, inUse]) => ({ name, english, number, leap, jdn, days, inUse });
    return {
      ...data,
      julian: data.julian.map(([year, number, name, jdn, days]) => ({ year, number, name, jdn, days })),
      eras: data.eras.map((years) => years.map((year) => ({ ...year, months: year.months.map(month) }))),
    };
  }

  function readFields(text) {
    if ([...text].length > tables.longest) throw refusal("too_long");
    let plain = [...text.normalize("NFKC").toLowerCase()].map((letter) => tables.folds[letter] ?? letter).join("");
    for (const [pattern, replacement] of tables.rewrites) plain = plain.replace(new RegExp(pattern, "g"), replacement);
    const groups = tables.forms.map((form) => plain.match(`^(?:${form})$`)).find(Boolean)?.groups;
    const fields = Object.fromEntries(Object.entries(groups ?? {}).filter(([, words]) => words).map(([name, words]) => [name.replace("_after", ""), words]));
    if (!groups || ["year", "month", "day"].some((name) => Number.isNaN(number(fields[name] ?? 0)))) throw refusal("date", { text });
    return fields;
  }

  // A state's last name serves until its year is out.
  function datesOn(jdn) {
    const found = tables.eras.flat().toSorted((a, b) => a.year - b.year).flatMap((year) =>
      year.months.filter((month) => holds(month, jdn)).map((month) => ({ year, month, day: jdn - month.jdn + 1 })));
    return found.filter((date) => {
      const rivals = found.filter((other) => other.year.system === date.year.system);
      return date.month.inUse || (date === rivals.at(-1) && !rivals.some((other) => other.month.inUse));
    });
  }

  function byJulian(fields, text) {
    if (fields.jdn) return datesOn(Number(fields.jdn));
    if ((fields.bce || fields.ce) && (fields.year < 1 || (fields.bce && fields.ce))) throw refusal("labelled", { text });
    const year = fields.bce ? 1 - fields.year : Number(fields.year);
    if (!fields.month) return tables.eras.flat().filter((each) => each.year === year).map((year) => ({ year }));
    const [wanted, day] = [fields.month, fields.day].map(number);
    if (!tables.julian.some((each) => each.number === wanted)) throw refusal("julian_month", { month: wanted });
    const month = tables.julian.find((each) => each.year === year && each.number === wanted);
    if (month && !(day >= 1 && day <= month.days)) throw refusal("julian_day", { month: month.name, days: month.days });
    return month ? datesOn(month.jdn + day - 1) : [];
  }

  function namedYears(fields) {
    const eras = (tables.spellings[fields.era] ?? []).map((index) => tables.eras[index]), wanted = number(fields.year);
    const found = eras.map((years) => years[wanted - 1]).filter(Boolean);
    if (found.length) return found;
    const reasons = eras.map((years) => refusal("era_year", { ...years[0], number: wanted, first: years[0].chinese, last: years.at(-1).chinese }));
    const northern = tables.northern.find((era) => fields.era.endsWith(era));
    if (northern) reasons.push(refusal("northern", { era: northern }));
    throw reasons.length ? joined(reasons) : refusal("era", fields);
  }

  function withinYear(year, fields) {
    if (!fields.month && !fields.leap) return { year };
    const month = year.months.find((each) => !each.leap === !fields.leap && (!fields.month || each.number === number(fields.month)));
    if (!month) throw refusal("month", { year: year.chinese, state: year.state, months: year.months.map((each) => each.name).join(" ") });
    const names = Array.from({ length: month.days }, (_, index) => dayName(month.jdn + index));
    const stated = [...(fields.day ? [number(fields.day)] : []), ...(fields.last ? [month.days] : [])];
    if (!stated.length && (fields.name || fields.first)) stated.push(fields.name ? names.indexOf(fields.name) + 1 : 1);
    if (!stated.length) return { year, month };
    const [day] = stated, where = { month: year.chinese + month.name, state: year.state };
    if ((fields.first ?? names[0]) !== names[0] || day !== stated.at(-1) || !names[day - 1]) {
      const [first, last] = [month.jdn, month.jdn + month.days - 1].map(julian);
      throw refusal("day", { ...where, days: month.days, first_name: names[0], last_name: names.at(-1), first, last });
    }
    if ((fields.name ?? names[day - 1]) !== names[day - 1]) throw refusal("day_name", { ...where, day, name: names[day - 1] });
    return { year, month, day };
  }

  function convert(text) {
    const fields = readFields(text), found = fields.era ? [] : byJulian(fields, text), reasons = [];
    for (const year of fields.era ? namedYears(fields) : []) {
      try {
        found.push(withinYear(year, fields));
      } catch (reason) {
        reasons.push(reason);
      }
    }
    if (found.length) return found;
    const [first, last] = tables.covered.map(julian);
    throw reasons.length ? joined(reasons) : refusal("outside", { text, first, last });
  }

  const form = document.querySelector(".date-box");
  const [input, matches, pattern] = ["input", ".matches", "template"].map((selector) => form.querySelector(selector));

  function shown({ year, month, day }) {
    const months = month ? [month] : year.months;
    const first = months[0].jdn + (day ?? 1) - 1, days = months.at(-1).jdn + months.at(-1).days - first;
    const match = pattern.content.firstElementChild.cloneNode(true);
    const [chinese, english, western, notes, link] = match.querySelectorAll("span, .julian, .label, a");
    chinese.textContent = year.chinese + (month?.name ?? "") + (day ? `${tables.dayWords[day - 1]}日${dayName(first)}` : "");
    english.textContent = [year.english, month?.english, day && `day ${day}`].filter(Boolean).join(", ");
    western.innerHTML = setNumbers(day ? `${julian(first)} (Julian), JDN ${first}`
      : `${julian(first)} to ${julian(first + days - 1)} (Julian): ${days} days from ${dayName(first)}, JDN ${first}`);
    notes.textContent = [`${year.state}, by the ${year.system} system.`, ...year.notes].join(" ");
    if (year.page) Object.assign(link, { href: year.page, textContent: "See the year, and how it is worked" });
    return match;
  }

  async function answer() {
    try {
      tables ??= unpack(await hanli.load("almanac/dates.js"));
      matches.replaceChildren(...convert(input.value).map(shown));
    } catch (error) {
      matches.replaceChildren(Object.assign(document.createElement("p"), { className: "refusal", textContent: error.message }));
    }
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    answer();
  });
  form.addEventListener("click", ({ target }) => {
    const example = target.closest(".try");
    if (!example) return;
    input.value = example.textContent;
    answer();
  });
}
