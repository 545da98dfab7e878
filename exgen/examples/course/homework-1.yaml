title: Homework 1
course: Reliability Engineering
instructions: Your numbers differ from everyone else's, so discuss methods freely. Show your working.
banks: [problems]           # your own problems, beside the shipped ones
problems:                   # `exgen list` shows every id and topic
  - {id: pump-mission, points: 2}
  - warranty-failures
  - {pick: 1, topic: life-tests}

# Remove a # to use its line.
# header: Department of Engineering, autumn term
# due: Friday at noon
# paper: Letter
# appendix: [formulas, normal]
# logo: logo.png
# css: course.css
