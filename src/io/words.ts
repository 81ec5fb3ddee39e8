/** Without case, accents, spacing or punctuation: how headers, skills and day names are compared. */
export function simplify(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** A vocabulary, written as one line. */
export function words(line: string): string[] {
  return line.split(/\s+/).filter((word) => word !== "");
}
