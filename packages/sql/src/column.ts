import { throwInvalid } from '@ids/core/format';

type Nullish = null | undefined;

/**
 * A converter to pass to Drizzle's `customType`, or as TypeORM's `transformer`. Null is returned
 * unchanged.
 */
export interface Column<Id, Stored> {
  readonly dataType: () => string;
  /**
   * Converts an ID to its stored form. The argument is `unknown`, because that is what Drizzle
   * passes if it is not told the ID's type.
   *
   * @throws {IdError} `INVALID_ID`, also for an ID with another prefix, and for `undefined`.
   */
  readonly toDriver: (id: unknown) => Stored;
  readonly fromDriver: (stored: unknown) => Id;
  /**
   * Like `toDriver`, but `undefined` and a value that is already in stored form are returned
   * unchanged. TypeORM transforms the values of an operator such as `In` again each time it is used.
   */
  readonly to: <Given extends Id | Nullish>(id: Given) => Given extends Nullish ? Given : Stored;
  readonly from: <Given extends Stored | Nullish>(
    stored: Given,
  ) => Given extends Nullish ? Given : Id;
}

/** Returns a function that writes an ID or `null`. Prisma reads `{ id: undefined }` as no condition. */
export function nullable<Id, Stored>(write: (id: Id) => Stored): (id: unknown) => Stored {
  return (id) => {
    if (id === undefined) throwInvalid('INVALID_ID', 'value', 'an ID or null', id);
    return id === null ? (id as Stored) : write(id as Id);
  };
}

export function columnOf<Id, Stored>(
  type: string,
  write: (id: Id) => Stored,
  read: (stored: never) => Id,
  isStored: (value: unknown) => boolean,
): Column<Id, Stored> {
  const toDriver = nullable(write);
  const to = (id: Id | Nullish): unknown => (id === undefined || isStored(id) ? id : toDriver(id));
  const from = (stored: Stored | Nullish): unknown =>
    stored == null ? stored : read(stored as never);
  return { dataType: () => type, toDriver, fromDriver: from, to, from } as Column<Id, Stored>;
}
