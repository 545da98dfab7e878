// Decimal arithmetic to 34 digits, as in Python: 0.1*30 is whole, and 1 - exp(-1e-15) keeps its digits.
// A number is {c, e}, worth c × 10^e, with c a BigInt.

class NoValue extends Error {}

function noValue() {
  throw new NoValue();
}

const Decimal = (() => {
  const DIGITS = 34,
    LARGEST = 300,
    SMALLEST = -333,
    PLACES = 90;
  const ten = (power) => 10n ** BigInt(power);
  const magnitude = (c) => (c < 0n ? -c : c);
  const figures = (x) => String(magnitude(x.c));
  const order = (x) => figures(x).length + x.e - 1;
  const ZERO = { c: 0n, e: 0 },
    ONE = { c: 1n, e: 0 },
    UNIT = ten(PLACES);

  function parse(text) {
    const [mantissa, power = 0] = String(text).split("e");
    const [whole, decimals = ""] = mantissa.split(".");
    return { c: BigInt(whole + decimals), e: Number(power) - decimals.length };
  }

  function quantize(x, e, halfUp = true) {
    if (e <= x.e) return { c: x.c * ten(x.e - e), e };
    const step = ten(e - x.e),
      kept = magnitude(x.c) / step,
      rest = 2n * (magnitude(x.c) % step);
    const up = rest > step || (rest === step && (halfUp || kept % 2n === 1n));
    return { c: (x.c < 0n ? -1n : 1n) * (kept + BigInt(up)), e };
  }

  function fit(x) {
    if (!x.c || order(x) < SMALLEST - 1) return ZERO;
    if (order(x) > LARGEST) noValue();
    return quantize(x, Math.max(x.e, order(x) + 1 - DIGITS, SMALLEST), false);
  }

  const float = (x) => Number(`${x.c}e${x.e}`);
  const negate = (x) => ({ c: -x.c, e: x.e });
  const isWhole = (x) => x.e >= 0 || x.c % ten(-x.e) === 0n;
  const multiply = (x, y) => fit({ c: x.c * y.c, e: x.e + y.e });
  const divide = (x, y) => (y.c ? fit({ c: (x.c * UNIT) / y.c, e: x.e - y.e - PLACES }) : noValue());

  function add(x, y) {
    const e = Math.min(x.e, y.e);
    return fit({ c: quantize(x, e).c + quantize(y, e).c, e });
  }

  // The series below work in whole multiples of 10^-PLACES.
  function lnSeries(fixed) {
    const z = ((fixed - UNIT) * UNIT) / (fixed + UNIT),
      square = (z * z) / UNIT;
    let sum = 0n;
    for (let term = z, n = 1n; term; term = (term * square) / UNIT, n += 2n) sum += term / n;
    return 2n * sum;
  }

  const LN10 = lnSeries(10n * UNIT);

  function lnFixed(x) {
    if (x.c <= 0n) noValue();
    return lnSeries(quantize(x, order(x) - PLACES).c) + BigInt(order(x)) * LN10;
  }

  function exp(x) {
    if (Math.abs(float(x)) > 1000) return x.c < 0n ? ZERO : noValue();
    const fixed = quantize(x, -PLACES).c,
      rest = fixed % LN10;
    let sum = 0n;
    for (let term = UNIT, n = 1n; term; term = (term * rest) / UNIT / n++) sum += term;
    return fit({ c: sum, e: Number(fixed / LN10) - PLACES });
  }

  function power(x, y) {
    if (!x.c) return y.c > 0n ? ZERO : noValue();
    if (x.c < 0n && !isWhole(y)) noValue();
    const size = exp({ c: lnFixed({ c: magnitude(x.c), e: x.e }) * y.c, e: y.e - PLACES });
    return x.c < 0n && quantize(y, 0).c % 2n ? negate(size) : size;
  }

  return {
    ONE,
    parse,
    quantize,
    fit,
    float,
    figures,
    order,
    isWhole,
    negate,
    add,
    multiply,
    divide,
    exp,
    power,
    subtract: (x, y) => add(x, negate(y)),
    ln: (x) => fit({ c: lnFixed(x), e: -PLACES }),
    log10: (x) => divide({ c: lnFixed(x), e: 0 }, { c: LN10, e: 0 }),
  };
})();
