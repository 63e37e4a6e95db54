// npm runs this when it installs mm from Git. The build needs pnpm, which the machine may not have.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

// pnpm runs it too, after each install in a checkout, and builds only when it is asked to.
if (basename(process.env.npm_execpath ?? '').startsWith('npm')) {
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
  const pnpm = (line) =>
    execSync(`npx -y --global=false ${packageManager} ${line}`, {
      stdio: ['ignore', process.stderr, process.stderr],
      env: { ...process.env, CI: 'true', npm_config_global: 'false' },
    });
  pnpm('install --frozen-lockfile --prod=false --ignore-scripts');
  pnpm('run build');
}
