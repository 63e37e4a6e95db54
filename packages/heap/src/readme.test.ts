import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as heap from './index.ts';

const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
const examples = Array.from(readme.matchAll(/```js\n(.*?)```/gs), ([, code]) => code).filter((code) =>
  code.includes('// =>'),
);

test.each(examples)("the README's example %# gives the values in its comments", async (code) => {
  const body = code
    .replace(/import (\{.*\}) from '@mm\/heap'/, 'const $1 = exported')
    .replace(/^(const \w+ = )?(.*); \/\/ => (.*)$/gm, '$1gives($2, $3);');
  const gives = (actual, expected) => {
    expect(actual).toEqual(expected);
    return actual;
  };
  expect.assertions(code.split('// =>').length - 1);
  await new Function('exported', 'gives', `return (async () => {${body}})()`)(heap, gives);
});
