// Papers that more than one model cites.

export const RAHMAN_2006 =
  'S. Rahman, A dimensional decomposition method for stochastic fracture mechanics, Engineering Fracture Mechanics 73 (2006) 2093-2109'

export const FRANCIS_2000 =
  'M. Francis and S. Rahman, Probabilistic analysis of weld cracks in center-cracked tension specimens (2000)'
