import { createRequire } from 'node:module'

const load = createRequire(import.meta.url)
const fileOf = (style: string): string => load.resolve(`dejavu-fonts-ttf/ttf/DejaVuSansCondensed${style}.ttf`)

/** DejaVu has the Greek letters, exponents and subscripts that a result needs. */
export const FONT_FILES = {
  normal: fileOf(''),
  bold: fileOf('-Bold'),
  italics: fileOf('-Oblique'),
  bolditalics: fileOf('-BoldOblique'),
}

// pdfmake has loaded PDFKit's CommonJS build; an import would load the whole of it a second time.
const PDFDocument: PDFKit.PDFDocument = load('pdfkit')
const ruler = new PDFDocument({ autoFirstPage: false, font: FONT_FILES.normal }).fontSize(1)
const ems = new Map<string, number>()

/** In the regular weight and without kerning, which only ever narrows a text. */
export function widthOf(text: string, fontSize: number): number {
  let width = 0
  for (const sign of text) {
    if (!ems.has(sign)) ems.set(sign, ruler.widthOfString(sign))
    width += ems.get(sign) ?? 0
  }
  return width * fontSize
}
