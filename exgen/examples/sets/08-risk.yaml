title: Fault trees and risk
course: Reliability Engineering, homework 8
instructions: Your numbers differ from everyone else's, so discuss methods freely. Show your working.
appendix: [normal]
problems:
  - fault-tree-gates
  - fault-tree-repeated
  - bayes-inspection
  - stress-strength
