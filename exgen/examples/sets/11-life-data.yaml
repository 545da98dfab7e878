title: Estimating from life data
course: Reliability Engineering, homework 11
instructions: Your numbers differ from everyone else's, so discuss methods freely. Show your working.
problems:
  - ungrouped-life-data
  - grouped-life-data
  - kaplan-meier
  - weibull-rank-regression
