import { isUtf8 } from 'node:buffer';
import { usageError, type SmtError } from '../core/errors.js';
import { normalise } from '../core/migration.js';

/** Detected by the byte order mark, or else by the zero bytes in the first characters, which are ASCII. */
function utf16Of(bytes: Buffer): string | undefined {
  const { 0: a, 1: b, 2: c, 3: d } = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d) ? 'utf-16be' : undefined;
}

function decoderFor(encoding: string, fatal: boolean): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal });
  } catch {
    throw usageError(
      'bad-option',
      `Unknown encoding ${encoding}.`,
      'Give a name such as windows-1252, iso-8859-2 or shift_jis.',
    );
  }
}

function decodeAs(bytes: Buffer, encoding: string, fatal: boolean): string {
  const decoder = decoderFor(encoding, fatal);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, which has no euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function encodingError(file: string, text: string, at: number, what: string, next: string): SmtError {
  const line = text.slice(0, Math.max(at, 0)).split(/\r\n?|\n/).length;
  return usageError('bad-encoding', `${file} ${what} in line ${line}.`, next, { location: { file, line } });
}

function decodeStrictly(bytes: Buffer, encoding: string, file: string): string {
  const lenient = decodeAs(bytes, encoding, false);
  try {
    return lenient.includes('\uFFFD') ? decodeAs(bytes, encoding, true) : lenient;
  } catch {
    const next = 'Save it as UTF-8, or set `encoding` to the code page that it has, such as windows-1252.';
    throw encodingError(
      file,
      lenient,
      lenient.indexOf('\uFFFD'),
      `has bytes that are not ${encoding.toUpperCase()}`,
      next,
    );
  }
}

/** Detects UTF-8 and UTF-16, and uses `legacy` for a file that is neither. It never guesses a code page. */
export function decode(bytes: Buffer, file: string, legacy: string | undefined): string {
  const encoding = utf16Of(bytes) ?? (isUtf8(bytes) ? undefined : (legacy ?? 'utf-8'));
  const text = encoding === undefined ? bytes.toString() : decodeStrictly(bytes, encoding, file);
  const zero = text.indexOf('\0');
  if (zero !== -1) throw encodingError(file, text, zero, 'has a zero byte', 'Save it as UTF-8 text.');
  return normalise(text);
}
