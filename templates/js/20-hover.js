// Pointing at a clause lights its step and its English, and the other way round.
// Pointing at a number also lights the step that it came from.
{
  const stepsOf = (element) => element.dataset.step.split(" ");
  const within = (block, steps) => all("[data-step]", block).filter((other) => stepsOf(other).some((step) => steps.includes(step)));

  // A note of commentary may have several workings, and no clauses.
  const scopeOf = (element) => element.closest(".arithmetic ol, .block");

  // A number from another example links to its step, which may be on this page.
  function sourceOf(operand) {
    if (operand.dataset.from) return within(operand.closest("ol"), [operand.dataset.from])[0];
    const step = operand.pathname === location.pathname && document.getElementById(address.read(operand.hash).id);
    return step && step.closest("[data-step]");
  }

  function lightSource(operand) {
    const step = sourceOf(operand);
    if (!step) return;
    const number = operand.querySelector(".figure")?.textContent;
    const found = all(".found", step).filter((each) => all(".figure", each).some((figure) => figure.textContent === number));
    const lines = step.contains(operand) ? [] : within(scopeOf(step), stepsOf(step));
    for (const element of [operand, ...found, ...lines]) element.classList.add("source");
  }

  function light(target) {
    all("[data-step].lit").forEach((other) => other.classList.remove("lit"));
    all(".block .source").forEach((other) => other.classList.remove("source"));
    if (!target) return;
    const element = target.closest("[data-step]"), operand = target.closest(".operand");
    within(scopeOf(element), stepsOf(element)).forEach((other) => other.classList.add("lit"));
    if (operand) lightSource(operand);
  }

  // With the pointer elsewhere, the light returns to what has the focus.
  for (const type of ["pointerover", "focusin", "click"]) {
    document.addEventListener(type, (event) => light([event.target, document.activeElement].find((each) => each?.closest?.("[data-step]"))));
  }
}
