export interface MenuItem {
  label: string
  act(): unknown
  /** A shortcut or other aside, shown at the right. */
  hint?: string
  disabled?: boolean
  checked?: boolean
  /** A rule is drawn above it. */
  startsGroup?: boolean
}
