import type { Axis } from '../figure.ts'
import { symbolParts } from '../presentation/symbols.ts'
import { headed, shortened } from '../presentation/words.ts'
import { textWidth } from './engine.ts'
import { powerOfTen, rangeOf, type Scale } from './scale.ts'
import type { Theme } from './theme.ts'

export type Option = Record<string, unknown>

/** ECharts reads `{style|text}` as markup; a zero-width space after the brace keeps a user's text as it is. */
function literal(text: string): string {
  return text.replace(/\{(?=\w+\|)/g, '{\u200b')
}

/** The label, symbol and unit, in ECharts' rich-text markup. */
function axisName({ label, symbol }: Axis, unit: string): string {
  const parts = symbolParts(symbol && symbol !== label ? symbol : '')
  const marked = parts.map(({ text, subscript }) => (subscript ? `{sub|${text.replaceAll('}', '')}}` : literal(text)))
  // A PDF drops a space that follows a subscript, so the last subscript brings its own room.
  return headed([literal(label), marked.join('')].filter(Boolean).join(', '), unit).replace(
    /\{sub(\|[^}]*\}) \(/,
    '{last$1(',
  )
}

/** In ems: the height of a plot, along which the name of its upright axis must fit. */
const LONGEST_UPRIGHT_NAME = 18

/** A long name is broken at the space nearest its middle. ECharts would shrink the plot and still cut the name off. */
function uprightName(name: string, theme: Theme): string {
  const shown = name.replace(/\{(?:sub|last)\|([^}]*)\}/g, '$1')
  if (textWidth(shown, theme) <= LONGEST_UPRIGHT_NAME * theme.fontSize) return name
  const offCentre = (at: number): number => Math.abs(at - shown.length / 2)
  const spaces = [...name.split(/[({]/)[0].matchAll(/ /g)].map(({ index }) => index)
  const at = spaces.toSorted((a, b) => offCentre(a) - offCentre(b)).at(0)
  return at === undefined ? name : `${name.slice(0, at)}\n${name.slice(at + 1)}`
}

function nameStyle({ text: color, fontSize, fontFamily }: Theme): Option {
  const sub = { color, fontFamily, fontSize: Math.round(0.78 * fontSize), padding: [0.5 * fontSize, 0, 0, 0] }
  return {
    color,
    fontSize,
    fontFamily,
    lineHeight: 1.25 * fontSize,
    verticalAlign: 'middle',
    rich: { sub, last: { ...sub, padding: [0.5 * fontSize, 0.35 * fontSize, 0, 0] } },
  }
}

interface Ticks {
  option: Option
  label(value: number): string
  unit: string
}

function limitsOf({ axis, convert }: Scale): (number | undefined)[] {
  return [axis.min, axis.max].map((limit) => (limit === undefined ? undefined : convert(limit)))
}

function logTicks(scale: Scale, values: number[], room: number): Ticks {
  const [least, most] = rangeOf(values) ?? [0.1, 1]
  const [min, max] = limitsOf(scale)
  const top = Math.ceil(Math.log10(max ?? most) - 1e-9)
  const lowest = Math.min(top - 1, Math.floor(Math.log10(min || least) + 1e-9))
  const interval = Math.ceil((top - lowest) / room)
  const bottom = top - interval * Math.ceil((top - lowest) / interval)
  const isPlain = bottom >= -2 && top <= 4
  return {
    option: {
      type: 'log',
      min: Number(`1e${bottom}`),
      max: Number(`1e${top}`),
      interval,
    },
    label: (value) => {
      const exponent = Math.round(Math.log10(value))
      return isPlain || exponent === 0 ? plainTick(value, Math.max(0, -exponent)) : powerOfTen(exponent)
    },
    unit: scale.unit,
  }
}

/** By the number of decimals. Making a format takes far longer than using one. */
const TICK_FORMATS: Intl.NumberFormat[] = []

function plainTick(value: number, decimals: number): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals }
  TICK_FORMATS[decimals] ??= new Intl.NumberFormat('en-US', digits)
  return value === 0 ? '0' : TICK_FORMATS[decimals].format(value).replace('-', '−')
}

/** 1, 2, 2.5 or 5 times a power of ten. */
function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough))
  return power * ([1, 2, 2.5, 5].find((multiple) => multiple * power >= rough * (1 - 1e-9)) ?? 10)
}

