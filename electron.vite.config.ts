import vue from '@vitejs/plugin-vue'
import { defineConfig, type UserConfig } from 'electron-vite'

/** The licences of the packages that a bundle holds. */
const license = { fileName: 'licences.json' }

// package.json's `dependencies` stay external and all else is bundled. Chunks lie beside the entries, so that every
// bundled module is equally far from the package's root (see src-main/installation.ts).
const main: UserConfig['main'] = {
  // ECharts would otherwise read the environment in its inner loops.
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    target: 'node24',
    license,
    rolldownOptions: {
      input: {
        electron: 'src-main/hosts/electron/main.ts',
        cli: 'src-main/hosts/cli/main.ts',
        worker: 'src-main/jobs/worker.ts',
      },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
}

// A sandboxed preload must be one CommonJS file.
const preload: UserConfig['preload'] = {
  build: {
    target: 'node24',
    externalizeDeps: false,
    rolldownOptions: {
      input: 'src-main/hosts/electron/preload.ts',
      output: { format: 'cjs', entryFileNames: 'preload.cjs' },
    },
  },
}

// The same bundle serves Electron and the user's own browser.
const renderer: UserConfig['renderer'] = {
  root: 'src-renderer',
  plugins: [vue()],
  build: {
    target: 'es2023',
    minify: true,
    license,
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { input: 'src-renderer/index.html' },
  },
}

const PARTS: Record<string, UserConfig> = { node: { main, preload }, window: { renderer } }

export default defineConfig(({ mode }) => PARTS[mode] ?? { main, preload, renderer })
