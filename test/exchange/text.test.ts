import { expect, test } from 'vitest'
import { decodeText } from '../../src-main/exchange/text.ts'

const TEXT = 'Éprouvette;Kmat (MPa√m)\r\nCT-01;112,5\r\n'

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from('\ufeff' + TEXT)],
  ['UTF-8 with two marks and Ctrl-Z', Buffer.from(`\ufeff\ufeff${TEXT}\x1a`)],
  ['UTF-16 LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16 LE with a mark', Buffer.from('\ufeff' + TEXT, 'utf16le')],
  ['UTF-16 BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ['UTF-16 BE with a mark', Buffer.from('\ufeff' + TEXT, 'utf16le').swap16()],
])('%s gives the same text', (_, bytes) => {
  expect(decodeText(bytes)).toMatchObject({ text: TEXT, guessed: false })
})

test('a code page is guessed and said to be', () => {
  expect(decodeText(Uint8Array.of(0x80, 0x20, 0xe9, 0x96, 0xb2))).toEqual({
    text: '€ é–²',
    encoding: 'windows-1252',
    guessed: true,
  })
  expect(decodeText(Uint8Array.of(0xce, 0xe1, 0xf0, 0xe0, 0xe7, 0xe5, 0xf6)).text).toBe('Образец')
})

test.each([
  ['gbk', [0xa1, 0xcc]],
  ['shift_jis', [0x81, 0xe3]],
  ['euc-kr', [0xa1, 0xee]],
  ['macintosh', [0xc3]],
])('a root sign shows a file to be in %s', (encoding, root) => {
  expect(decodeText(Uint8Array.of(...Buffer.from('MPa'), ...root, 0x6d))).toMatchObject({ text: 'MPa√m', encoding })
})

test('a line in a code page, or a field padded with zeros, does not spoil a UTF-8 file', () => {
  expect(decodeText(Buffer.concat([Buffer.from(TEXT), Buffer.from('É1\0\0;1', 'latin1')])).text).toBe(`${TEXT}É1;1`)
})

test('a named code page is used', () => {
  expect(decodeText(Uint8Array.of(0xb3, 0xb9), 'windows-1250')).toMatchObject({ text: 'łą', guessed: false })
})

test('what is not text is refused with its cause', () => {
  expect(() => decodeText(Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x10', 'latin1'))).toThrow(/binary/)
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0x41, 0, 0x42))).toThrow(/UTF-16LE.*cut short/)
  expect(() => decodeText(Uint8Array.of(0x41), 'klingon')).toThrow(/klingon cannot be read/)
})
