// On a page of commentary, a figure leads to our line for it, and to our step in the same year.
"use strict";
{
  const partners = new Map();
  const join = (from, to) => partners.set(from, [...(partners.get(from) ?? [from]), to]);

  for (const figure of document.querySelectorAll(".gloss-note .claim[id]")) {
    const line = document.getElementById(`${figure.id}.sum`);
    const steps = (figure.dataset.steps?.split(" ") ?? []).map((id) => document.getElementById(id));
    for (const ours of [line, ...steps]) {
      join(figure, ours);
      join(ours, figure);
    }
    // The card says what the line says, for a screen too narrow to show both.
    const card = document.createElement("template");
    const title = Object.assign(document.createElement("p"), { className: "card-title", lang: "zh-Hant" });
    const stated = figure.cloneNode(true);
    stated.querySelector(".gloss")?.remove();
    title.textContent = stated.textContent;
    card.dataset.cardFor = figure.id;
    card.content.append(title, ...line.cloneNode(true).childNodes);
    document.body.append(card);
  }

  const linked = (element) => partners.get(element?.closest?.(".claim[id], .step"));
  let lit = [];
  for (const type of ["pointerover", "focusin", "click"]) {
    document.addEventListener(type, (event) => {
      lit.forEach((element) => element.classList.remove("pointed"));
      lit = linked(event.target) ?? linked(document.activeElement) ?? [];
      lit.forEach((element) => element.classList.add("pointed"));
    });
  }

  // With no margin to stand in, the arithmetic would part each note from the next.
  const folds = matchMedia("screen and (max-width: 1099px)").matches ? [...document.querySelectorAll(".arithmetic")] : [];
  folds.forEach((fold) => (fold.open = false));
  addEventListener("beforeprint", () => folds.forEach((fold) => (fold.open = true)));
}
