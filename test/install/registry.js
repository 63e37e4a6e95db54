// A registry on a loopback port that serves the @mm scope alone, and a copy of the workspace that publishes to it.
import { once } from 'node:events';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { runServer } from 'verdaccio';
import { folder } from './machine.js';

const COPIED = [
  'package.json',
  'pnpm-workspace.yaml',
  '.pnpmfile.cjs',
  'LICENSE',
  '.changeset',
  'packages',
  'apps/viewer/package.json',
];

export async function rehearsal(repository) {
  const storage = folder('registry');
  const server = await runServer({
    self_path: storage,
    storage,
    // With no uplink, it can pass on nobody else's package.
    uplinks: {},
    packages: { '@mm/*': { access: '$all', publish: '$all' } },
    max_body_size: '50mb',
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;

  const cwd = folder('workspace', {
    '.npmrc': `${url.slice('http:'.length)}:_authToken=anyone\n`,
    '.gitignore': 'node_modules\ndist\n',
  });
  for (const path of COPIED)
    cpSync(join(repository, path), join(cwd, path), { recursive: true, verbatimSymlinks: true });
  symlinkSync(join(repository, 'node_modules'), join(cwd, 'node_modules'));
  const git = (...args) =>
    execa('git', ['-c', 'user.name=mm', '-c', 'user.email=mm@example.com', ...args], { cwd });
  const script = (name, ...args) =>
    execa(process.execPath, [join(repository, 'scripts', name), ...args], {
      cwd,
      env: { GIT_COMMITTER_NAME: 'mm', GIT_COMMITTER_EMAIL: 'mm@example.com' },
    });
  await git('init', '--initial-branch=main');

  return {
    /** For npm install. Other scopes come from where they always do. */
    option: `--@mm:registry=${url}`,
    change(name) {
      const readme = join(cwd, 'packages', name, 'README.md');
      writeFileSync(readme, `${readFileSync(readme, 'utf8')}\nChanged.\n`);
      writeFileSync(join(cwd, '.changeset/change.md'), `---\n'@mm/${name}': patch\n---\n\nMend a verdict.\n`);
    },
    async release() {
      await script('version-packages.js');
      await git('add', '.');
      await git('commit', '--message=Version the packages');
      await script('release.js', url);
    },
    versionsOf: async (name) =>
      Object.keys((await (await fetch(`${url}@mm%2f${name}`)).json()).versions ?? {}),
  };
}
