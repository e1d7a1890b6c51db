// Prints a new secret as an environment variable, with an ID that lets the app verify the secret.
import { newSecret } from './secrets.js';

const { secret, knownId } = newSecret();
console.log(`ID_SECRET=${secret}\nKNOWN_ID=${knownId}`);
