import type {Signal} from "@preact/signals-core";
import {html} from "../dom.js";
import type {EditorOptions} from "./options.js";

export interface CodeEditor {
  readonly element: HTMLElement;
  focus(): void;
}

let codeMirror: typeof import("./code-mirror.js") | undefined;

/** An editor of a signal's text. CodeMirror is large, so a plain listing stands in until it comes into view. */
export function codeEditor(text: Signal<string>, options: EditorOptions): CodeEditor {
  const listing = html`<pre></pre>`;
  const element = html`<div class="editor">${listing}</div>`;
  const stopListing = text.subscribe((value) => (listing.textContent = `${value}\n`));
  let view: {focus(): void} | undefined;

  // Once CodeMirror is here this takes no turn of the event loop, so no key that follows a shortcut is lost.
  const mount = async (focused: boolean): Promise<void> => {
    codeMirror ??= await import("./code-mirror.js");
    if (!view) {
      observer.disconnect();
      stopListing();
      listing.remove();
      view = codeMirror.mountEditor(element, text, options);
    }
    if (focused) view.focus();
  };
  const observer = new IntersectionObserver(
    (entries) => entries.some(({isIntersecting}) => isIntersecting) && mount(false),
    {rootMargin: "300px"}
  );
  observer.observe(element);
  if (codeMirror) void mount(false);
  return {element, focus: () => void mount(true)};
}

/** For a page that is nothing without its editors. */
export async function loadEditor(): Promise<void> {
  codeMirror ??= await import("./code-mirror.js");
}
