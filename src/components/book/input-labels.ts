// Observable Inputs leaves some of its parts without a name for screen readers. This names them, in any page's cells.

const FORM = "form.inputs-3a86ea";

function nameParts(form: HTMLFormElement): void {
  const label = form.querySelector<HTMLLabelElement>(":scope > label");
  const name = label?.textContent ?? "Value";
  const range = form.querySelector<HTMLInputElement>(":scope > div > [type=range]");
  if (range) {
    // The label belongs to the number beside the slider, but the slider is what it is read with.
    const number = form.querySelector<HTMLInputElement>("[type=number]")!;
    number.ariaLabel = `${name}, as a number`;
    if (label && label.htmlFor === number.id) label.htmlFor = range.id = `${number.id}-slider`;
  }
  if (form.matches(".inputs-3a86ea-checkbox")) Object.assign(form, {role: "group", ariaLabel: label?.textContent});
  const isTable = form.matches(".inputs-3a86ea-table");
  // Whatever scrolls must be reachable by keyboard.
  if (isTable) Object.assign(form, {role: "group", ariaLabel: form.ariaLabel ?? "Table", tabIndex: 0});
  // A heading sorts on a click alone.
  for (const heading of form.querySelectorAll<HTMLElement>("th[title]")) {
    heading.tabIndex = 0;
    heading.onkeydown = ({key}): unknown => key === "Enter" && heading.click();
  }
  for (const part of form.querySelectorAll<HTMLInputElement>(":is(input, select, textarea):not([aria-label])")) {
    if (part.labels?.length) continue;
    const row = part.closest("tr")?.rowIndex;
    part.ariaLabel = !isTable ? part.placeholder || name : row ? `Select row ${row}` : "Select all rows";
  }
}

/** Names the inputs that are in `root` now, and those that appear later, such as a table's rows as it scrolls. */
export function nameInputs(root: Element): void {
  const within = (element: Element): void => {
    if (element.matches(FORM)) nameParts(element as HTMLFormElement);
    element.querySelectorAll<HTMLFormElement>(FORM).forEach(nameParts);
  };
  new MutationObserver((changes) => {
    const added = changes.flatMap(({addedNodes}) => [...addedNodes]).filter((node) => node instanceof HTMLElement);
    new Set(added.map((element) => element.closest(FORM) ?? element)).forEach(within);
  }).observe(root, {childList: true, subtree: true});
  within(root);
}
