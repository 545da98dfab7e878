title: Hazard rates and other life laws
course: Reliability Engineering, homework 5
instructions: Your numbers differ from everyone else's, so discuss methods freely. Show your working.
appendix: [normal]
problems:
  - bathtub-curve
  - function-relations
  - normal-wear-out
  - lognormal-life
  - competing-modes
