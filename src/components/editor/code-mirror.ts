import {
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  completionStatus,
  type Completion,
  type CompletionSource
} from "@codemirror/autocomplete";
import {defaultKeymap, history, historyKeymap} from "@codemirror/commands";
import {javascript, javascriptLanguage, scopeCompletionSource} from "@codemirror/lang-javascript";
import {markdown} from "@codemirror/lang-markdown";
import {bracketMatching, indentOnInput, syntaxHighlighting} from "@codemirror/language";
import {Compartment, Prec, type Extension} from "@codemirror/state";
import {Decoration, EditorView, keymap, lineNumbers} from "@codemirror/view";
import {classHighlighter} from "@lezer/highlight";
import {effect, type Signal} from "@preact/signals-core";
import type {EditorOptions, Suggestion} from "./options.js";

function completionOf({preamble, ...completion}: Suggestion): Completion {
  const apply = (view: EditorView, _: Completion, from: number, to: number): void =>
    view.dispatch({
      changes: [
        {from: 0, insert: preamble},
        {from, to, insert: completion.label}
      ],
      selection: {anchor: preamble!.length + from + completion.label.length},
      userEvent: "input.complete"
    });
  return preamble ? {...completion, apply} : completion;
}

function languageOf({language, scope, suggest}: EditorOptions): Extension {
  if (language === "markdown") return markdown();
  const names: CompletionSource = async (context) => {
    const before = context.state.sliceDoc(0, context.pos);
    if (!context.explicit && !/[\w$.]$|[:[,]\s*["']$/.test(before)) return null;
    const suggested = await suggest?.(before);
    // The source remembers what an object holds, and a notebook's scope changes, so it is made afresh.
    const known = suggested?.isAll ? null : await scopeCompletionSource((await scope?.(before)) ?? {})(context);
    if (!suggested) return known;
    const others = known?.options.filter(({label}) => !suggested.options.some((other) => other.label === label)) ?? [];
    return {from: suggested.from, options: [...suggested.options.map(completionOf), ...others], validFor: /^[\w$]*$/};
  };
  return [javascript(), javascriptLanguage.data.of({autocomplete: names}), autocompletion(), closeBrackets()];
}

function markedLine(line: number | undefined): Extension {
  return EditorView.decorations.compute(["doc"], ({doc}) =>
    line && line <= doc.lines
      ? Decoration.set(Decoration.line({class: "faulty"}).range(doc.line(line).from))
      : Decoration.none
  );
}

/** Tab is left to the browser, so that the keyboard is never trapped. The colours are in styles/editor.css. */
export function mountEditor(parent: HTMLElement, text: Signal<string>, options: EditorOptions): EditorView {
  const own = Object.entries(options.keys ?? {}).map(([key, action]) => ({
    key,
    // Escape closes a list of completions that shows. One that is only being worked out must not swallow the key.
    run: ({state}: EditorView) => !(key === "Escape" && completionStatus(state) === "active") && (action(), true)
  }));
  const changing = new Compartment();
  const view = new EditorView({
    parent,
    doc: text.peek(),
    extensions: [
      Prec.highest(keymap.of(own)),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      languageOf(options),
      [history(), lineNumbers(), indentOnInput(), bracketMatching(), EditorView.lineWrapping],
      syntaxHighlighting(classHighlighter),
      changing.of([]),
      EditorView.updateListener.of(({docChanged, state}) => docChanged && (text.value = state.doc.toString()))
    ]
  });
  text.subscribe((value) => {
    if (value !== view.state.doc.toString()) {
      view.dispatch({changes: {from: 0, to: view.state.doc.length, insert: value}});
    }
  });
  effect(() => {
    const label = EditorView.contentAttributes.of({"aria-label": options.label.value});
    view.dispatch({effects: changing.reconfigure([label, markedLine(options.faultyLine?.value)])});
  });
  return view;
}
