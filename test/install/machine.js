import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { execa } from 'execa';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'mm-install-')));
process.on('exit', () => rmSync(root, { recursive: true, force: true }));

/** A new folder outside the checkout, with these files. */
export function folder(name, files = {}) {
  mkdirSync(join(root, name));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name, path)), { recursive: true });
    writeFileSync(join(root, name, path), content);
  }
  return join(root, name);
}

/** Runs a program as on a user's machine: no pnpm, and nothing left by the script runner that started us. */
export const run = (cwd, program, ...args) => execa(program, args, { cwd, env, extendEnv: false });

/** An empty project, into which npm has installed these. It fails if any package does not support this Node. */
export async function install(name, ...packages) {
  const project = folder(name, { 'package.json': '{ "private": true, "type": "module" }\n' });
  const options = ['--engine-strict', '--no-audit', '--no-fund', '--prefer-offline'];
  await run(project, 'npm', 'install', ...options, ...packages);
  return project;
}

function pathWithoutPnpm() {
  const folders = process.env.PATH.split(delimiter).filter((path) => !/node_modules|node-gyp-bin/.test(path));
  return folders.map((path, index) => {
    const names = existsSync(path) ? readdirSync(path) : [];
    if (!names.includes('pnpm')) return path;
    const copy = folder(`bin-${index}`);
    for (const name of names.filter((name) => !/^pnp[mx]/.test(name)))
      symlinkSync(join(path, name), join(copy, name));
    return copy;
  });
}

const ofRunner =
  /^(npm_(package|lifecycle|command|execpath|config_(user_agent|local_prefix|verify|frozen))|pnpm_|NODE_PATH|NODE_TEST)/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ofRunner.test(name))),
  PATH: pathWithoutPnpm().join(delimiter),
};
