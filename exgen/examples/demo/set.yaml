format: 1
title: "Homework 3: life laws, systems and life tests"
course: Reliability Engineering
instructions: Your numbers differ from everyone else's, so discuss methods freely. Show your working.
seed: exgen demo
problems:
  - {id: warranty-failures, points: 3}
  - {id: satellite-life, points: 3}
  - {id: sonar-weibull, points: 4}
  - {id: circuit-series, points: 3}
  - {id: transmission-parallel, points: 3}
  - {pick: 1, topic: life-tests, points: 4}
