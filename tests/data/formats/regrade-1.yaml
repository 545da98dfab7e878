format: 1
tolerance:
  1a: 3%
void: [2b]
marks:
  - {student: 007, part: 2a, points: 0.5, note: The method is right.}
  - {student: bo, part: 1b, answer: 0.7945}
students:
  aad: ada
