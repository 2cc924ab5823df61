import { BarChart, CustomChart, LineChart, ScatterChart } from 'echarts/charts'
import { GraphicComponent, GridComponent, LegendPlainComponent, TooltipComponent } from 'echarts/components'
import { VisualMapContinuousComponent } from 'echarts/components'
import { use } from 'echarts/core'
import { CanvasRenderer, SVGRenderer } from 'echarts/renderers'

// Only the parts of ECharts that our figures use, so that the rest stays out of the bundles.
use([BarChart, CustomChart, LineChart, ScatterChart])
use([GraphicComponent, GridComponent, LegendPlainComponent, TooltipComponent, VisualMapContinuousComponent])
use([CanvasRenderer, SVGRenderer])

export { init, setPlatformAPI } from 'echarts/core'
