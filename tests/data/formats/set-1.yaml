# Every field of format 1. Later releases must read this file as it stands.
format: 1
title: Homework 3
course: Reliability Engineering
header: Sample College, spring term
instructions: Show your **working**.
due: Friday
seed: 007
mode: practice
paper: Letter
work_space: 0.5
appendix: [formulas, normal, gamma, chi-square]
tolerance: 2%
decimal_mark: ","
arithmetic: false
scores: {follow_through: 0.75, imprecise: 25%}
base_url: https://check.example.edu
attempts: 3
closes: 2027-03-01 17:00 +01:00
banks: [bank]
logo: logo.svg
css: course.css
templates: templates
problems:
  - warranty-failures
  - {id: pump, points: 4, tolerance: 0.03, multiple_choice: [mean]}
  - ./bank/small/fuse.yaml
  - {pick: 1, topic: plant, level: standard, multiple_choice: true}
  - {pick: 1, from: [satellite-life, sonar-weibull], points: 2}
  - {topic: small}
