title: The rules of probability
course: Reliability Engineering, homework 1
instructions: Your numbers differ from everyone else's, so discuss methods freely. Show your working.
problems:
  - independent-events
  - overlapping-defects
  - conditional-events
  - supply-outage
