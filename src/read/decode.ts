import { CinephiliaError, quote } from '../error.js';
import { markedEncoding } from './unicode.js';
import type { Warnings } from './warnings.js';

const WESTERN = 'windows-1252';
const LATIN = /^(iso-8859-[129]|windows-125[0247])$/i;

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Some versions of Node take windows-1252 for Latin-1, unless they are asked to stream.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function isKnown(encoding: string): boolean {
  try {
    return new TextDecoder(encoding).encoding !== '';
  } catch {
    return false;
  }
}

const countOf = (pattern: RegExp, text: string): number => text.length - text.replace(pattern, '').length;
/** A character for each byte. */
const bytewise = (bytes: Uint8Array): string => new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
const bytesOf = (text: string): Uint8Array => Uint8Array.from(text, (char) => char.charCodeAt(0));

/** Dates and numbers tell the detector nothing, so it gets the cells with other than ASCII in them. */
async function legacyEncoding(bytes: Uint8Array): Promise<string> {
  const { analyse } = await import('chardet');
  const cells = bytewise(bytes.subarray(0, 2 ** 20)).split(/[\n\r\t,;"]/);
  const telling = [...new Set(cells.filter((cell) => /[\x80-\xff]/.test(cell)))].join(' ');
  const sample = bytesOf(telling);
  const guesses = analyse(sample).filter(
    ({ name }) => !/^(utf|ascii)/i.test(name) && isKnown(name) && !decodeAs(name, sample).includes('\ufffd'),
  );
  // In Latin scripts such bytes stand alone or in pairs among plain letters; in the others they make whole words.
  const isLatin = countOf(/[\x80-\xff]{3,}/g, telling) < countOf(/[\x80-\xff]/g, telling) / 4;
  const [best] = guesses.filter(({ name }) => LATIN.test(name) === isLatin);
  const western = guesses.find(({ name }) => new TextDecoder(name).encoding === WESTERN);
  // A few accents are too little to tell the Latin code pages apart, and the Western one is by far the commonest.
  const isClear = best && (!isLatin || (sample.length > 300 && best.confidence > 1.5 * (western?.confidence ?? 0)));
  return isClear ? new TextDecoder(best.name).encoding : WESTERN;
}

/** The place and the text around the first match. */
function firstOf(pattern: RegExp, text: string): string {
  const lines = text.slice(0, text.search(pattern) + 12).split(/\r\n?|\n/);
  const at = lines.findIndex((line) => pattern.test(line));
  const column = lines[at].search(pattern);
  return `line ${at + 1} reads ${quote(lines[at].slice(Math.max(0, column - 12), column + 12))}`;
}

export interface Encodings {
  encoding?: string;
  /** Takes the place of a guess, if the file is not Unicode. */
  codePage?: string;
}

/** Bytes to text. Unicode is recognised for certain; a legacy code page is a guess, so it comes with a warning. */
export async function decode(
  bytes: Uint8Array,
  { encoding: given, codePage }: Encodings,
  warnings: Warnings,
): Promise<{ text: string; encoding: string }> {
  if (given !== undefined && !isKnown(given)) {
    const message = `\`encoding\` is ${quote(given)}, which is unknown; give a name such as utf-8, windows-1252 or gbk`;
    throw new CinephiliaError(message, { option: 'encoding' });
  }
  let encoding = given ?? markedEncoding(bytes);
  let text = decodeAs(encoding ?? 'utf-8', bytes);
  if (encoding === undefined && text.includes('\ufffd')) {
    // Some calendars fold their lines in the middle of a character.
    if (/^BEGIN:VCALENDAR/i.test(text)) text = decodeAs('utf-8', bytesOf(bytewise(bytes).replace(/\r?\n[ \t]/g, '')));
    const damaged = countOf(/\ufffd/g, text);
    const isMostlyUnicode = damaged === 0 || countOf(/[^\0-\x7f]/g, text) >= 4 * damaged;
    if (!isMostlyUnicode) {
      encoding = codePage ?? (await legacyEncoding(bytes));
      text = decodeAs(encoding, bytes);
      warnings.add(
        `the file is not Unicode, and was read as ${encoding}: ${firstOf(/[^\0-\x7f]/, text)}; if that is garbled, set \`encoding\` or save it as UTF-8`,
      );
    }
  }
  encoding ??= 'utf-8';
  if (text.includes('\ufffd')) {
    warnings.add(
      `some characters are damaged or not ${encoding}: ${firstOf(/\ufffd/, text)}; correct them, or set \`encoding\``,
    );
  }
  return { text, encoding };
}
