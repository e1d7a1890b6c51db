/**
 * How many zeros are proof, among distinct IDs. A Snowflake whose low bits are clear ends in each
 * zero with a chance of one in five, so a real column has these with a chance below 10^-11.
 */
const ENOUGH_ZEROS = 16;

function checkZerosAfter(keptDigits: number): (id: string) => boolean {
  const rounded = new Set<string>();
  let zeros = 0;
  let isIntact = false;
  return (id) => {
    if (isIntact) return false;
    const lost = typeof id === 'string' && /^[1-9]\d*$/.test(id) ? id.slice(keptDigits) : '';
    isIntact = /[1-9]/.test(lost);
    if (lost !== '' && zeros < ENOUGH_ZEROS && !rounded.has(id)) {
      rounded.add(id);
      zeros += lost.length;
    }
    return !isIntact && zeros >= ENOUGH_ZEROS;
  };
}

/**
 * Returns a function that takes each Snowflake of a column, and returns whether those so far were
 * rounded. A spreadsheet keeps 15 digits of a number and JavaScript up to 17, and both write zeros for
 * the rest.
 */
export function createRoundingCheck(): (id: string) => boolean {
  const [bySpreadsheet, byJavaScript] = [15, 17].map(checkZerosAfter);
  // Both must see each ID.
  return (id) => Number(bySpreadsheet(id)) + Number(byJavaScript(id)) > 0;
}
