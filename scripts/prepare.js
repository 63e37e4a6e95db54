// npm runs this when it installs mm from Git. The build needs pnpm, which the machine may not have.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_execpath = '', npm_config_global_prefix = '' } = process.env;
const { name, packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));

// pnpm runs it too, after each install in a checkout, and builds only when it is asked to.
if (basename(npm_execpath).startsWith('npm')) {
  pnpm('install --frozen-lockfile --prod=false --ignore-scripts');
  pnpm('run build');
  unlinkTemporaryClone();
}

function pnpm(line) {
  execSync(`npx -y ${packageManager} ${line}`, {
    stdio: ['ignore', process.stderr, process.stderr],
    env: { ...process.env, CI: 'true', npm_config_global: 'false' },
  });
}

/**
 * With -g, npm links the package's final place to this temporary clone, unpacks through that link, and then
 * deletes the clone. A real folder in the link's place survives.
 */
function unlinkTemporaryClone() {
  const place = join(
    npm_config_global_prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules',
    name,
  );
  const clone = realpathSync('.');
  if (!basename(clone).startsWith('git-clone') || !existsSync(place) || realpathSync(place) !== clone) return;
  unlinkSync(place);
  mkdirSync(place);
}
