// Apart from their schemas, so that the command line can list them without loading those.

export const SEPARATORS = ['comma', 'semicolon', 'tab', 'bar', 'space', 'none'] as const
export const DECIMAL_MARKS = ['point', 'comma'] as const
export const CURVE_NAMES = ['ramberg-osgood', 'j-r', 'burst'] as const
