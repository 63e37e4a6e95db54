// Each file in dist/ is the start of a page, up to its title. The mm command adds the title and the data.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'vite';

mkdirSync('dist', { recursive: true });
for (const name of ['with-stepper', 'without-stepper', 'review']) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      write: false,
      lib: { entry: `src/entries/${name}.ts`, formats: ['iife'], name: 'viewer', cssFileName: name },
    },
  });
  // Pages are plain ASCII. The minifier writes NUL as it is, and an HTML parser would change it.
  const script = output
    .find(({ type }) => type === 'chunk')
    .code.replace(/[^\n -~]/g, (each) => `\\u${hex(each, 4)}`);
  const style = output
    .find(({ type }) => type === 'asset')
    .source.replace(/[^\n -~]/g, (each) => `\\${hex(each, 6)}`);
  if (/<\/(script|style)|<!--/i.test(script + style)) throw new Error(`${name} cannot be put inside a page`);
  writeFileSync(`dist/${name}.html`, pageStart(script, style, name === 'review'));
}

function pageStart(script, style, hasServer) {
  const only = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const policy = `default-src 'none'; script-src ${only(script)}; style-src ${only(style)}; base-uri 'none'; form-action 'none'${hasServer ? "; connect-src 'self'; img-src data:; frame-src blob:" : ''}`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="mm">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>${style}</style>
<script type="module">${script}</script>
`;
}

function hex(character, digits) {
  return character.charCodeAt(0).toString(16).padStart(digits, '0');
}
