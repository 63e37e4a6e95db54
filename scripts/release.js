// `changeset publish`, to a registry that must be named: by default it would be the public one.
import { readFileSync } from 'node:fs';
import { execaSync } from 'execa';

const [registry = '', ...rest] = process.argv.slice(2);
if (!URL.canParse(registry) || rest.length > 0) {
  console.error(
    'Usage: pnpm release URL, with the address of the registry. See docs/internals/releasing.md.',
  );
  process.exit(2);
}
const [scope] = JSON.parse(readFileSync('packages/cli/package.json', 'utf8')).name.split('/');
execaSync('changeset', ['publish'], {
  env: { MM_IS_RELEASE: 'true', [`npm_config_${scope}:registry`]: registry, npm_config_registry: registry },
  preferLocal: true,
  localDir: import.meta.dirname,
  stdio: 'inherit',
});
