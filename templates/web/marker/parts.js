// Marking a problem's parts in order. The twin of exgen/marking/parts.py, cells.py and choices.py.
// The page has a box for each row and a button for each option, so cells always come with semicolons
// between them, and options as letters.

const BEST_FIRST = ["correct", "follow_through", "imprecise", "incorrect", "unreadable", "blank"];
const rank = (verdict) => BEST_FIRST.indexOf(verdict);
const marked = (verdict, fields) => ({
  verdict,
  score: 0,
  read_as: "",
  feedback: "",
  mistake: "",
  reason: verdict,
  cells: [],
  ...fields,
});
const unreadable = (error) => marked("unreadable", { feedback: error.message, reason: error.reason });

// One mark for each part. `answers` holds what was typed for each, in order.
function mark(scheme, answers, policy) {
  const earlier = [];
  return scheme.parts.map((part, index) => {
    const question = { scheme, part, earlier: [...earlier] },
      text = answers[index] ?? "";
    if (isBlank(text)) return marked("blank");
    if (part.choices.length) return markChoice(part, text);
    const texts = part.kind === "table" ? tryReading(() => splitCells(text, part.bands.length)) : [text];
    if (failed(texts)) return unreadable(texts);
    const cells = texts.map((cell, row) => markCell(question, row, cell, policy, earlier));
    return part.kind === "table" ? tableMark(cells) : cells[0];
  });
}

function splitCells(text, rows) {
  const limit = DATA.MAX_LENGTH;
  if (length(text) > rows * (limit + 10)) throw new Unreadable("too_long", "", { limit });
  const cells = rewrite(strip(text), DATA.TABLE_SPELLINGS).split(";");
  if (!cells.slice(rows).every(isBlank)) throw new Unreadable("cell_count", "", { rows });
  return range(rows).map((row) => cells[row] ?? "");
}

// Adds to `carried` the value that later parts may follow from.
function markCell(question, row, text, policy, carried) {
  if (isBlank(text)) return marked("blank");
  const { scheme, part } = question,
    band = part.bands[row],
    isFormula = part.kind === "formula";
  const readings = tryReading(() => read(text, part, policy));
  if (failed(readings)) return unreadable(readings);
  const judged = readings.map((reading) => {
    const found = isFormula ? judgeFormula(question, reading) : judgeNumber(question, row, reading);
    const size = Math.abs(reading.value()),
      key = Math.abs(band.key);
    const likely = key / 10 < size && size < key * 10 && !reading.notes.includes("point_is_thousands");
    return { reading, found, doubt: 4 * rank(found.verdict) + 2 * (found.reason !== "listed") + !likely };
  });
  const { reading, found } = judged.sort((a, b) => a.doubt - b.doubt)[0],
    { verdict } = found;
  const at = isFormula ? scheme.given[part.variable] : 0;
  const value = typeof at === "number" ? reading.value(at) : NaN;
  if (!isDegenerate(value, part, band) && !isClose(value, band.key, 1e-14))
    carried.push({ part, row, value, verdict });
  return marked(verdict, {
    ...found,
    score: verdict === "correct" ? 1 : (policy[verdict] ?? 0),
    read_as: reading.echo(part),
    feedback: [found.feedback, ...reading.notes.map((note) => say(note))].join(" "),
  });
}

function tableMark(cells) {
  const verdicts = cells.map((cell) => cell.verdict),
    ranks = verdicts.map(rank);
  const best = BEST_FIRST[Math.min(...ranks)];
  if (best === "blank") return marked("blank", { cells: verdicts });
  const worst = best === "unreadable" ? best : BEST_FIRST[Math.min(Math.max(...ranks), rank("incorrect"))];
  const right = ranks.filter((each) => each <= rank("follow_through")).length;
  const remarks = cells.map((cell) => cell.feedback || say("blank_row"));
  const rowsWith = (remark) => remarks.flatMap((each, row) => (each === remark ? [row + 1] : [])).join(", ");
  const lines = distinct(remarks)
    .filter((remark) => remark !== say("accepted"))
    .map((feedback) => say("row", { row: rowsWith(feedback), feedback }));
  return marked(worst, {
    score: total(cells.map((cell) => cell.score)) / cells.length,
    read_as: cells.map((cell) => cell.read_as).join("; "),
    feedback: [say("cells", { right, rows: cells.length }), ...lines].join(" "),
    mistake: cells.find((cell) => cell.mistake)?.mistake ?? "",
    reason: "cells",
    cells: verdicts,
  });
}

function markChoice(part, text) {
  const picked = part.choices.filter((choice) => text.split(", ").includes(choice.letter));
  const right = part.choices.filter((choice) => choice.right),
    wrong = picked.filter((choice) => !choice.right);
  const read_as = picked.map((choice) => choice.letter).join(", ");
  const outcome = (verdict, reason, score) =>
    marked(verdict, { ...finding(verdict, reason), read_as, score });
  if (!wrong.length && picked.length === right.length) return outcome("correct", "accepted", 1);
  if (picked.length === part.choices.length) return outcome("incorrect", "every_option", 0);
  const score = Math.max(0, picked.length - 2 * wrong.length) / Math.max(1, right.length);
  if (!wrong.length) return outcome("incorrect", "missing_option", score);
  const reasons = distinct(wrong.map((choice) => choice.say).filter(Boolean));
  const feedback = reasons.join(" ") || say("wrong");
  return marked("incorrect", { score, read_as, feedback, mistake: reasons[0] ?? "", reason: "wrong_option" });
}
