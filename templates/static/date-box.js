// The almanac's date box. It shows the answer to one date, or to a list with one on each line.
"use strict";
{
  const form = document.querySelector(".date-box");
  const [input, matches, pattern] = ["textarea", ".matches", "template"].map((selector) => form.querySelector(selector));
  let tables, readDate;

  const element = (tag, className, textContent = "") => Object.assign(document.createElement(tag), { className, textContent });

  function shown({ chinese, english, western, year, conflicts, notes }) {
    const match = pattern.content.firstElementChild.cloneNode(true);
    const slots = match.querySelectorAll("span, .julian, .conflict, .label, a");
    const [inChinese, inEnglish, julian, conflict, label, link] = slots;
    inChinese.textContent = chinese;
    inEnglish.textContent = english;
    julian.innerHTML = setNumbers(western);
    conflict.textContent = conflicts.join(" ");
    label.textContent = [`${year.state}, by the ${year.system} system.`, ...notes].join(" ");
    if (year.page) Object.assign(link, { href: year.page, textContent: "See the year, and how it is worked" });
    return match;
  }

  function answers(text) {
    try {
      return readDate(text).map(shown);
    } catch (error) {
      if (!(error instanceof DateRefusal)) throw error;
      return [element("p", "refusal", error.message)];
    }
  }

  function listed(lines) {
    if (lines.length > tables.mostLines) return [element("p", "refusal", tables.refusals.too_many)];
    const list = element("ol", "date-list");
    for (const { text, number } of lines) {
      const item = Object.assign(document.createElement("li"), { value: number });
      item.append(element("p", "asked", text), ...answers(text));
      list.append(item);
    }
    const count = (selector) => list.querySelectorAll(`li:has(${selector})`).length;
    const [refused, doubted] = [".refusal", ".conflict:not(:empty)"].map(count);
    const doubts = doubted ? ` In ${doubted}, a part does not fit.` : "";
    return [element("p", "label", `${lines.length - refused} of ${lines.length} dates converted.${doubts}`), list];
  }

  async function answer() {
    try {
      tables ??= await hanli.load("almanac/dates.js");
    } catch (error) {
      return matches.replaceChildren(element("p", "refusal", error.message));
    }
    readDate ??= dateMatches(tables);
    const lines = input.value.split("\n").map((text, index) => ({ text: text.trim(), number: index + 1 })).filter((line) => line.text);
    matches.replaceChildren(...(lines.length > 1 ? listed(lines) : answers(lines[0]?.text ?? "")));
  }

  function fit() {
    input.rows = Math.min(8, input.value.split("\n").length);
  }

  input.addEventListener("input", fit);
  input.addEventListener("keydown", (event) => {
    // Enter also confirms a word in a Chinese input method. Safari tells that only by the key's code.
    if (event.key !== "Enter" || event.shiftKey || event.isComposing || event.keyCode === 229) return;
    event.preventDefault();
    answer();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    answer();
  });
  form.addEventListener("click", ({ target }) => {
    const example = target.closest(".try");
    if (!example) return;
    input.value = example.textContent;
    fit();
    answer();
  });
}
