import {InputError} from "./input-error.js";

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Decoded {
  readonly text: string;
  /** Set where the encoding had to be assumed. */
  readonly notice?: string;
}

/** By its byte-order mark, or else by the zero bytes that UTF-16 gives Latin letters. */
function sniffUtf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > head.length / 4) return "utf-16le";
  return zerosAt(0) > head.length / 4 ? "utf-16be" : undefined;
}

/** The one place where bytes become text. */
export function decodeText({name, bytes}: InputFile): Decoded {
  const decoded = decode(name, bytes);
  if (decoded.text.slice(0, 4096).includes("\0")) {
    throw new InputError([`${name} is not a text file. Save it as CSV (UTF-8), .xlsx or JSON.`]);
  }
  // DOS marks the end of a file with Ctrl-Z.
  const text = decoded.text.endsWith("\x1a") ? decoded.text.slice(0, -1) : decoded.text;
  return {...decoded, text: text.replace(/^\uFEFF+/, "")};
}

function decode(name: string, bytes: Uint8Array): Decoded {
  const utf16 = sniffUtf16(bytes);
  if (utf16) return {text: new TextDecoder(utf16).decode(bytes)};
  try {
    return {text: new TextDecoder("utf-8", {fatal: true}).decode(bytes)};
  } catch {
    // Unless it streams, Node 20 reads this code page as Latin-1, which loses € and curly quotes.
    const text = new TextDecoder("windows-1252").decode(bytes, {stream: true});
    return {
      text,
      notice: `${name} is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.`
    };
  }
}
