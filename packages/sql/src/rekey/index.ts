export type { RekeyOptions } from './options.js';
export { planRekey } from './plan.js';
export type { RekeyClient } from './read/client.js';
