import type { Series } from '../figure.ts'
import { shortened } from '../presentation/words.ts'
import type { Option } from './axis.ts'
import { textWidth } from './engine.ts'
import { markOf } from './series.ts'
import type { Theme } from './theme.ts'

const ICONS: Record<Series['kind'], string> = {
  line: 'path://M0 0h20v2.4H0z',
  area: 'path://M0 0h20v2.4H0z',
  dashed: 'path://M0 0h8v2.4H0zM12 0h8v2.4h-8z',
  points: 'circle',
  cloud: 'circle',
  bounds: 'path://M0 0h10l-5 9z',
  band: 'rect',
  whiskers: 'path://M0 0h6v1H3.5v8H6v1H0V9h2.5V1H0z',
  bars: 'rect',
}

/** The legend above a chart, and the height to keep free for it. One name needs none. */
export function legendOf(series: Series[], theme: Theme, width: number): { option: Option; height: number } {
  const entries = series.filter(({ name }, index) => name && series.findIndex((each) => each.name === name) === index)
  if (entries.length < 2) return { option: { show: false }, height: 0 }
  const { fontSize } = theme
  const [itemWidth, itemGap] = [1.6 * fontSize, fontSize]
  const longest = Math.min(60, Math.floor((width - itemWidth) / (0.6 * fontSize)))
  let [rows, used] = [1, 0]
  for (const { name } of entries) {
    const needed = itemWidth + 5 + textWidth(shortened(name, longest), theme) + itemGap
    if (used > 0 && used + needed - itemGap > width - 8) [rows, used] = [rows + 1, 0]
    used += needed
  }
  // Bands of one colour lie on top of each other, the narrowest last and darkest.
  const bands = entries.filter(({ kind }) => kind === 'band')
  const data = entries.map((entry) => {
    const depth = bands.slice(0, bands.indexOf(entry) + 1).filter(({ colour }) => colour === entry.colour).length
    const opacity = entry.kind === 'band' ? 1 - 0.84 ** depth : 1
    return {
      name: entry.name,
      icon: markOf(entry, series) ?? ICONS[entry.kind],
      itemStyle: { opacity, borderWidth: 0 },
    }
  })
  const option = {
    data,
    top: 0,
    left: 'center',
    padding: 2,
    itemWidth,
    itemHeight: 0.75 * fontSize,
    itemGap,
    formatter: (name: string) => shortened(name, longest),
    textStyle: { color: theme.text, fontSize },
    inactiveColor: theme.axis,
  }
  return { option, height: rows * (fontSize + itemGap) }
}
