import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from './index.ts';

test("the README's example gives the values in its comments", () => {
  const [, names, example] = /```js\nimport (.*) from .*\n([^`]*(?:`[^`][^`]*)*)```/.exec(
    readFileSync(new URL('../README.md', import.meta.url), 'utf8'),
  );
  const checked = example.replace(/^(.*); \/\/ (.*)$/gm, 'expect($1).toEqual($2);');
  expect.assertions(7);
  new Function('expect', names, checked)(expect, library);
});
