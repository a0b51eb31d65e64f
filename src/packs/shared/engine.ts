/** What shipped packs take from the engine beyond the public API. It is of no use to other people's packs. */
export { globMatcher } from '../../options/globs.js';
