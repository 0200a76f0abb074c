// The code for citing is loaded when a reader cites something, or arrives by a cited link.
{
  const load = () => hanli.load("assets/cite.js");
  let wasCited = false;

  on("click", "[data-cite]", (button) => load().then((citing) => citing.open(button), (error) => alert(error.message)));

  // The page need not wait for it.
  address.views.push((choices) => {
    if ((wasCited ||= choices.v)) load().then((citing) => citing.tell());
  });
}

on("click", "dialog", (element, event) => {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const outside = event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
  if (event.target === element && outside) element.close();
});
