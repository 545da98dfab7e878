// Rounding, printing and bands. The twin of exgen/formula/numbers.py and exgen/problems/band.py.

const isClose = (a, b, share) => Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const distinct = (items) => [...new Set(items)];

function leadingNines(value) {
  return value >= 0.9 && value < 1 ? String(value).match(/^0\.(9*)/)[1].length : 0;
}

function roundSignificant(value, digits) {
  if (!Number.isFinite(value)) return value;
  const exact = Decimal.parse(digits < 14 ? value.toPrecision(15) : value);
  return Decimal.float(Decimal.quantize(exact, Decimal.order(exact) + 1 - digits));
}

function roundDecimals(value, places) {
  if (!Number.isFinite(value)) return value;
  return Decimal.float(Decimal.quantize(Decimal.parse(value.toPrecision(15)), -places));
}

function plain(value) {
  if (value > 0.999 && value < 1) return String(value);
  const [mantissa, power] = value.toExponential(14).split("e");
  if (power >= -4 && power < 7) return String(Number(value.toPrecision(15)));
  return `${mantissa.replace(/\.?0*$/, "")}e${power[0]}${power.slice(1).padStart(2, "0")}`;
}

function accepts(band, value) {
  const slack = 4e-16 * Math.abs(value);
  if (band.low - slack <= value && value <= band.high + slack) return true;
  return band.also.some((rounded) => Math.abs(value - rounded) <= slack);
}

function windowAround(key, measure, tolerance = DATA.DEFAULT_TOLERANCE, allow = 0) {
  if (measure === "count" || Math.abs(key) > 1e299) return { key, low: key, high: key, also: [], allow: 0 };
  const { parse, add, subtract, multiply, float } = Decimal;
  const centre = parse(key),
    nearOne = measure === "probability" && key > 0.5 && key <= 1;
  const share = multiply(nearOne ? subtract(Decimal.ONE, centre) : parse(Math.abs(key)), parse(tolerance));
  const half = float(share) < allow ? parse(allow) : share;
  return { key, low: float(subtract(centre, half)), high: float(add(centre, half)), also: [], allow };
}

// Only a followed value needs its band made here; a key's band comes from Python.
function makeBand(key, part, routes, allow) {
  const band = windowAround(key, part.measure, part.tolerance, allow);
  if (part.measure === "count") return band;
  const limit = windowAround(key, part.measure, Math.max(DATA.FAIR_REACH, part.tolerance), allow);
  band.low = Math.max(Math.min(band.low, ...routes), limit.low);
  band.high = Math.min(Math.max(band.high, ...routes), limit.high);
  if (part.measure === "probability") [band.low, band.high] = [Math.max(band.low, 0), Math.min(band.high, 1)];
  const inside = (value) => band.low <= value && value <= band.high;
  for (let digits = Math.max(3, leadingNines(key) + 1); digits < 16; digits++) {
    const rounded = roundSignificant(key, digits);
    if (inside(rounded)) break;
    if (digits > leadingNines(rounded)) band.also.push(rounded);
  }
  const whole = part.whole_units && roundDecimals(key, 0);
  if (whole && !inside(whole)) band.also.push(whole);
  return band;
}
