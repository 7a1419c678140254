import { markedEncoding } from './to-utf8';

export type Format = 'gzip' | 'zip' | 'compound' | 'parquet' | 'text' | 'binary' | { unsupported: string };

const SIGNATURES: [RegExp, Format][] = [
  [/^1f8b08/, 'gzip'],
  [/^504b0(?:304|506|708)/, 'zip'],
  [/^d0cf11e0a1b11ae1/, 'compound'],
  [/^50415231(?:15|19)/, 'parquet'],
  [/^255044462d/, { unsupported: 'PDF' }],
  [/^377abcaf271c/, { unsupported: '7z' }],
  [/^526172211a07/, { unsupported: 'RAR' }],
  [/^425a683\d314159/, { unsupported: 'bzip2' }],
  [/^fd377a585a00/, { unsupported: 'xz' }],
  [/^28b52ffd/, { unsupported: 'Zstandard' }],
  [/^.{514}7573746172(?:00|20)/, { unsupported: 'tar' }],
  [/^53514c69746520666f726d6174203300/, { unsupported: 'SQLite' }],
  [/^0{24}c2ea8160/, { unsupported: 'SAS' }],
  [/^24464c3[23]/, { unsupported: 'SPSS' }],
  [/^3c73746174615f647461/, { unsupported: 'Stata' }],
  [/^4152524f5731/, { unsupported: 'Arrow' }],
  [/^4f626a01/, { unsupported: 'Avro' }],
];
/** Tab, the line ends, form feed, Hive's `\x01`, Ctrl-Z and escape all turn up in real text. */
const TEXT_CONTROLS = [1, 9, 10, 11, 12, 13, 26, 27, 30, 31];
export const HEAD_BYTES = 4096;

/** Tells a format from a file's first bytes, since its name may say anything. */
export function formatOf(head: Buffer): Format {
  const hex = head.toString('hex', 0, 300);
  const known = SIGNATURES.find(([signature]) => signature.test(hex));
  if (known) return known[1];
  if (markedEncoding(head)) return 'text';
  const zeros = head.filter((byte) => byte === 0).length;
  const controls = head.filter((byte) => byte > 0 && byte < 32 && !TEXT_CONTROLS.includes(byte)).length;
  // Fixed-width exports pad their texts with zeros.
  const isPadded = controls === 0 && head.includes(10) && zeros < head.length * 0.8;
  return controls > head.length / 100 || (zeros > 0 && !isPadded) ? 'binary' : 'text';
}
