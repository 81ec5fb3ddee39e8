import {svgElement, type Attributes, type Drawn} from "./plot.js";

/** A chart that stands alone: light colours, a white ground, and a line that says where it is from. */
export function svgFile(chart: Drawn, caption: string, serialise: (svg: SVGElement) => string): string {
  const svg = chart.cloneNode(true) as SVGSVGElement;
  const [width, height] = ["width", "height"].map((name) => Number(svg.getAttribute(name)));
  const make = (tag: string, attributes: Attributes): Element => svgElement(chart.ownerDocument, tag, attributes);
  const page = {x: -12, y: -12, width: width + 24, height: height + 44};
  const credit = make("text", {x: 0, y: height + 18, "text-anchor": "start", "font-size": 11, fill: "#5a6470"});
  credit.textContent = caption;
  svg.prepend(make("rect", {...page, fill: "#ffffff"}));
  svg.append(credit);
  svg.setAttribute("viewBox", Object.values(page).join(" "));
  svg.setAttribute("width", String(page.width));
  svg.setAttribute("height", String(page.height));
  const text = serialise(svg).replace(/var\(--[\w-]+, (#[0-9a-f]+)\)/g, "$1");
  return `${text.includes("xmlns=") ? text : text.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"')}\n`;
}
