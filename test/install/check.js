// Packs and publishes the built packages, and uses them as a stranger would. The install from Git takes the last commit.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import semver from 'semver';
import { folder, install, run } from './machine.js';
import { rehearsal } from './registry.js';
import { unexportedTypes } from './unexported-types.js';

const PACKAGES = ['heap', 'quotedb', 'grader', 'cli'];
const repository = join(import.meta.dirname, '../..');
const read = (...parts) => readFileSync(join(...parts), 'utf8');
const filesIn = (root) =>
  readdirSync(root, { recursive: true }).filter((path) => statSync(join(root, path)).isFile());
const exampleIn = (installed, language) =>
  read(installed, 'README.md').split(`\`\`\`${language}\n`)[1].split('```')[0];

const tarballs = folder('tarballs');
const tarball = (name) => join(tarballs, `${name}.tgz`);
for (const name of PACKAGES)
  await execa('pnpm', ['pack', '--out', tarball(name)], { cwd: join(repository, 'packages', name) });

const solution = read(repository, 'fixtures/quotedb/solution/quotedb.c');
const submissions = folder('class', {
  'right/quotedb.c': solution,
  'warned/quotedb.c': `${solution}\nstatic int unused;\n`,
  'starter/quotedb.c': read(repository, 'fixtures/quotedb/starter/quotedb.c'),
  'broken/quotedb.c': 'int main(void) {\n',
});
async function resultsOf(cwd, ...mm) {
  await run(cwd, ...mm, 'grade', 'quotedb', submissions, '--out', 'results');
  return JSON.parse(read(cwd, 'results/results.json'));
}
const expected = await resultsOf(folder('checkout'), 'node', join(repository, 'packages/cli/bin/mm.js'));
assert.deepEqual(
  expected.submissions.map(({ id, score }) => `${id} ${score}`).filter((row) => !row.startsWith('starter')),
  ['broken 0', 'right 120', 'warned 110'],
);

