// Sets the fractions and long numbers of text that a script writes, as builder/render/wording/numbers.py does.
function setNumbers(text, joiner = " and ") {
  const grouped = (digits) => digits.replace(/\d{5,}/, (long) =>
    `<span class="long">${long.replace(/(?<=\d)\d{3}(?=(\d{3})*$)/g, "<span>$&</span>")}</span>`);
  const escaped = text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/(?<=\w)'/g, "’");
  return escaped.replace(/(?<![\w/#]|\d[.,])(?:(?:(\d+) )?(\d+½?)\/(\d+)|\d+)(?![\w/])/g, (all, whole, over, under) => {
    if (!over) return grouped(all);
    const fraction = `<span class="fraction"><span>${grouped(over)}</span><span class="stroke">/</span><span>${grouped(under)}</span></span>`;
    return whole ? `<span class="mixed-number">${grouped(whole)}<span class="joiner">${joiner}</span>${fraction}</span>` : fraction;
  });
}
