// A query is read as terms, all of which must be found. A term may be found in several ways: a way has a weight, and finders that must all succeed.
const LIGHT_WORDS = new Set("a an and are at by do does for from how in is of on the to what".split(" "));

function queryReader(vocabulary, fold, occurs) {
  const { NUMERAL, beginning, number, phrase, singular, tokens, valueOf } = finders;
  const LONGEST_NAME = 6, MOST_TOKENS = 24;
  const AS_TYPED = 1, OTHER_NAME = 0.9;
  const isNumber = (token) => new RegExp(`^(?:[\\d,]+|${NUMERAL})$`).test(token) && !Number.isNaN(valueOf(token));

  // Spaces make no difference to a name, since pinyin is written with them or without.
  const keyOf = (parts) => parts.map(singular).join("");
  const meanings = new Map();
  for (const [names, ours] of vocabulary) {
    for (const key of new Set(names.map((name) => keyOf(tokens(fold(name)))))) {
      meanings.set(key, [...(meanings.get(key) ?? []), ...ours.map((name) => tokens(fold(name)))]);
    }
  }
  const meaningsOf = (parts) => meanings.get(keyOf(parts)) ?? meanings.get(keyOf(parts).replace(/([ln])v/g, "$1u"));

  // Chinese that stands nowhere as typed is parted at the names and numerals in it.
  function parted(token) {
    if (/^[a-z\d]/.test(token) || isNumber(token) || meaningsOf([token]) || occurs(phrase([token]))) return [token];
    const pieces = [""];
    for (let rest = token; rest; ) {
      const openings = Array.from({ length: LONGEST_NAME }, (nothing, short) => rest.slice(0, LONGEST_NAME - short));
      const known = openings.find((each) => each.length > 1 && meanings.has(each)) ?? rest.match(`^${NUMERAL}`)?.[0];
      if (known) pieces.push(known, "");
      else pieces[pieces.length - 1] += rest[0];
      rest = rest.slice(known?.length ?? 1);
    }
    return pieces.filter(Boolean);
  }

  // A word that stands nowhere whole may be one that is still being typed.
  function finderOf(token) {
    if (isNumber(token)) return number(valueOf(token));
    const whole = phrase([token]);
    return /^[a-z]{2}/.test(token) && !meaningsOf([token]) && !occurs(whole) ? beginning(token) : whole;
  }

  function term(parts) {
    const weighty = parts.filter((part) => !LIGHT_WORDS.has(part));
    const others = (meaningsOf(parts) ?? []).filter((name) => name.length && keyOf(name) !== keyOf(parts));
    const ways = [[AS_TYPED, (weighty.length ? weighty : parts).map(finderOf)]];
    if (parts.length > 1) ways.push([AS_TYPED, [isGrouped(parts) ? number(valueOf(parts.join(""))) : phrase([parts.join("")])]]);
    // Figures in groups are first of all one number.
    if (isGrouped(parts)) ways.reverse()[1][0] = OTHER_NAME / 2;
    return [...ways, ...others.map((name) => [OTHER_NAME, [phrase(name)]])];
  }

  const isGrouped = (parts) => /^\d{1,3}( \d{3})+$/.test(parts.join(" "));
  const isName = (parts) => /^[a-z]+$/.test(parts.join("")) && meaningsOf(parts);

  function looseTerms(text) {
    const rest = tokens(text).slice(0, MOST_TOKENS).flatMap(parted), groups = [];
    while (rest.length) {
      let size = Math.min(LONGEST_NAME, rest.length);
      while (size > 1 && !isName(rest.slice(0, size)) && !isGrouped(rest.slice(0, size))) size--;
      groups.push(rest.splice(0, size));
    }
    const weighty = groups.filter((parts) => parts.length > 1 || !LIGHT_WORDS.has(parts[0]));
    return (weighty.length ? weighty : groups).map(term);
  }

  // What is in quotation marks is sought as it stands.
  return (query) =>
    fold(query.normalize("NFC")).split(/["“”]/).flatMap((text, place) => {
      if (place % 2 === 0) return looseTerms(text);
      return tokens(text).length ? [[[AS_TYPED, [phrase(tokens(text))]]]] : [];
    });
}