async function checkCommand(project, installed, dist) {
  const mm = join(project, 'node_modules/.bin/mm');
  assert.deepEqual(await resultsOf(project, mm), expected);
  assert.match((await run(project, mm, 'similar', 'results')).stdout, /%\s+right\s+warned/);
  assert.match(read(project, 'results/report.html'), /<script type="module">/);
  assert.deepEqual(
    readdirSync(join(project, 'node_modules')).filter((name) => !/^\.|^@?mm$/.test(name)),
    [],
  );
  assert.deepEqual(
    filesIn(installed).filter((path) => /solution|samples|\.patch$/.test(path)),
    [],
  );
  assert.equal(read(installed, 'LICENSE'), read(repository, 'LICENSE'));
  for (const name of ['commander', 'zod', 'preact'])
    assert.match(read(dist, 'THIRD-PARTY-NOTICES.txt'), new RegExp(`^${name} \\d`, 'm'));
  assert.doesNotMatch(read(dist, 'THIRD-PARTY-NOTICES.txt'), /^(bullmq|ioredis) /m);
  await assert.rejects(run(project, mm, 'verify', 'quotedb'), /fixtures\/ in mm's source repository/);

  const fixtures = join(repository, 'fixtures');
  const wanted = filesIn(fixtures).filter((path) =>
    /^[^/]+\/(assignment\.yaml|HANDOUT\.md|(tests|driver|starter)\/)/.test(path),
  );
  for (const path of wanted)
    assert.ok(readFileSync(join(dist, 'assignments', path)).equals(readFileSync(join(fixtures, path))), path);
}

async function checkGrader(project) {
  const example = exampleIn(join(project, 'node_modules/@mm/grader'), 'js');
  writeFileSync(join(project, 'example.js'), example);
  const printed = [...example.matchAll(/^\/\/ => (.*)$/gm)].map(([, line]) => line);
  assert.deepEqual((await run(project, 'node', 'example.js')).stdout.split('\n'), printed);
  const similar =
    "import { findSimilar } from '@mm/grader'; console.log((await findSimilar(process.argv[1])).pairs[0].ids.join())";
  assert.equal(
    (await run(project, 'node', '--input-type=module', '-e', similar, submissions)).stdout,
    'right,warned',
  );
  assert.deepEqual(readdirSync(join(project, 'node_modules/@mm')), ['grader']);
  assert.ok(!existsSync(join(project, 'node_modules/bullmq')));
}

const IMPORTS = {
  heap: [
    "import { Kallocator } from '@mm/heap'; const heap = new Kallocator({ size: 9 }); console.log(heap.kalloc(4), heap.kalloc(4))",
    '0 4',
  ],
  quotedb: ["import { QuoteDb } from '@mm/quotedb'; console.log(new QuoteDb().add('Owl', 'Who?').size)", '9'],
};

async function checkImport(project, name) {
  const [code, printed] = IMPORTS[name];
  assert.equal((await run(project, 'node', '--input-type=module', '-e', code)).stdout, printed);
  assert.deepEqual(
    readdirSync(join(project, 'node_modules')).filter((each) => !each.startsWith('.')),
    ['@mm'],
  );
}

describe('installing', { concurrency: 2 }, () => {
  test('a release goes to a registry, then only what changed, and each package works from there', async () => {
    const registry = await rehearsal(repository);
    const counts = () => Promise.all(PACKAGES.map(async (name) => (await registry.versionsOf(name)).length));
    await registry.release();
    assert.deepEqual(await counts(), [1, 1, 1, 1]);
    registry.change('grader');
    await registry.release();
    assert.deepEqual(await counts(), [1, 1, 2, 2]);

    const published = (name) =>
      install(`published-${name}`, registry.option, '--prefer-offline=false', `@mm/${name}`);
    for (const name of Object.keys(IMPORTS)) await checkImport(await published(name), name);
    const [grader, cli] = [await published('grader'), await published('cli')];
    assert.match(read(grader, 'node_modules/@mm/grader/README.md'), /Changed\.\n$/);
    await checkGrader(grader);
    assert.match(read(cli, 'node_modules/@mm/cli/CHANGELOG.md'), /Mend a verdict/);
    assert.deepEqual(await resultsOf(cli, join(cli, 'node_modules/.bin/mm')), expected);
  });

  test('from Git, with no pnpm, gives a working mm', async () => {
    await assert.rejects(run(tarballs, 'pnpm', '--version'), { code: 'ENOENT' });
    const prefix = folder('global');
    await run(
      prefix,
      'npm',
      'install',
      '-g',
      '--prefix',
      prefix,
      '--prefer-offline',
      '--engine-strict',
      `git+${pathToFileURL(repository)}`,
    );
    assert.deepEqual(await resultsOf(prefix, join(prefix, 'bin/mm')), expected);
    assert.deepEqual(
      filesIn(join(prefix, 'lib')).filter((path) => /solution|samples|\.patch$/.test(path)),
      [],
    );
  });

  test("@mm/cli grades as the checkout does, and runs its README's example", async () => {
    const project = await install('cli', tarball('cli'));
    const installed = join(project, 'node_modules/@mm/cli');
    await checkCommand(project, installed, join(installed, 'dist'));
    const lines = exampleIn(installed, 'console').trimEnd().split('\n');
    const commands = lines.filter((line) => line.startsWith('$ ')).map((line) => line.slice(2));
    const { stdout } = await run(
      project,
      'sh',
      '-ec',
      ['PATH=$PWD/node_modules/.bin:$PATH', ...commands].join('\n'),
    );
    assert.deepEqual(
      stdout.split('\n'),
      lines.filter((line) => !line.startsWith('$ ')),
    );
  });

  test('@mm/quotedb works beside the tarball of @mm/heap, and never fetches one', async () => {
    await checkImport(await install('quotedb', tarball('quotedb'), tarball('heap')), 'quotedb');
    const alone = await install('quotedb-alone', '--offline', tarball('quotedb'));
    assert.deepEqual(readdirSync(join(alone, 'node_modules/@mm')), ['quotedb']);
  });

  test('every package, with its optional peers, supports the oldest Node that we name', async () => {
    const manifests = PACKAGES.map((name) => JSON.parse(read(repository, 'packages', name, 'package.json')));
    const peers = manifests
      .flatMap(({ peerDependencies = {} }) => Object.entries(peerDependencies))
      .filter(([name]) => !name.startsWith('@mm/'))
      .map(([name, range]) => `${name}@${range}`);
    const project = await install(
      'engines',
      '--package-lock-only',
      ...PACKAGES.map(tarball),
      ...new Set(peers),
    );
    // --engine-strict compares with the Node that runs this check, which may be newer, and lets optional packages pass.
    const installed = Object.entries(JSON.parse(read(project, 'package-lock.json')).packages);
    for (const name of ['@mm/cli', 'hono', 'bullmq', 'ioredis'])
      assert.ok(
        installed.some(([path]) => path === `node_modules/${name}`),
        name,
      );
    const oldest = semver.minVersion(JSON.parse(read(repository, 'package.json')).engines.node);
    assert.deepEqual(
      installed
        .filter(([, { engines }]) => !semver.satisfies(oldest, engines?.node ?? '*'))
        .map(([path, { engines }]) => `${path} needs Node ${engines.node}`),
      [],
    );
  });

  for (const name of ['heap', 'quotedb', 'grader']) {
    test(`@mm/${name} exports every type that its signatures name`, async () => {
      const unpacked = folder(`types-${name}`);
      await execa('tar', ['-xzf', tarball(name), '-C', unpacked]);
      assert.deepEqual(unexportedTypes(join(unpacked, 'package')), []);
    });
  }

  for (const name of PACKAGES) {
    test(`@mm/${name} has its licence and README, and passes the linters`, async () => {
      const { stdout } = await execa('tar', ['-tzf', tarball(name)]);
      for (const file of ['LICENSE', 'README.md'])
        assert.ok(stdout.split('\n').includes(`package/${file}`), file);
      const { dependencies, devDependencies } = JSON.parse(
        (await execa('tar', ['-xzOf', tarball(name), 'package/package.json'])).stdout,
      );
      assert.doesNotMatch(JSON.stringify({ dependencies, devDependencies }), /@mm\//);
      await execa('publint', ['--strict', tarball(name)]);
      await execa('attw', ['--profile', 'esm-only', tarball(name)]);
    });
  }
});
