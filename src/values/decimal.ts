/** A number as digits, so that it is judged exactly. Neither part has a needless zero: 0.50 is `''` and `'5'`. */
export interface Decimal {
  negative: boolean;
  whole: string;
  fraction: string;
  hasExponent: boolean;
}

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Far beyond any column's range, and small enough to write out. */
const LARGEST_SHIFT = 2000;

const PLAIN_NUMBER = /^-?[1-9]\d*(?:\.\d+)?$/;

export function parseDecimal(text: string): Decimal | undefined {
  if (!PLAIN_NUMBER.test(text)) return parseAnyNumber(text);
  const negative = text[0] === '-';
  const point = text.indexOf('.');
  const whole = text.slice(negative ? 1 : 0, point < 0 ? text.length : point);
  return {
    negative,
    whole,
    fraction: point < 0 ? '' : withoutTrailingZeros(text.slice(point + 1)),
    hasExponent: false,
  };
}

function parseAnyNumber(text: string): Decimal | undefined {
  const match = NUMBER.exec(text);
  if (!match) return undefined;
  let { 1: sign, 2: whole = '', 3: fraction = '', 4: exponent } = match;
  if (exponent !== undefined) {
    const shift = Math.max(-LARGEST_SHIFT, Math.min(LARGEST_SHIFT, Number(exponent)));
    const digits = '0'.repeat(Math.max(-shift, 0)) + whole + fraction + '0'.repeat(Math.max(shift, 0));
    const point = whole.length + Math.max(shift, 0);
    [whole, fraction] = [digits.slice(0, point), digits.slice(point)];
  }
  if (whole[0] === '0') whole = whole.replace(/^0+/, '');
  fraction = withoutTrailingZeros(fraction);
  return { negative: sign === '-' && (whole !== '' || fraction !== ''), whole, fraction, hasExponent: !!exponent };
}

export function formatDecimal({ negative, whole, fraction }: Decimal): string {
  return (negative ? '-' : '') + (whole || '0') + (fraction ? `.${fraction}` : '');
}

/** `1.50e3` as `1500`. Text that is no number stays as it is. */
export function inPlainDigits(text: string): string {
  const number = parseDecimal(text);
  return number ? formatDecimal(number) : text;
}

/** A loop, because `/0+$/` takes quadratic time on a long run of zeros. */
export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}
