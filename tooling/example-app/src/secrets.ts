// Reads the secrets of the opaque IDs. Each is configured together with an ID made from it, so a
// truncated or wrong secret is detected at start-up.
import { randomBytes } from 'node:crypto';
import { createIds, type Secrets } from './ids.js';

type Settings = Record<string, string | undefined>;

/** Returns a new secret, and the known ID that verifies it. */
export function newSecret(): { secret: string; knownId: string } {
  const secret = randomBytes(32).toString('hex');
  return { secret, knownId: createIds({ secret, oldSecrets: [] }).order.encode(0) };
}

/** Reads one secret. Returns `undefined` if neither it nor its known ID is set. */
function readSecret(settings: Settings, stage: '' | 'OLD_' | 'NEXT_'): string | undefined {
  const [secretName, idName] = [`${stage}ID_SECRET`, `${stage}KNOWN_ID`];
  const { [secretName]: secret = '', [idName]: knownId } = settings;
  if (!secret && !knownId) return undefined;
  try {
    // An old secret may be weak, since replacing it is a reason to rotate.
    const allowWeakSecret = stage === 'OLD_';
    createIds({ secret, oldSecrets: [], allowWeakSecret }).order.decodeOrThrow(knownId);
  } catch (cause) {
    throw new Error(
      `${secretName} and ${idName} must both be set and belong together, and a new secret must be random`,
      { cause },
    );
  }
  return secret;
}

/** @throws If a secret is missing or wrong, so that no ID is ever issued or rejected by mistake. */
export function readSecrets(settings: Settings): Secrets {
  // An in-memory database ends with the process, so a temporary secret is enough.
  const secret = readSecret(settings, '') ?? (settings.DATABASE ? undefined : newSecret().secret);
  if (!secret) throw new Error('With DATABASE, ID_SECRET and KNOWN_ID must be set');
  const others = [readSecret(settings, 'OLD_'), readSecret(settings, 'NEXT_')];
  return { secret, oldSecrets: others.filter((other) => other !== undefined) };
}
