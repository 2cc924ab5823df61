// Downloads Electron's program if it is missing, since npm does not carry it. Failure is no fault here: `npm start`
// then uses the browser, and says so.
import { spawn } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { findElectron } from '../../src-main/hosts/cli/find-electron.ts'

const PATIENCE_MILLISECONDS = 10 * 60_000

if (!findElectron()) {
  const installer = fileURLToPath(import.meta.resolve('electron/install.js'))
  const notice = setTimeout(() => console.log('Downloading Electron, about 120 MB, once…'), 3000)
  spawn(process.execPath, [installer], { stdio: 'ignore', timeout: PATIENCE_MILLISECONDS }).on('close', () =>
    clearTimeout(notice),
  )
}
