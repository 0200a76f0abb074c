// The outline marks the reader's place. The headings of the prose are added to its blocks.
{
  const outline = document.querySelector(".outline"), list = outline?.querySelector("ol");
  const targetOf = (link) => document.getElementById(address.read(link.hash).id);
  const headings = all("main.plain h2, main.reading .prose h2");
  if (outline && (!outline.hidden || headings.length > 2)) {
    const blocks = all("a", list);
    headings.forEach((heading, number) => {
      const id = (heading.closest(".headed") ?? heading).id || (heading.id = `_heading-${number + 1}`);
      const link = Object.assign(document.createElement("a"), { href: `#${id}`, className: blocks.length ? "subheading" : "" });
      const next = blocks.find((block) => heading.compareDocumentPosition(targetOf(block)) & Node.DOCUMENT_POSITION_FOLLOWING);
      link.append(...heading.cloneNode(true).childNodes);
      list.insertBefore(document.createElement("li"), next?.parentElement ?? null).append(link);
    });
    outline.hidden = false;
  }

  const places = all(".outline a").map((link) => [link, targetOf(link)]);
  let current;

  function mark() {
    if (!outline.offsetWidth) return;
    const shown = places.filter(([link]) => link.offsetWidth);
    const top = ([, target]) => target.getBoundingClientRect().top;
    // What a link led to is the reader's place while it is in view, even at the foot of the page.
    const arrived = shown.find((place) => place[1].matches(".marked") && top(place) >= 0 && top(place) < innerHeight * 0.8);
    const [link] = arrived ?? shown.findLast((place) => top(place) < innerHeight / 3) ?? shown[0];
    if (link === current) return;
    current?.removeAttribute("aria-current");
    (current = link).setAttribute("aria-current", "location");
    const frame = outline.firstElementChild;
    frame.scrollTop = link.offsetTop - frame.clientHeight / 2;
  }

  if (places.length) for (const type of ["scroll", "resize", "load", "arrive", "change"]) addEventListener(type, mark, { capture: type === "arrive" });
}
