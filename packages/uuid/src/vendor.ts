import { type Bytes, checkIdBytes, decodeUuid, encodeUuid, throwInvalid } from '@ids/core/format';

/**
 * A vendor's byte order. `dotnet` is also used by SQL Server and Active Directory. `mysql` is
 * `UUID_TO_BIN(id, 1)`. `java` is MongoDB's legacy subtype 3, as its Java driver wrote it.
 */
export type VendorOrder = 'dotnet' | 'mysql' | 'java';

/** For each of a vendor's bytes, its index in RFC 9562's order. */
const PLACES: Record<VendorOrder, number[]> = {
  dotnet: [3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15],
  mysql: [6, 7, 4, 5, 0, 1, 2, 3, 8, 9, 10, 11, 12, 13, 14, 15],
  java: [7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8],
};

const standard = /* @__PURE__ */ new Uint8Array(16);

function placesOf(order: VendorOrder): number[] {
  if (order === 'dotnet' || order === 'mysql' || order === 'java') return PLACES[order];
  return throwInvalid('INVALID_OPTION', 'order', "'dotnet', 'mysql' or 'java'", order);
}

/**
 * Returns a UUID's 16 bytes in a vendor's order. It does not check the version or variant.
 *
 * @throws {IdError} `INVALID_ID`, `INVALID_OPTION`.
 */
export function toVendorBytes(id: string, order: VendorOrder): Bytes {
  const places = placesOf(order);
  const bytes = new Uint8Array(16);
  decodeUuid(id, standard);
  for (let i = 0; i < 16; i++) bytes[i] = standard[places[i]];
  return bytes;
}

/**
 * Converts 16 bytes in a vendor's order to a UUID.
 *
 * @throws {IdError} `INVALID_ID` unless there are exactly 16 bytes; `INVALID_OPTION`.
 */
export function fromVendorBytes(bytes: Uint8Array, order: VendorOrder): string {
  const places = placesOf(order);
  checkIdBytes(bytes, 16);
  for (let i = 0; i < 16; i++) standard[places[i]] = bytes[i];
  return encodeUuid(standard);
}
