format: 1
title: Life laws, systems and tests
course: Reliability Engineering, homework 3
instructions: Your numbers differ from everyone else's, so discuss methods freely. Show your working.
seed: exgen demo
problems:
  - warranty-failures
  - satellite-life
  - sonar-weibull
  - circuit-series
  - transmission-parallel
  - {pick: 1, topic: life-tests}
