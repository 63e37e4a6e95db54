/** Only the .wasm of each is used, and is shipped. The packages themselves take 70 MB. */
export const GRAMMARS = ['c', 'cpp', 'java', 'python', 'javascript'].map((name) => `tree-sitter-${name}`);
