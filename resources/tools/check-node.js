// The build's scripts are TypeScript, which an older Node answers with a stack trace.
if (!process.features.typescript) {
  console.error(
    `Ligament is built with Node 24, which npm has not installed here; this is Node ${process.versions.node}.\n` +
      'Install with optional packages and install scripts allowed. For a global install from a git address, which ' +
      'npm cannot build, run `npm pack ADDRESS` and install the file that it makes.',
  )
  process.exitCode = 1
}
