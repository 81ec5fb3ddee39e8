import {html} from "../../components/dom.js";

/** Prints a document of its own, and not the page. */
export function print(page: string, title: string): void {
  document.querySelector("iframe.print")?.remove();
  const frame = html<HTMLIFrameElement>`<iframe
    class="print"
    title=${title}
    aria-hidden="true"
    tabindex="-1"
    style="position: absolute; width: 0; height: 0; border: 0"
  ></iframe>`;
  frame.srcdoc = page;
  frame.onload = (): void => frame.contentWindow!.print();
  document.body.append(frame);
}
