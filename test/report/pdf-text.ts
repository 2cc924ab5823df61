import { inflateSync } from 'node:zlib'

/**
 * The text of each page of a PDF that PDFKit wrote, read as a viewer would to select it: glyph by glyph through the
 * embedded fonts' ToUnicode maps (ISO 32000-1, 9.10.3). A glyph that the font lacks reads as \0.
 */
export function pagesOf(pdf: Uint8Array): string[] {
  const file = Buffer.from(pdf).toString('latin1')
  const objects = new Map([...file.matchAll(/(\d+) 0 obj\n([^]*?)\nendobj/g)].map(([, id, body]) => [id, body]))
  const linked = (from: string, key: string) =>
    objects.get(new RegExp(`/${key} (\\d+) 0 R`).exec(from)?.[1] ?? '') ?? ''
  const inflated = (body: string) =>
    inflateSync(Buffer.from(/stream\n([^]*)\nendstream/.exec(body)?.[1] ?? '', 'latin1')).toString('latin1')
  const codes = (hex: string) => (hex.match(/\w{4}/g) ?? []).map((code) => parseInt(code, 16))

  const fonts = new Map<string, string[]>()
  function signsOf(font: string) {
    if (!fonts.has(font)) {
      const ranges = inflated(linked(linked(file, font), 'ToUnicode')).match(/\[.*\]/g) ?? []
      fonts.set(
        font,
        (ranges.join().match(/<.*?>/g) ?? []).map((hex) => String.fromCharCode(...codes(hex))),
      )
    }
    return fonts.get(font) ?? []
  }

  const pages = [...objects.values()].filter((body) => /^<<\n\/Type \/Page\n/.test(body))
  return pages.map((page) => {
    let [text, font, line] = ['', '', '']
    for (const [, named, y, shown] of inflated(linked(page, 'Contents')).matchAll(
      /\/(F\d+) \S+ Tf|(\S+) Tm|\[(.*)\] TJ/g,
    )) {
      if (named) font = named
      if (y && y !== line) [text, line] = [`${text} `, y]
      if (shown)
        text += codes(shown.match(/<\w*>/g)?.join('') ?? '')
          .map((glyph) => signsOf(font)[glyph])
          .join('')
    }
    return text.replace(/\s+/g, ' ')
  })
}

export function textOf(pdf: Uint8Array): string {
  return pagesOf(pdf).join('\n')
}
