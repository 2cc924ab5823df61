import { createPinia } from 'pinia'
import { createApp } from 'vue'
import AppWindow from './shell/AppWindow.vue'
import { useNotices } from './stores/notices.ts'
import './theme/tokens.css'
import './theme/controls.css'
import './theme/layout.css'

const app = createApp(AppWindow).use(createPinia())
// An action that fails says so, whichever component started it.
app.config.errorHandler = (error) => useNotices().complain(error)
app.mount('#window')
