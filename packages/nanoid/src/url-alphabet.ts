// `@ids/nanoid/url-alphabet`, as version 3 of `nanoid` has it.
export { urlAlphabet } from './generate.js';
