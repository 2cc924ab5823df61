import { isUtf8 } from 'node:buffer'
import { refusal } from '../../src-shared/errors.ts'

export interface DecodedText {
  /** Without a byte-order mark. */
  text: string
  /** A WHATWG label, such as `utf-8` or `windows-1252`. */
  encoding: string
  /** The file is in a code page, which it cannot name: digits are right, but accented letters may not be. */
  guessed: boolean
}

const MARKS: [encoding: string, bytes: number[]][] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]
const SNIFFED_BYTES = 65_536

export function startsWithBytes(bytes: Uint8Array, start: number[]): boolean {
  return start.every((byte, i) => bytes[i] === byte)
}

/** Digits, separators and line ends leave a zero in one byte of each UTF-16 pair, and always in the same one. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, SNIFFED_BYTES)
  const zeros = [0, 0]
  start.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0))
  const [even, odd] = zeros
  if (Math.max(even, odd) < start.length / 10 || Math.min(even, odd) >= Math.max(even, odd) / 4) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

/** The code pages that have a root sign, each in another place, so that a unit such as MPa√m tells them apart. */
const WITH_ROOT_SIGN = ['gbk', 'shift_jis', 'euc-kr', 'big5', 'macintosh']

/** Western European words hold an accent here and there; Cyrillic ones are high bytes throughout. */
function likeliestCodePage(bytes: Uint8Array): string {
  const rooted = WITH_ROOT_SIGN.find((encoding) => /[ai]\W?√(m|in)/.test(tryDecoding(bytes, encoding) ?? ''))
  if (rooted) return rooted
  let high = 0
  let inRuns = 0
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] < 0x80) continue
    high++
    if (bytes[i] >= 0xe0 && bytes[i - 1] >= 0xc0 && bytes[i - 2] >= 0xc0) inRuns++
  }
  return inRuns > 0.4 * high ? 'windows-1251' : 'windows-1252'
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true })
  } catch {
    throw refusal(`The encoding ${encoding} cannot be read. Use UTF-8, UTF-16 or a code page such as windows-1250.`)
  }
}

function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = decoderFor(encoding)
  try {
    return decoder.decode(bytes)
  } catch {
    return undefined
  }
}

/** UTF-8 with a line or two added in a code page. Undefined when no line shows the rest to be UTF-8. */
function patchedUtf8(bytes: Uint8Array): string | undefined {
  const raw = Buffer.from(bytes).toString('latin1')
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(raw)) return undefined
  const lines = raw.split('\n')
  const accented = lines.filter((line) => /[\x80-\xff]/.test(line))
  const valid = new Set(accented.filter((line) => isUtf8(Buffer.from(line, 'latin1'))))
  if (valid.size === 0 || 4 * valid.size < accented.length) return undefined
  const [utf8, western] = [new TextDecoder(), new TextDecoder('windows-1252')]
  return lines.map((line) => (valid.has(line) ? utf8 : western).decode(Buffer.from(line, 'latin1'))).join('\n')
}

/**
 * A file's text: UTF-8 or UTF-16, with or without a mark, or else a Windows code page. `codePage` names the encoding
 * of a file that has no mark. Refuses what is not text.
 */
export function decodeText(bytes: Uint8Array, codePage?: string): DecodedText {
  const known = MARKS.find(([, mark]) => startsWithBytes(bytes, mark))?.[0] ?? codePage ?? unmarkedUtf16(bytes)
  let encoding = known ?? 'utf-8'
  let text = tryDecoding(bytes, encoding)
  const guessed = text === undefined && known === undefined
  if (guessed) text = patchedUtf8(bytes)
  if (guessed && text === undefined) {
    encoding = likeliestCodePage(bytes.subarray(0, bytes.indexOf(0x0a, SNIFFED_BYTES) + 1 || undefined))
    text = tryDecoding(bytes, encoding)
  }
  if (text === undefined) throw refusal(`The file is not valid ${encoding.toUpperCase()} text: it may be cut short.`)
  // Some programs add a second mark, pad a field with zeros, or end a file with Ctrl-Z.
  let end = text.length
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--
  text = text.slice(0, end).replace(/^\ufeff+/, '')
  if (text.includes('\0')) text = text.replace(/(?<=\P{Cc})\0{1,255}(?=[,;\t\r\n"])/gu, '')
  if (text.includes('\0')) throw refusal('The file holds binary data, not text.')
  return { text, encoding, guessed }
}
