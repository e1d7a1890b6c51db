// Prints the two settings of a new secret.
import { newSecret } from './secrets.js';

const { secret, knownId } = newSecret();
console.log(`ID_SECRET=${secret}\nKNOWN_ID=${knownId}`);
