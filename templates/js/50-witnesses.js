// Which text is shown: the language, one witness, or all of them side by side.
if (document.querySelector(".reading")) {
  const control = document.querySelector(".toolbar [name=witness]");
  const language = document.querySelector(".toolbar [name=language]");

  function showWitnesses() {
    const names = Object.fromEntries([...control.options].map((option) => [option.value, option.text]));
    for (const version of all("[data-witness]")) {
      version.hidden = version.dataset.witness !== control.value && !version.closest(".comparing");
      version.dataset.name = names[version.dataset.witness];
    }
  }

  function showLanguage(value) {
    setLanguage((language.value = value));
    if (control) showWitnesses();
  }

  // Storage can be refused, as it is in some private windows; the choice then lasts for the page.
  function remembered(value) {
    try {
      if (value) localStorage.setItem("hanli-language", value);
      return localStorage.getItem("hanli-language") ?? "both";
    } catch {
      return value ?? "both";
    }
  }

  showLanguage(remembered());
  language.addEventListener("change", () => showLanguage(remembered(language.value)));

  if (control) {
    address.views.push((choices) => {
      address.select(control, choices);
      showWitnesses();
    });
    on("click", ".compare", (button) => {
      button.setAttribute("aria-pressed", button.closest(".block").classList.toggle("comparing"));
      showWitnesses();
    });
  }

  address.openers.push(async (target) => {
    if (target.closest("[data-witness][hidden]")) await address.choose({ witness: "" });
    if (!target.getClientRects().length) showLanguage("both");
  });
}
