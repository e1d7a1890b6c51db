/** A fault in the call or in the user's files. It is thrown before anything is written. */
export class UserError extends Error {}
