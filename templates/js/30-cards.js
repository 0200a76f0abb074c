// Pointing at a term or a number opens its card. Focus and tap do the same.
{
  const card = Object.assign(document.createElement("div"), { className: "card", hidden: true, tabIndex: 0 });
  card.setAttribute("role", "dialog");
  document.body.append(card);
  const MARGIN = 8, GAP = 20, LEAST_WIDTH = 400;
  // Long enough to pass over a number, and for the pointer to travel to the card.
  const OPEN_DELAY = 120, CLOSE_DELAY = 600;
  let owner = null, pinned = false, timer = 0;
  // Counts what the reader does, so that a card which loads late does not open out of turn.
  let turn = 0;
  const cards = () => hanli.load(document.documentElement.dataset.path.replace(/html$/, "cards.js"));
  // A page of commentary holds its own cards. Those of a treatise come in a script.
  const contentOf = (id) =>
    document.querySelector(`template[data-card-for="${id}"]`)?.innerHTML ??
    cards().then((each) => each[id], () => `<p>${_("This card could not be loaded.")}</p>`);

  // Where the margin beside its owner's column begins, if a card has room there.
  function marginOf(element) {
    const column = element.closest(".scroll, p, li");
    const left = column && !element.closest(".working, .footnotes") ? column.getBoundingClientRect().right + GAP : Infinity;
    return document.documentElement.clientWidth - left >= LEAST_WIDTH ? left : 0;
  }

  function placeInMargin(box, left, clamp) {
    const { clientWidth, clientHeight } = document.documentElement;
    Object.assign(card.style, { left: `${left}px`, maxWidth: `${clientWidth - left - MARGIN}px`, maxHeight: `${clientHeight - 2 * MARGIN}px` });
    // The step that the clause lights stays in view, if the card fits below it or above.
    const lit = owner.closest(".block")?.querySelector(".step.lit")?.getBoundingClientRect(), height = card.offsetHeight;
    const tops = lit ? [lit.bottom + MARGIN, lit.top - MARGIN - height] : [];
    card.style.top = `${tops.find((top) => top === clamp(top, clientHeight - height)) ?? clamp(box.top - GAP, clientHeight - height)}px`;
  }

  function place() {
    if (!owner) return;
    const box = owner.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const clamp = (value, most) => Math.max(MARGIN, Math.min(value, most - MARGIN));
    card.style.visibility = box.bottom < 0 || box.top > clientHeight || !box.width ? "hidden" : "";
    if (marginOf(owner)) return placeInMargin(box, marginOf(owner), clamp);
    card.style.maxWidth = "";
    const above = box.top, below = clientHeight - box.bottom;
    card.style.maxHeight = `${clamp(Math.max(above, below) - 2 * MARGIN, clientHeight - MARGIN)}px`;
    const height = card.offsetHeight;
    const top = height + 2 * MARGIN <= below || below >= above ? box.bottom + 4 : box.top - height - 4;
    card.style.top = `${clamp(top, clientHeight - height)}px`;
    card.style.left = `${clamp(box.left, clientWidth - card.offsetWidth)}px`;
  }

  function close() {
    clearTimeout(timer);
    turn++;
    owner?.removeAttribute("aria-expanded");
    card.hidden = true;
    owner = null;
    pinned = false;
  }

  async function open(element, pin) {
    clearTimeout(timer);
    const asked = ++turn;
    const content = await contentOf(element.dataset.card);
    if (!content || asked !== turn) return;
    if (element !== owner) {
      close();
      card.innerHTML = content;
      translate(card);
      card.setAttribute("aria-label", card.firstElementChild.textContent);
      element.setAttribute("aria-expanded", "true");
    }
    owner = element;
    pinned ||= pin;
    card.hidden = false;
    place();
  }

  function dismiss() {
    if (card.contains(document.activeElement)) owner.focus();
    close();
  }

  document.addEventListener("pointerover", ({ target, pointerType }) => {
    if (pointerType === "touch") return;
    clearTimeout(timer);
    const element = target.closest("[data-card]");
    if (card.contains(target) || element === owner) return;
    if (element) timer = setTimeout(open, owner ? CLOSE_DELAY : OPEN_DELAY, element, false);
    else if (!pinned) timer = setTimeout(close, CLOSE_DELAY);
  });

  document.addEventListener("focusin", ({ target }) => {
    if (target.matches("[data-card]")) open(target, true);
    else if (!card.contains(target)) close();
  });

  document.addEventListener("click", async (event) => {
    const element = event.target.closest("[data-card]");
    if (element && !opensElsewhere(event)) {
      event.preventDefault();
      await open(element, true);
      // Enter, which clicks with no pointer, takes the keyboard into the card.
      if (!event.detail) card.focus();
    } else if (!card.contains(event.target) || event.target.closest("a")) close();
  });

  document.addEventListener("keydown", (event) => {
    if (!owner) return event.key === "Escape" && close();
    const edge = event.shiftKey ? card : all("a, button", card).at(-1);
    if (event.key === "Tab" && event.target === edge) event.preventDefault();
    else if (event.key !== "Escape") return;
    dismiss();
  });

  on("arrive", "[data-card]", (element) => open(element, true));
  addEventListener("scroll", place, true);
  addEventListener("resize", place);
}
