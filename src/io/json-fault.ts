const TOKEN = /\s*("[^"\\\n]*(?:\\.[^"\\\n]*)*"|-?\d[\d.eE+-]*|true|false|null|[[\]{}:,])/y;

/** Where the first thing stands that is no part of JSON, or a value is lacking. Engines do not always say. */
function firstStray(text: string): number {
  let [position, previous] = [0, ""];
  for (;;) {
    TOKEN.lastIndex = position;
    const token = TOKEN.exec(text)?.[1];
    if (token === undefined || (/^[,:[]$/.test(previous) && /^[,:\]}]$/.test(token) && previous + token !== "[]")) {
      return position + Math.max(text.slice(position).search(/\S/), 0);
    }
    [position, previous] = [TOKEN.lastIndex, token];
  }
}

/** Says where a text stops being JSON, given what JSON.parse said of it. */
export function jsonFault(text: string, fileName: string, complaint: string): string {
  const position = Math.min(Number(/position (\d+)/.exec(complaint)?.[1] ?? Infinity), firstStray(text));
  const lines = text.slice(0, position).split("\n");
  const [line, column] = /line (\d+) column (\d+)/.exec(complaint)?.slice(1) ?? [
    lines.length,
    lines.at(-1)!.length + 1
  ];
  const place = `${fileName}, line ${line}, column ${column}`;
  const word = /^(-?(NaN|Infinity|inf|nan)|None|undefined|NA)\b/.exec(text.slice(position))?.[0];
  return word
    ? `${place}: this is not valid JSON, which has no ${word}. Write a number there.`
    : `${place}: this is not valid JSON (${complaint}). Look for a missing or extra comma, quote or bracket.`;
}
