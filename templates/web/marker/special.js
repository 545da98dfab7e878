// The tabulated functions, so that an answer can be followed through them.

// Stirling's series, after a shift to where it is exact to a float's precision.
function lnGamma(x) {
  if (x < 20) return lnGamma(x + 1) - Math.log(x);
  const s = 1 / (x * x),
    series = (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s / 1188)))) / x;
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

function gamma(x) {
  if (x > 172 || (x <= 0 && Number.isInteger(x))) return NaN;
  if (x < 0) return Math.PI / (Math.sin(Math.PI * x) * gamma(1 - x));
  if (x > 2) return (x - 1) * gamma(x - 1);
  return Number.isInteger(x) ? 1 : Math.exp(lnGamma(x));
}

// The regularised incomplete gamma function, as [lower, upper].
function gammaTails(shape, x) {
  const front = Math.exp(shape * Math.log(x) - x - lnGamma(shape));
  if (x < shape + 1) {
    let sum = 0;
    for (let term = 1 / shape, n = 1; term > 1e-17 * sum && n < 1e5; term *= x / (shape + n++)) sum += term;
    return [front * sum, 1 - front * sum];
  }
  let fraction = 0;
  for (let n = 400; n > 0; n--) fraction = (n * (shape - n)) / (x + 2 * n + 1 - shape + fraction);
  const upper = front / (x + 1 - shape + fraction);
  return [1 - upper, upper];
}

function normalBelow(z) {
  const tail = gammaTails(0.5, (z * z) / 2)[1] / 2;
  return z < 0 ? tail : 1 - tail;
}

function bisect(isBelow, low, high) {
  for (let step = 0; step < 100; step++) {
    const middle = (low + high) / 2;
    if (isBelow(middle)) low = middle;
    else high = middle;
  }
  return high;
}

function normalQuantile(p) {
  if (!(p > 0 && p < 1)) return NaN;
  if (p >= 0.5) return p > 0.5 ? -normalQuantile(1 - p) : 0;
  return bisect((z) => normalBelow(z) < p, -40, 0);
}

function chiSquareQuantile(p, freedom) {
  if (!(p >= 0 && p < 1 && freedom > 0)) return NaN;
  return p && bisect((x) => gammaTails(freedom / 2, x / 2)[0] < p, 0, 3 * freedom + 200);
}

// The same functions as read from printed tables, with a value half-way between two rows read each way.
// The twin of exgen/formula/arithmetic.py.
const TABLES_EITHER_WAY = [-2e-4, 2e-4].map((nudge) => ({
  Phi: (z) => roundDecimals(normalBelow(roundDecimals(z + nudge, 2)), 4),
  Phi_inv: (p) => roundDecimals(normalQuantile(p) + nudge, 2),
  chi2: (p, freedom) => roundDecimals(chiSquareQuantile(p, freedom), 3),
  gamma(x) {
    let row = roundDecimals(x + nudge, 2),
      factor = 1;
    if (row > 171) return NaN;
    while (row > 2) factor *= row = roundDecimals(row - 1, 2);
    return factor * roundDecimals(gamma(row), 4);
  },
}));
