// A link cited from another version says so, and what has changed at its place since.
{
  const notice = document.getElementById("_cited");
  const said = notice.querySelector("[role=status]");
  let turn = 0;

  function made(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }

  function difference([aspect, before, old, now, after]) {
    const lang = ["chinese", "reading"].includes(aspect) ? "zh-Hant" : "en";
    const line = (label, tag, words) =>
      [made("dt", {}, label), made("dd", { lang }, before, ...(words ? [made(tag, {}, words)] : []), after)];
    return made("dl", {}, ...line(_("Then"), "del", old), ...line(_("Now"), "ins", now));
  }

  function verdict({ version, link, changed, besides, places }) {
    if (!changed) {
      const home = made("a", { href: link }, _("Open version %(version)s", { version }));
      return [made("p", {}, _("That version had nothing to cite at this address."), " ", home)];
    }
    const asItStood = made("a", { href: link }, _("See it as it stood in version %(version)s", { version }));
    const aspects = [...changed, ...besides].map(releases.aspect).join(inChinese() ? "；" : "; ");
    if (!changed.length) {
      const remark = aspects && `${_("We now say otherwise of %(aspects)s.", { aspects })} `;
      return [made("p", {}, made("b", {}, _("What it cites is unchanged.")), " ", remark, asItStood)];
    }
    const summary = made("p", {}, made("b", {}, _("What it cites has changed:")), " ", _("%(aspects)s.", { aspects }), " ", asItStood);
    const fold = made("details", {}, made("summary", {}, _("Compare")), ...places.map(difference));
    return places.length ? [summary, fold] : [summary];
  }

  async function tell() {
    const { id, choices } = address.read(), asked = ++turn;
    notice.hidden = true;
    // A link copied from a footnote often brings the full stop along.
    const cited = choices.v?.replace(/[^\p{L}\p{N}_+-]+$/u, "");
    if (!cited || cited === meta("edition-tag")) return;
    const release = (await releases.historyOf(id, choices)).find(({ tag }) => tag === cited);
    if (asked !== turn) return;
    const versions = { cited: release?.version ?? cited.slice(0, 40), current: meta("edition-version") };
    const differ = made("p", {}, _("This link cites version %(cited)s. You are reading version %(current)s.", versions));
    notice.hidden = false;
    said.replaceChildren(differ, ...(release ? verdict(release) : []));
  }

  citing.tell = tell;
  new MutationObserver(() => notice.hidden || tell()).observe(document.documentElement, { attributeFilter: ["data-language"] });
  notice.querySelector("button").addEventListener("click", () => (notice.hidden = true));
}