function linearTicks(scale: Scale, values: number[], room: number): Ticks {
  const [least, most] = rangeOf(values) ?? [0, 1]
  const [min = least, max = most] = limitsOf(scale)
  const size = Math.max(Math.abs(min), Math.abs(max))
  const margin = max - min > 1e-7 * size ? 0 : 0.1 * size || 1
  const step = roundStep((max - min + 2 * margin) / room)
  const isCount = scale.unit === '' && most - least > 1 && values.every(Number.isInteger)
  const interval = isCount ? Math.max(1, Math.floor(step)) : step
  const ends = [Math.floor((min - margin) / interval + 1e-6), Math.ceil((max + margin) / interval - 1e-6)]
  const [from, to] = ends.map((steps) => Number((steps * interval).toPrecision(12)))
  // Very large and very small values give their power of ten to the unit.
  const stride = scale.unit === '' ? 1 : 3
  const exponent = size >= 1e6 || (size > 0 && size < 0.01) ? stride * Math.floor(Math.log10(size) / stride) : 0
  const [mantissa, power] = (interval / 10 ** exponent).toExponential(1).split('e')
  const decimals = Math.max(0, Number(mantissa === '2.5') - Number(power))
  return {
    option: { type: 'value', min: from, max: to, interval },
    label: (value) => plainTick(value / 10 ** exponent, decimals),
    unit: exponent === 0 ? scale.unit : `${powerOfTen(exponent)} ${scale.unit}`.trim(),
  }
}

export interface AxisPlace {
  direction: 'across' | 'up'
  /** Of the whole chart. */
  width: number
  theme: Theme
}

/** The share of a chart's width that the names of its categories may take. */
const NAMES_SHARE = 0.36

export function wrapsNames(names: string[], width: number, theme: Theme): boolean {
  return names.some((name) => textWidth(name, theme) > NAMES_SHARE * width)
}

function categoryAxis(names: string[], { direction, width, theme }: AxisPlace): Option {
  const wrapping = wrapsNames(names, width, theme) && {
    width: NAMES_SHARE * width,
    overflow: 'break',
    lineHeight: 1.05 * theme.fontSize,
  }
  return {
    type: 'category',
    // Two lines' worth.
    data: names.map((name) => shortened(name, Math.floor(width / theme.fontSize))),
    inverse: direction === 'up',
    axisTick: { show: false },
    splitLine: { show: true, showMaxLine: false, lineStyle: { color: theme.grid, width: theme.lineWidth / 2 } },
    axisLine: { lineStyle: { color: theme.axis, width: theme.lineWidth / 2 } },
    axisLabel: { color: theme.text, fontSize: theme.fontSize, interval: 0, ...wrapping },
  }
}

function ticksOf(scale: Scale, values: number[], room: number): Ticks {
  return scale.axis.log ? logTicks(scale, values, room + 2) : linearTicks(scale, values, room)
}

/** As many ticks as their labels leave room for. */
function ticksAcross(scale: Scale, values: number[], { width, theme }: AxisPlace): Ticks {
  const { option, label } = ticksOf(scale, values, 10)
  const widest = Math.max(...[option.min, option.max].map((end) => textWidth(label(Number(end)), theme)))
  const room = (width - 7 * theme.fontSize) / (Math.max(widest, 2 * theme.fontSize) + 2 * theme.fontSize)
  return ticksOf(scale, values, Math.min(10, Math.max(2, Math.floor(room))))
}

/** `values` are all that is drawn along the axis, already converted. */
export function axisOption(scale: Scale, values: number[], place: AxisPlace): Option {
  const { axis } = scale
  if (axis.categories) return categoryAxis(axis.categories, place)
  const { theme, direction } = place
  const ticks = direction === 'up' ? ticksOf(scale, values, 7) : ticksAcross(scale, values, place)
  const name = axisName(axis, ticks.unit)
  const line = { color: theme.axis, width: theme.lineWidth / 2 }
  return {
    ...ticks.option,
    name: direction === 'up' ? uprightName(name, theme) : name,
    nameLocation: 'middle',
    // ECharts moves the name further out where the labels need it.
    nameGap: (direction === 'up' ? 3.6 : 2.8) * theme.fontSize,
    nameTextStyle: nameStyle(theme),
    axisLine: { show: true, onZero: false, lineStyle: line },
    axisTick: { show: true, length: theme.fontSize / 3, lineStyle: line },
    axisLabel: {
      color: theme.text,
      fontSize: theme.fontSize,
      margin: (direction === 'up' ? 0.6 : 0.9) * theme.fontSize,
      formatter: ticks.label,
    },
    splitLine: { lineStyle: { ...line, color: theme.grid } },
  }
}
