// The outline marks the reader's place. On a page without blocks, it lists the headings.
{
  const outline = document.querySelector(".outline"), list = outline?.querySelector("ol");
  const headings = all("main.plain h2");
  if (outline?.hidden && headings.length > 2) {
    headings.forEach((heading, number) => {
      const id = (heading.closest(".headed") ?? heading).id || (heading.id = `_heading-${number + 1}`);
      const link = Object.assign(document.createElement("a"), { href: `#${id}` });
      link.append(...heading.cloneNode(true).childNodes);
      list.appendChild(document.createElement("li")).append(link);
    });
    outline.hidden = false;
  }

  const places = all(".outline a").map((link) => [link, document.getElementById(address.read(link.hash).id)]);
  let current;

  function mark() {
    if (!outline.offsetWidth) return;
    const top = ([, target]) => target.getBoundingClientRect().top;
    // What a link led to is the reader's place while it is in view, even at the foot of the page.
    const arrived = places.find((place) => place[1].matches(".marked") && top(place) >= 0 && top(place) < innerHeight * 0.8);
    const [link] = arrived ?? places.findLast((place) => top(place) < innerHeight / 3) ?? places[0];
    if (link === current) return;
    current?.removeAttribute("aria-current");
    (current = link).setAttribute("aria-current", "location");
    const frame = outline.firstElementChild;
    frame.scrollTop = link.offsetTop - frame.clientHeight / 2;
  }

  if (places.length) for (const type of ["scroll", "resize", "load", "arrive"]) addEventListener(type, mark, { capture: type === "arrive" });
}
