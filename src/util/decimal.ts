// Exact decimals, for weights and for the marks of listed tableaux.

/** `units` × 10^−`places`. */
export interface Decimal {
  units: bigint;
  places: number;
}

const DECIMAL = /^([-+−–]?)(?=\.?\d)(\d{0,300})(?:\.(\d{0,400}))?(?:e([-+]?\d{1,3}))?$/i;

/** Such as `2`, `-1.5`, `.25` or `1e-3`. Undefined for anything else, or for what no floating-point number comes near. */
export function readDecimal(text: string): Decimal | undefined {
  const parts = DECIMAL.exec(text);
  if (!parts) return undefined;
  const [, sign, whole, fraction = '', exponent = '0'] = parts;
  const units = BigInt(whole + fraction) * (sign === '' || sign === '+' ? 1n : -1n);
  const places = fraction.length - Number(exponent);
  const decimal = places < 0 ? { units: units * 10n ** BigInt(-places), places: 0 } : { units, places };
  return Number.isFinite(toNumber(decimal)) ? decimal : undefined;
}

/** The shortest decimal that is read as this finite number. */
export function decimalOf(value: number): Decimal {
  const decimal = readDecimal(String(value));
  if (!decimal) throw new Error(`${value} is no decimal.`);
  return decimal;
}

export function toNumber({ units, places }: Decimal): number {
  return Number(`${units}e-${places}`);
}

/** With no exponent and no needless zero. */
export function writeDecimal({ units, places }: Decimal): string {
  const digits = String(units < 0n ? -units : units).padStart(places + 1, '0');
  const point = digits.length - places;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${fraction && '.'}${fraction}`;
}

/** The decimals as whole numbers of one unit, 10^−`places`. */
export function inOneUnit(decimals: readonly Decimal[]): { units: bigint[]; places: number } {
  const places = decimals.reduce((most, one) => Math.max(most, one.places), 0);
  return { units: decimals.map((one) => one.units * 10n ** BigInt(places - one.places)), places };
}

/** The sum of the numbers as they are written, so that 0.1 + 0.2 is 0.3. */
export function exactSum(values: readonly number[]): number {
  if (values.every(Number.isInteger)) return values.reduce((a, b) => a + b, 0);
  const { units, places } = inOneUnit(values.map(decimalOf));
  return toNumber({ units: units.reduce((a, b) => a + b, 0n), places });
}
