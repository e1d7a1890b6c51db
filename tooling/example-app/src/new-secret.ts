// Prints a new secret and its known ID, as environment variables.
import { newSecret } from './secrets.js';

const { secret, knownId } = newSecret();
console.log(`ID_SECRET=${secret}\nKNOWN_ID=${knownId}`);
