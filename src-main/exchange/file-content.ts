import type { FileContent } from '../../src-shared/api/call.ts'

/** A title as a file name that Windows, macOS and Linux all accept. */
export function fileNameOf(title: string, extension: string): string {
  const stem = title.replace(/[<>:"/\\|?*\p{Cc}]+/gu, '-').replace(/^[. ]+|[. ]+$/g, '')
  return `${[...stem].slice(0, 80).join('') || 'Untitled'}.${extension}`
}

/** A file for the window to save. */
export function fileContentOf(title: string, extension: string, content: string | Uint8Array): FileContent {
  return { name: fileNameOf(title, extension), base64: Buffer.from(content).toString('base64') }
}
