title: Redundancy and its limits
course: Reliability Engineering, homework 7
instructions: Your numbers differ from everyone else's, so discuss methods freely. Show your working.
problems:
  - redundancy-needed
  - redundancy-level
  - cold-standby
  - imperfect-switch
  - common-cause
