// `changeset version`, with @mm/cli in every release. It bundles the other packages, but has them as
// devDependencies, which changesets does not follow.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { execaSync } from 'execa';

for (const name of readdirSync('.changeset').filter((name) => name.endsWith('.md'))) {
  const path = `.changeset/${name}`;
  const text = readFileSync(path, 'utf8');
  const [, packages = ''] = text.split('---');
  if (packages.includes('@mm/') && !packages.includes('@mm/cli'))
    writeFileSync(path, text.replace('---', "---\n'@mm/cli': patch"));
}
execaSync('changeset', ['version'], { preferLocal: true, localDir: import.meta.dirname, stdio: 'inherit' });
