import { refusal } from '../../../../src-shared/errors.ts'

/** Points are told apart by this many digits. A number then takes at most the 20 characters that CalculiX reads. */
const POINT_DIGITS = 12

export type NumberFormat = (value: number) => string

const C_STYLE = /^%?([-+0]*)([1-9]\d?)?(?:\.(\d\d?))?([deEfgG])$/
const FORTRAN_STYLE = /^(?:(F|E|ES|D)([1-9]\d?)\.(\d\d?)|I([1-9]\d?))$/i

export function plainNumber(value: number): string {
  const rounded = Number(value.toPrecision(POINT_DIGITS))
  return Math.abs(rounded) < 1e15 ? String(rounded) : rounded.toExponential()
}

function exponentText(exponent: number): string {
  return (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(2, '0')
}

function scientific(value: number, decimals: number): string {
  return value.toExponential(decimals).replace(/e(.*)/, (_, exponent) => `e${exponentText(Number(exponent))}`)
}

/** C's %g (ISO/IEC 9899, fprintf). */
function general(value: number, digits: number): string {
  const exponent = Number(value.toExponential(digits - 1).split('e')[1])
  const isFixed = exponent >= -4 && exponent < digits
  const text = isFixed ? value.toFixed(Math.min(100, digits - 1 - exponent)) : scientific(value, digits - 1)
  return text.replace(/(\.\d*?)0*(?=e|$)/, (_, kept) => (kept === '.' ? '' : kept))
}

function whole(value: number): string {
  return String(Math.sign(value) * Math.round(Math.abs(value)))
}

/** Fortran's E: the digits follow "0.". */
function fraction(value: number, digits: number): string {
  const [mantissa, exponent] = Math.abs(value)
    .toExponential(digits - 1)
    .split('e')
  const power = value === 0 ? 0 : Number(exponent) + 1
  return `${value < 0 ? '-' : ''}0.${mantissa.replace('.', '')}E${exponentText(power)}`
}

/** A number that overran its columns would be misread, and its neighbour too. */
function fitted(text: string, width: number): string {
  if (width === 0 || text.length <= width) return text.padStart(width)
  throw refusal(`${text} does not fit in ${width} columns.`)
}

function cFormat([, flags, columns = '0', digits = '6', kind]: string[]): NumberFormat {
  const [width, precision] = [Number(columns), Number(digits)]
  const forms: Record<string, NumberFormat> = {
    d: whole,
    e: (value) => scientific(value, precision),
    f: (value) => value.toFixed(precision),
    g: (value) => general(value, precision || 1),
  }
  return (value) => {
    const sign = value < 0 ? '-' : flags.includes('+') ? '+' : ''
    const size = forms[kind.toLowerCase()](Math.abs(value)).replace('e', /[EG]/.test(kind) ? 'E' : 'e')
    if (flags.includes('-')) return fitted((sign + size).padEnd(width), width)
    return fitted(sign + size.padStart(flags.includes('0') ? width - sign.length : 0, '0'), width)
  }
}

function fortranFormat([, kind = 'I', columns, digits, wholeColumns]: string[]): NumberFormat {
  const [width, decimals] = [Number(columns ?? wholeColumns), Number(digits)]
  const forms: Record<string, NumberFormat> = {
    I: whole,
    F: (value) => value.toFixed(decimals) + (decimals === 0 ? '.' : ''),
    E: (value) => fraction(value, decimals || 1),
    D: (value) => fraction(value, decimals || 1).replace('E', 'D'),
    ES: (value) => scientific(value, decimals).toUpperCase(),
  }
  return (value) => {
    const text = forms[kind.toUpperCase()](value)
    return fitted(text.length > width ? text.replace(/^(-?)0\.(?=\d)/, '$1.') : text, width)
  }
}

/** A format of C, such as `12.5e`, or of Fortran, such as `F10.3`; undefined when the text is neither. */
export function numberFormat(text: string): NumberFormat | undefined {
  const [c, fortran] = [C_STYLE.exec(text), FORTRAN_STYLE.exec(text)]
  return c ? cFormat(c) : fortran ? fortranFormat(fortran) : undefined
}
