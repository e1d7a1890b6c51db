// `@ids/nanoid/url-alphabet`, for programs that import this entry of `nanoid` 3.
export { urlAlphabet } from './generate.js';
