/** JSON for people: the outer levels are indented, and each patient, service, tour or matrix row takes one line. */
export function jsonText(value: unknown): string {
  return `${write(value, "")}\n`;
}

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function holdsRecords(value: unknown): boolean {
  return Array.isArray(value) ? value.some(isNested) : isNested(value) && Object.values(value).some(holdsRecords);
}

function write(value: unknown, indent: string): string {
  if (!isNested(value) || (indent !== "" && !holdsRecords(value))) return JSON.stringify(value);
  const inner = `${indent}  `;
  if (Array.isArray(value)) return `[\n${value.map((item) => inner + write(item, inner)).join(",\n")}\n${indent}]`;
  const fields = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `${inner}${JSON.stringify(key)}: ${write(item, inner)}`);
  return `{\n${fields.join(",\n")}\n${indent}}`;
}
