// Framework's own table of contents takes a column from every figure. This one lives in the margin, and gives way.
import {element} from "./element.js";

/** The section in hand is the last whose heading has risen past this share of the window. */
const READING_LINE = 0.35;

/** A chapter's sections, with the one in hand marked. Beside a wide figure only their ticks show. */
export function addOutline(main: HTMLElement): void {
  const headings = [...main.querySelectorAll<HTMLElement>(":scope > :is(h1, h2)[id]")];
  if (headings.length < 4) return;
  const links = headings.map(({id, textContent}) => element("a", {href: `#${id}`}, element("span", {}, textContent)));
  const list = element("ol", {id: "outline", popover: "auto"}, ...links.map((link) => element("li", {}, link)));
  const opener = element("button", {type: "button", popoverTargetElement: list}, "Contents");
  const outline = element("nav", {className: "outline", ariaLabel: "Contents"}, opener, list);
  list.addEventListener("click", () => list.togglePopover(false));
  main.before(outline);

  const follow = (): void => {
    const passed = headings.findLastIndex((title) => title.getBoundingClientRect().top < READING_LINE * innerHeight);
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const current = atEnd ? links.length - 1 : Math.max(0, passed);
    links.forEach((link, index) => (link.ariaCurrent = index === current ? "location" : null));

    const room = list.getBoundingClientRect();
    const crowded = [...main.children].some((block) => {
      const {left, top, bottom, height} = block.getBoundingClientRect();
      return height > 0 && left < room.right && top < room.bottom + 24 && bottom > room.top - 24;
    });
    outline.classList.toggle("roomy", !crowded);
    outline.classList.toggle("begun", scrollY > innerHeight / 2);
  };
  addEventListener("scroll", follow, {passive: true});
  addEventListener("resize", follow);
  new ResizeObserver(follow).observe(main);
}
