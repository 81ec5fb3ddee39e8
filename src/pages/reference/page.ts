// The searchable reference: a field, and the entries that it finds.
import {signal} from "@preact/signals-core";
import {follow, html, type Content} from "../../components/dom.js";
import {bare, GROUPS, search, type Entry, type Group, type Reference} from "./entries.js";

const anchorOf = (name: string): string => name.replace(/\W+/g, "-").replace(/-$/, "");

function docOf({doc}: Entry): Content {
  const parts = doc.split("`").map((part, index) => (index % 2 === 1 ? html`<code>${part}</code>` : part));
  return doc && html`<p>${parts}</p>`;
}

export function referencePage(reference: Reference): HTMLElement {
  const types = new Map(reference.types.map((type) => [type.name, type]));
  const typesOf = ({takes = [], gives}: Entry): Entry[] =>
    [...new Set([...takes, gives])].flatMap((name) => (name && types.get(bare(name))) || []);

  /** Two types may share a word, and the entry knows which of them it means. */
  function signature(entry: Entry, text: string): Content {
    return text.split(/\b([A-Z]\w+)\b/).map((word) => {
      const type = typesOf(entry).find(({name}) => name.startsWith(`${word} (`)) ?? types.get(word);
      return type ? html`<a href=${`#${anchorOf(type.name)}`}>${word}</a>` : word;
    });
  }

  function lines(entry: Entry): Content {
    return entry.texts.map(
      (text) => html`<code class="signature"><b>${entry.name}</b>${signature(entry, text)}</code>`
    );
  }

  /** With those of the types that it uses and that have no name, which are told nowhere else. */
  const allMembers = (entry: Entry): Entry[] =>
    [entry, ...typesOf(entry).filter(({isInner}) => isInner)].flatMap((type) => type.members ?? []);

  function memberList(members: readonly Entry[], isNested = false): HTMLElement | string {
    // The parts of a union are told under their own names.
    const inside = (member: Entry): Entry[] => (isNested || / \| /.test(member.texts[0]) ? [] : allMembers(member));
    const item = (member: Entry): HTMLElement =>
      html`<li>${lines(member)}${docOf(member)}${memberList(inside(member), true)}</li>`;
    return members.length > 0
      ? html`<ul>
          ${members.map(item)}
        </ul>`
      : "";
  }

  function card(entry: Entry & {group?: Group}): HTMLElement {
    const note = entry.group === "pages" ? html`<small>on pages only</small>` : "";
    return html`<section class="entry" id=${anchorOf(entry.name)}>
      <h3>${entry.name} ${note}</h3>
      ${lines(entry)}${docOf(entry)}${memberList(entry.members ?? [])}
    </section>`;
  }

  const query = signal(new URLSearchParams(location.search).get("q") ?? "");
  const all = [...reference.exports, ...reference.types.filter(({isInner}) => !isInner)];
  const searchable = all.map((entry) => ({...entry, members: allMembers(entry)}));

  const field = html<HTMLInputElement>`<input
    type="search"
    aria-label="Search the reference"
    placeholder="Search: noise, undo, paired test…"
    value=${query.value}
    oninput=${() => ask(field.value)}
  />`;
  function ask(words: string): void {
    query.value = field.value = words;
    history.replaceState(null, "", words ? `?${new URLSearchParams({q: words})}` : location.pathname + location.hash);
  }
  const index = Object.entries(GROUPS).map(([key, heading]) => {
    const exports = reference.exports.filter(({group}) => group === key);
    return html`<div>
      <b>${heading}</b>${exports.map(({name}) => html`<a href=${`#${anchorOf(name)}`}>${name}</a>`)}
    </div>`;
  });
  const count = html`<span role="status"></span>`;
  const list = follow(query, (words) => {
    const found = search(searchable, words);
    count.textContent = found.length > 0 ? `${found.length} found` : "Nothing matches. Try one word.";
    return [!words.trim() && html`<nav class="index" aria-label="Exports">${index}</nav>`, found.map(card)];
  });
  // A link may lead to an entry that the search has hidden.
  const reveal = (): void => {
    if (location.hash && query.value) ask("");
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
  };
  addEventListener("hashchange", reveal);
  requestAnimationFrame(reveal);
  return html`<div class="reference">
    <div class="reference-bar">${field}${count}</div>
    ${list}
  </div>`;
}
