// How search finds one word, Chinese phrase or number. A finder gives the [start, end] of each place in a folded text.
"use strict";

const finders = (() => {
  const HAN = "\\u3007\\u3400-\\u9fff\\u{20000}-\\u{3ffff}";
  // These are folded, as the text is.
  const NUMERALS = "〇零一二三四五六七八九十廿卅卌百千万亿";
  const NUMERAL = `[${NUMERALS}]+(?:(?<=[十百千万])有[${NUMERALS}]+)*`;
  const FIGURES = "\\d{1,3}(?:,\\d{3})+(?!\\d)|\\d+";
  const NUMBER = new RegExp(`${FIGURES}|${NUMERAL}`, "g");

  // Script, case, tones and width make no difference. Each letter keeps its length, so that a place in the folded text is a place in the text.
  function folder(folds) {
    const [from, to] = folds.map((letters) => [...letters]);
    const keys = new Map(from.map((letter, at) => [letter, to[at]]));
    for (const [letter, key] of ["’'", "\u2009,", "\u202f,", "，，"]) keys.set(letter, key);
    const foldLetter = (letter) => {
      if (!keys.has(letter)) {
        const plain = letter.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
        keys.set(letter, keys.get(plain) ?? plain);
      }
      const key = keys.get(letter);
      return key.length > letter.length ? letter : key.padEnd(letter.length);
    };
    return (text) => text.replace(/[^ -@[-~]/gu, foldLetter);
  }

  // 萬八千八百, 一万八千八百 and 一八八〇〇 are one number. NaN is for what is none.
  function valueOf(written) {
    if (/\d/.test(written)) return Number(written.replaceAll(",", ""));
    const digit = (letter) => "一二三四五六七八九".indexOf(letter) + 1;
    const text = written.replace("廿", "二十").replace("卅", "三十").replace("卌", "四十");
    if (!/[十百千万亿]/.test(text)) return Number([...text].map(digit).join(""));
    for (const [sign, worth] of [["亿", 1e8], ["万", 1e4], ["千", 1000], ["百", 100], ["十", 10]]) {
      const [high, low, ...more] = text.replace(/[〇零有]/g, "").split(sign);
      if (low === undefined) continue;
      const [times, rest] = [high ? valueOf(high) : 1, low ? valueOf(low) : 0];
      const isGlued = /[一二三四五六七八九]{2}/.test(`${high} ${low}`) || (worth < 1e4 && times > 9);
      return more.length || isGlued ? NaN : times * worth + rest;
    }
  }

  const placesOf = (pattern, text) => [...text.matchAll(pattern)].map((found) => [found.index, found.index + found[0].length]);

  function matching(source) {
    const [once, each] = ["u", "gu"].map((flags) => new RegExp(source, flags));
    return (text) => (once.test(text) ? placesOf(each, text) : []);
  }

  const numbersIn = new Map();
  const number = (value) => (text) => {
    if (!numbersIn.has(text)) numbersIn.set(text, placesOf(NUMBER, text).map((place) => [valueOf(text.slice(...place)), place]));
    return numbersIn.get(text).filter(([each]) => each === value).map(([, place]) => place);
  };

  const singular = (word) => (word.length < 4 ? word : word.replace(/ies$/, "y").replace(/(ss|x|ch|sh)es$/, "$1").replace(/([^su])s$/, "$1"));
  const spelt = (word) => [...word].join("'?");

  // A token holds only letters, figures or Chinese, so nothing in it is special to a pattern.
  function source(token) {
    if (/^\d/.test(token)) return `(?<!\\d)${token}(?!\\d)`;
    if (!/^[a-z]/.test(token)) return [...token].join("[\\p{P} ]*");
    return `\\b${spelt(singular(token)).replace(/y$/, "(?:y|ie)")}(?:e?s|'s)?\\b`;
  }

  // Tone numbers and the possessive are dropped.
  const tokens = (text) =>
    text.replace(/'s\b|(?<=[a-z])(?:'|[1-5](?!\d))/g, "").match(new RegExp(`${FIGURES}|[${HAN}]+|[a-z]+`, "gu")) ?? [];

  return {
    NUMERAL, folder, valueOf, singular, tokens, number,
    phrase: (parts) => matching(parts.map(source).join("[\\p{P}\\p{S}\\s]*")),
    beginning: (word) => matching(`\\b${spelt(word)}[a-z]*`),
  };
})();
