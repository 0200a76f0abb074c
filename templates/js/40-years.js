// Re-works the examples for another year or planet, from figures that calc gave at build time.
{
  const [yearControl, planetControl] = ["year", "planet"].map((name) => document.querySelector(`.toolbar [name=${name}]`));
  const page = document.documentElement.dataset.path.replace(/\.html$/, "");
  const blank = document.createElement("template");
  const chosen = () => `${yearControl.value} ${planetControl?.value}`;
  let shown = yearControl && `${yearControl.querySelector("[selected]").value} ${planetControl?.options[0].value}`;

  const CHINESE = /[\u2e80-\u{3ffff}]+/gu;
  const marked = (html) => html.replace(CHINESE, '<span lang="zh-Hant">$&</span>');

  // `words` has each name that a figure can hold, in English and in Chinese.
  function setFigure(slot, figure, words) {
    const chinese = Boolean(slot.closest(".in-zh"));
    slot.classList.toggle("negative", figure.startsWith("−"));
    const pieces = figure.split(/([\u2e80-\u{3ffff}]+|[A-Za-z]+)/u);
    slot.innerHTML = pieces.map((piece, place) => (place % 2 ? words[piece][+chinese] : setNumbers(piece, chinese ? "又" : " and "))).join("");
  }

  // An option's own text is in both languages.
  function wordings(option) {
    const both = (option.dataset.both ??= option.text);
    return { both, english: both.replace(CHINESE, "").replace(/ +/g, " "), chinese: option.dataset.chinese };
  }

  function nameCase(label, control) {
    const { both, chinese } = wordings(control.selectedOptions[0]);
    const english = both.replace(/[\u2e80-\u{3ffff}]+ /u, '<span class="also-zh" lang="zh-Hant">$&</span>');
    label.innerHTML = `<span class="in-en">${english}</span><span class="in-zh" lang="zh-Hant">${chinese}</span>`;
  }

  function nameOptions() {
    const language = document.documentElement.dataset.language ?? "both";
    for (const option of [...yearControl, ...(planetControl ?? [])]) option.text = wordings(option)[language];
  }

  function fill(example, { lines, words, years }) {
    const filled = years[yearControl.selectedIndex].map(([line, ...values]) => {
      const figures = values.map(String);
      blank.innerHTML = lines[line];
      for (const slot of all("[data-slot]", blank.content)) setFigure(slot, figures[slot.dataset.slot], words);
      for (const slot of all("[data-words]", blank.content)) {
        const text = figures[slot.dataset.words];
        if (slot.closest("[lang]")) slot.textContent = text;
        else slot.innerHTML = marked(setNumbers(text));
      }
      return blank.content.firstElementChild;
    });
    example.querySelector("ol").replaceChildren(...filled);
    all(".case-year", example).forEach((label) => nameCase(label, yearControl));
    all(".case-planet", example).forEach((label) => nameCase(label, planetControl));
  }

  const stepped = (button) => yearControl[yearControl.selectedIndex + Number(button.dataset.years)];

  async function rework(choices) {
    for (const control of [yearControl, planetControl]) if (control) address.select(control, choices);
    const status = document.querySelector(".toolbar .status"), wanted = chosen();
    const [first, last] = [0, yearControl.length - 1].map((index) => yearControl[index].text.split(/[,，]/)[0]);
    for (const button of all("[data-years]")) button.setAttribute("aria-disabled", !stepped(button));
    status.textContent = choices.year && choices.year !== yearControl.value ? _("Examples are worked for %(first)s to %(last)s.", { first, last }) : "";
    if (wanted === shown) return;
    const examples = all("[data-example]");
    const source = (example) => `${page}.${"perPlanet" in example.dataset ? planetControl.value : "years"}.js`;
    try {
      const data = await Promise.all(examples.map((example) => hanli.load(source(example))));
      // A later choice may have overtaken this one while it loaded.
      if (wanted !== chosen()) return;
      examples.forEach((example, index) => fill(example, data[index][example.dataset.example]));
      shown = wanted;
    } catch (error) {
      status.textContent = error.message;
    }
  }

  if (yearControl) {
    address.views.push(rework);
    new MutationObserver(nameOptions).observe(document.documentElement, { attributeFilter: ["data-language"] });
    on("click", "[data-years]", (button) => stepped(button) && address.choose({ year: stepped(button).value }));
    on("click", ".offer", async (button) => {
      const { id } = button.closest(".step");
      await address.choose({ ...button.dataset });
      document.getElementById(id).focus();
    });
  }
}
