format: 1
title: "Homework 3: life laws, systems and life tests"
course: Reliability Engineering
instructions: Your numbers differ from everyone else's, so discuss methods freely. Show your working.
seed: exgen demo
problems:
  - warranty-failures
  - satellite-life
  - sonar-weibull
  - circuit-series
  - transmission-parallel
  - {pick: 1, topic: life-tests}
