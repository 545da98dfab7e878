title: Constant failure rates
course: Reliability Engineering, homework 3
instructions: Your numbers differ from everyone else's, so discuss methods freely. Show your working.
problems:
  - constant-hazard
  - warranty-failures
  - satellite-life
  - exponential-design-life
  - memoryless-mission
