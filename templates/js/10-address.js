// The fragment holds a target and the reader's choices: #new-year;year=85;witness=siku.
const address = {
  // Each is given the choices, and may return a promise.
  views: [],
  // Each is given the target, and opens whatever it hides it behind.
  openers: [],

  read(hash = location.hash) {
    let text = hash.slice(1);
    try {
      text = decodeURIComponent(text);
    } catch {
      // A stray % names nothing, and is left as it is.
    }
    const [id, ...choices] = text.split(";");
    return { id, choices: Object.fromEntries(choices.map((choice) => choice.split("="))) };
  },

  spell(id, choices) {
    const chosen = Object.entries(choices).filter(([, value]) => value);
    return "#" + [id, ...chosen.map((pair) => pair.join("="))].join(";");
  },

  show: () => Promise.all(address.views.map((view) => view(address.read().choices))),

  choose(changes) {
    const { id, choices } = address.read();
    history.replaceState(null, "", address.spell(id, { ...choices, ...changes }));
    return address.show();
  },

  // Sets a <select> from the choices, or to its default where they name no option of it.
  select(control, choices) {
    const options = [...control.options];
    const fallback = options.find((option) => option.defaultSelected) ?? options[0];
    control.value = (options.find((option) => option.value === choices[control.name]) ?? fallback).value;
    return control.value;
  },

  async follow() {
    const { id, choices } = address.read();
    const forward = document.getElementById(id) ?? document.querySelector("[data-whole-page]");
    if (forward?.matches(".forward")) {
      const destination = new URL(forward.querySelector("a").href);
      // What was cited is known by its old address, since several may lead to one place.
      if (choices.v) choices.was ??= [document.documentElement.dataset.path, id].filter(Boolean).join(":");
      destination.hash = address.spell(destination.hash.slice(1) || id, choices);
      return location.replace(destination.href.replace(/#$/, ""));
    }
    await address.show();
    all(".marked").forEach((element) => element.classList.remove("marked"));
    const target = document.getElementById(id);
    if (!target) return;
    for (const open of address.openers) await open(target);
    for (let fold = target; (fold = fold.parentElement.closest("details")); ) fold.open = true;
    target.classList.add("marked");
    const bringIntoView = () => target.scrollIntoView({ block: target.offsetHeight < 200 ? "center" : "start" });
    bringIntoView();
    // The fonts move everything when they arrive, and then a table may find that it fits.
    await document.fonts.ready;
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    bringIntoView();
    target.dispatchEvent(new Event("arrive", { bubbles: true }));
  },
};

addEventListener("hashchange", address.follow);
addEventListener("DOMContentLoaded", address.follow);
on("change", ".toolbar select:not([name=language])", (control) => address.choose({ [control.name]: control.value }));

// The choices go along to other places on the page, to an operand's source and to the next page.
for (const type of ["click", "auxclick", "contextmenu"]) {
  on(type, "a[href^='#'], a.operand, .reading ~ footer .turn a, .menu a", (link) => {
    // A citation is of one place only.
    const { v, was, ...choices } = address.read().choices;
    const { id, choices: own } = address.read(link.hash);
    // A number taken from one planet's working leads to that planet.
    if (link.matches(".operand") && (link.dataset.ownPlanet ??= own.planet ?? "")) choices.planet = link.dataset.ownPlanet;
    const hash = address.spell(id, choices);
    if (hash !== "#") link.setAttribute("href", link.getAttribute("href").split("#")[0] + hash);
  });
}

on("click", "a[href^='#']:not([data-card])", (link) => {
  if (link.hash === location.hash) address.follow();
});

// A menu closes when attention goes elsewhere.
for (const type of ["click", "focusin", "keydown"]) {
  document.addEventListener(type, (event) => {
    for (const menu of all(".menu[open]")) {
      if (event.key === "Escape" || !menu.contains(event.target)) menu.open = false;
    }
  });
}
