title: Power systems
course: Reliability Engineering, homework 13
instructions: Your numbers differ from everyone else's, so discuss methods freely. Show your working.
problems:
  - customer-indices
  - radial-feeder
  - feeder-switching
  - capacity-outage
