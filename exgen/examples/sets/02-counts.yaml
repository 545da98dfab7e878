title: Counting failures
course: Reliability Engineering, homework 2
instructions: Your numbers differ from everyone else's, so discuss methods freely. Show your working.
problems:
  - discrete-variable
  - binomial-trials
  - lot-sampling
  - poisson-rare-events
  - gamma-shocks
