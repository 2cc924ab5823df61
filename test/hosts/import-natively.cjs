// In a test file, `import()` goes through vitest's loader instead of Node's.
module.exports = (url) => import(url)
