import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { chartOption } from '../../../src-shared/charts/option.ts'
import { chartSvg } from '../../../src-shared/charts/svg.ts'

const VIEW = { system: 'SI', theme: 'light', width: 600, height: 300 } as const
const BASE = { id: 'a', topic: 'model', title: 'A' }
const LENGTH = { label: 'Depth', symbol: 'a_0', dimension: 'length' }

function chart(series, y = {}, x = LENGTH) {
  return { ...BASE, kind: 'chart', x, y: { label: 'Value', dimension: 'none', ...y }, series }
}

const line = (y, name = 'Line') => ({ name, kind: 'line', x: y.map((_, at) => 25.4 * (at + 1)), y })
const textsOf = (figure, view = {}) =>
  [...chartSvg(figure, { ...VIEW, ...view }).matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text)

describe('a chart', () => {
  it('shows the symbol and the unit, in the system asked for', () => {
    expect(textsOf(chart([line([1, 2])]), { system: 'US' })).toEqual(expect.arrayContaining(['Depth, a', '0', '(in)']))
    const [first, second] = chartOption(chart([line([1, 2])]), { ...VIEW, system: 'US' }).series[0].data
    expect([first[0], second[0]]).toEqual([1, 2])
  })

  it('breaks a long name on the upright axis into two lines', () => {
    const label = 'Probability of unstable tearing or plastic collapse'
    expect(textsOf(chart([line([1, 2])], { label }))).toEqual(
      expect.arrayContaining(['Probability of unstable', 'tearing or plastic collapse']),
    )
  })

  it('labels a log axis with powers of ten, and leaves a gap at zero', () => {
    const figure = chart([line([0, 2e-6, 3e-4])], { log: true })
    expect(textsOf(figure).filter((text) => text.startsWith('10⁻'))).toEqual(['10⁻⁶', '10⁻⁵', '10⁻⁴', '10⁻³'])
    expect(chartOption(figure, VIEW).series[0].data[0][1]).toBeNaN()
  })

  it('spaces the ticks of a long log axis evenly', () => {
    const ticks = textsOf(chart([line([7e-18, 0.9])], { log: true })).filter((text) => text.startsWith('10⁻'))
    expect(ticks).toEqual(['10⁻¹⁸', '10⁻¹⁶', '10⁻¹⁴', '10⁻¹²', '10⁻¹⁰', '10⁻⁸', '10⁻⁶', '10⁻⁴', '10⁻²'])
  })

  it("gives a small axis's power of ten to its unit", () => {
    expect(textsOf(chart([line([0, 4e-6])], { dimension: 'stress' }))).toEqual(
      expect.arrayContaining(['Value (10⁻⁶ MPa)', '4']),
    )
  })

  it('holds every value inside its axis, with few enough ticks to read', () => {
    const size = fc
      .tuple(fc.double({ min: 1, max: 10, noNaN: true }), fc.integer({ min: -30, max: 12 }))
      .map(([m, e]) => m * 10 ** e)
    const holds = (values, log, sign) => {
      const y = values.map((value) => (log ? value : sign * value))
      const { min, max, interval } = chartOption(chart([line(y)], { log }), VIEW).yAxis
      const slack = log ? 0 : 1e-5 * interval
      expect(min).toBeLessThan(max)
      expect(Math.min(...y)).toBeGreaterThanOrEqual(log ? min * (1 - 1e-8) : min - slack)
      expect(Math.max(...y)).toBeLessThanOrEqual(log ? max * (1 + 1e-8) : max + slack)
      if (!log) expect((max - min) / interval).toBeLessThan(10)
    }
    const values = fc.array(size, { minLength: 1, maxLength: 4 })
    fc.assert(fc.property(values, fc.boolean(), fc.constantFrom(1, -1), holds), { seed: 1, numRuns: 300 })
  })

  it('reads every dense curve under the pointer, but never between the points of a sparse one', () => {
    const dense = line(
      Array.from({ length: 40 }, (_, at) => 10 * at),
      'Dense',
    )
    const { tooltip } = chartOption(chart([dense, line([1, 2], 'Sparse'), line([5, 6], 'Hovered')]), VIEW)
    expect(
      tooltip
        .formatter([{ seriesIndex: 2, value: [38.1, 5.5] }])
        .split('<br>')
        .slice(1),
    ).toEqual(['Dense: 5.00', 'Hovered: 5.50'])
  })

  it('keeps a colour that a series asks for from the others', () => {
    const { series } = chartOption(chart([line([1]), { ...line([2]), colour: 0 }, { ...line([3]), colour: 0 }]), VIEW)
    expect([series[0].color === series[1].color, series[1].color === series[2].color]).toEqual([false, true])
  })
})

describe("a user's text", () => {
  const NAME = '<b>{sub|x}</b>'

  it('stays text in a tooltip', () => {
    const { tooltip } = chartOption(chart([line([1, 2], NAME)], {}, { ...LENGTH, label: NAME }), VIEW)
    const html = tooltip.formatter([{ seriesIndex: 0, value: [25.4, 1] }])
    expect(html).toBe(
      '<strong>&#60;b&#62;{sub|x}&#60;/b&#62;: 25.4 mm</strong><br>&#60;b&#62;{sub|x}&#60;/b&#62;: 1.00',
    )
  })

  it('stays text in the legend and on an axis', () => {
    const texts = textsOf(chart([line([1, 2], NAME), line([2, 3])], { label: NAME })).map((text) =>
      text.replace('\u200b', ''),
    )
    expect(texts.filter((text) => text === '&lt;b&gt;{sub|x}&lt;/b&gt;')).toHaveLength(2)
  })
})

describe('a coloured figure', () => {
  it("keeps a mesh's proportions, and colours its cells from one end of the scale to the other", () => {
    const cells = [0, 1].map((x) => ({ outline: [x, 0, x + 1, 0, x + 1, 1, x, 1], value: 100 * (x + 1) }))
    const svg = chartSvg({ ...BASE, kind: 'field', value: { label: 'Stress', dimension: 'stress' }, cells }, VIEW)
    const polygons = [...svg.matchAll(/<polygon points="([^"]*)" fill="([^"]*)"/g)].slice(0, 2)
    const [x0, y0, x1, , , y2] = polygons[0][1].split(' ').map(Number)
    expect(x1 - x0).toBeCloseTo(y0 - y2, 0)
    expect(polygons.map(([, , fill]) => fill)).toEqual(['rgb(68,1,84)', 'rgb(253,231,37)'])
    expect(svg).toContain('Stress (MPa)')
  })

  it("does not spend its scale on a crack tip's tiny cell, and says so", () => {
    const square = (size, value) => ({ outline: [0, 0, size, 0, size, size, 0, size], value })
    const field = { ...BASE, kind: 'field', value: { label: 'Stress', dimension: 'stress' } }
    expect(textsOf({ ...field, cells: [square(10, 100), square(5, 200), square(0.1, 9000)] })).toContain('≥ 200')
  })

  it("puts a heat map's value at its own x and y", () => {
    const map = {
      ...BASE,
      kind: 'heat-map',
      x: LENGTH,
      y: LENGTH,
      xValues: [1, 2, 3],
      yValues: [10, 20],
      zLabel: 'Density',
    }
    const { series } = chartOption(
      {
        ...map,
        z: [
          [0, 0, 4],
          [2, 0, 0],
        ],
      },
      VIEW,
    )
    expect(series[0].data.map((cell) => cell.slice(0, 3))).toEqual([
      [3, 10, 1],
      [1, 20, 0.5],
    ])
  })
})
