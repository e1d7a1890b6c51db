/** A spreadsheet keeps this many digits of a number, and writes zeros for the rest. */
const KEPT_DIGITS = 15;
/**
 * How many zeros are proof, among distinct IDs. A Snowflake whose low bits are clear ends in each
 * zero with a chance of one in five, so a real column has these with a chance below 10^-11.
 */
const ENOUGH_ZEROS = 16;

/**
 * Returns a function that takes each Snowflake of a column, and returns whether a spreadsheet has
 * rounded those so far: many have over 15 digits, and all of them have only zeros after the 15th.
 */
export function createRoundingCheck(): (id: string) => boolean {
  const rounded = new Set<string>();
  let zeros = 0;
  let isIntact = false;
  return (id) => {
    if (isIntact) return false;
    const lost = typeof id === 'string' && /^[1-9]\d*$/.test(id) ? id.slice(KEPT_DIGITS) : '';
    isIntact = /[1-9]/.test(lost);
    if (lost !== '' && zeros < ENOUGH_ZEROS && !rounded.has(id)) {
      rounded.add(id);
      zeros += lost.length;
    }
    return !isIntact && zeros >= ENOUGH_ZEROS;
  };
}
