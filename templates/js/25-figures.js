// Pointing at a figure's mark lights its row, and the other way round.
if (document.querySelector(".mark")) {
  let lit = [];
  for (const type of ["pointerover", "focusin", "click"]) {
    document.addEventListener(type, ({ target }) => {
      const mark = target.closest?.(".mark");
      const id = mark ? mark.dataset.row : target.closest?.("tr[id], .block")?.id;
      const marks = all(".mark[data-row]").filter((each) => each.dataset.row === id);
      lit.forEach((element) => element.classList.remove("lit"));
      lit = [...marks, mark, mark && document.getElementById(id)].filter(Boolean);
      lit.forEach((element) => element.classList.add("lit"));
      if (mark) mark.closest("figure").parentElement.querySelector(".readout").innerHTML = setNumbers(mark.firstElementChild.textContent.replace(/(?<=\d) and (?=\d+½?\/)/g, " "));
    });
  }
}
