// With Chinese chosen, what has data-zh is put into Chinese, and so is what is added to the page later.
const inChinese = () => document.documentElement.dataset.language === "chinese";

// The build ends each script by adding to this the entries of catalogue.yaml that it uses.
const catalogue = {};

function _(message, values = {}) {
  return ((inChinese() && catalogue[message]) || message).replace(/%\((\w+)\)s/g, (place, name) => values[name]);
}

const translate = (() => {
  const ATTRIBUTES = ["aria-label", "title", "placeholder"];
  const english = new WeakMap();

  function translateWords(element) {
    if (inChinese() === english.has(element)) return;
    if (inChinese()) {
      const parts = all(":scope > [data-part]", element);
      english.set(element, [...element.childNodes]);
      element.replaceChildren(...element.dataset.zh.split(/\{(\d+)\}/).map((piece, place) => (place % 2 ? parts[piece] : piece)));
      element.setAttribute("lang", "zh-Hant");
    } else {
      element.replaceChildren(...english.get(element));
      english.delete(element);
      element.removeAttribute("lang");
    }
  }

  function translateAttribute(element, name) {
    if (!element.hasAttribute(`data-en-${name}`)) element.setAttribute(`data-en-${name}`, element.getAttribute(name));
    element.setAttribute(name, element.getAttribute(`data-${inChinese() ? "zh" : "en"}-${name}`));
  }

  return (within) => {
    const found = (selector) => [...(within.matches(selector) ? [within] : []), ...all(selector, within)];
    // What is read aloud between a number and its fraction, outside English sentences.
    if (inChinese()) for (const joiner of found(":is(td, th, .formula, .values, .found, [data-part]) .joiner")) joiner.dataset.zh = "又";
    found("[data-zh]").forEach(translateWords);
    for (const name of ATTRIBUTES) {
      for (const element of found(`[data-${inChinese() ? "zh" : "en"}-${name}]`)) translateAttribute(element, name);
    }
  };
})();

new MutationObserver((changes) => {
  if (!inChinese()) return;
  for (const { addedNodes } of changes) for (const node of addedNodes) if (node instanceof Element) translate(node);
}).observe(document.body, { childList: true, subtree: true });

function setLanguage(language) {
  document.documentElement.dataset.language = language;
  translate(document.documentElement);
}
