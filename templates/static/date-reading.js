// Cuts a text into the parts of a date by the built grammar, as calc/dating/reading.py does.
"use strict";

class DateRefusal extends Error {}

function dateReading(tables) {
  const filled = (words, particulars) => words.replace(/\{(\w+)\}/g, (_, key) => particulars[key]);
  const refusal = (kind, particulars) => new DateRefusal(filled(tables.refusals[kind], particulars));
  const conflict = (kind, particulars) => filled(tables.conflicts[kind], particulars);
  const remark = (kind, particulars) => filled(tables.remarks[kind], particulars);
  const figured = (letter) => (tables.figures.includes(letter) ? tables.figures.indexOf(letter) : letter);
  const number = (words) => tables.numbers[words] ?? Number([...words].map(figured).join(""));

  const calls = new RegExp(tables.calls, "gu");
  const corrections = tables.corrections.map((pattern) => new RegExp(pattern, "u"));
  const rewrites = tables.rewrites.map(([pattern, replacement]) => [new RegExp(pattern, "gu"), replacement]);
  const forms = tables.parts.map(([kind, form]) => [kind, new RegExp(`^(?:${form})`, "u")]);

  function plainly(text) {
    let plain = [...text.replace(calls, "").normalize("NFKD").toLowerCase()].map((letter) => tables.folds[letter.codePointAt(0)] ?? letter).join("");
    const corrected = [];
    for (const pattern of corrections) {
      for (let found; (found = plain.match(pattern)); plain = plain.replace(pattern, "$<now>")) {
        corrected.push(remark("corrected", found.groups));
      }
    }
    for (const [pattern, replacement] of rewrites) plain = plain.replace(pattern, replacement);
    return [plain, corrected];
  }

  function nextPart(plain) {
    for (const [kind, form] of forms) {
      const found = plain.match(form);
      if (!found) continue;
      const given = Object.entries(found.groups).filter(([, words]) => words);
      const fields = Object.fromEntries(given.map(([name, words]) => [name.replace(/_2$/, ""), words]));
      if (["year", "month", "day"].every((name) => !Number.isNaN(number(fields[name] ?? "0")))) {
        return [kind, fields, found[0].length];
      }
    }
    return [];
  }

  function readParts(text) {
    if ([...text].length > tables.longest) throw refusal("too_long");
    const [whole, corrected] = plainly(text);
    let plain = whole;
    const parts = {};
    while ((plain = plain.replace(/^[; ]+/, ""))) {
      const [kind, fields, length] = nextPart(plain);
      if (!length || parts[kind]) break;
      parts[kind] = fields;
      plain = plain.slice(length);
    }
    const leading = tables.leading.find((kind) => parts[kind]);
    if (!leading || (parts.until && !parts.western?.day)) throw refusal("date", { text });
    if (plain) throw refusal("rest", { text, rest: plain.replaceAll(";", " ") });
    return { text, parts, leading, corrected };
  }

  return { readParts, number, refusal, conflict, remark };
}
