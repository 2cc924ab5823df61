/** The IPC channels between the preload and the main process. */
export const CHANNELS = {
  call: 'ligament:call',
  event: 'ligament:event',
  chooseProject: 'ligament:choose-project',
} as const
