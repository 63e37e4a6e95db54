import { basename } from 'node:path';
import type { Assignment } from '../../assignment/assignment.ts';
import { parseCommand, quote } from '../../model/command.ts';
import { packageOf } from '../../sandbox/tools.ts';
import { frameworkOf } from '../../select/frameworks/frameworks.ts';
import { LANGUAGES } from '../../select/languages.ts';
import { allToolsOf } from '../../select/plan.ts';

const NODE = '20.20.2';

/** Installs Node and the assignment's tools on Debian or Ubuntu. It fails if any is then missing. */
export function setupScript(assignment: Assignment): string {
  const { languages, build } = assignment.config;
  const tools = new Set([
    ...allToolsOf(assignment),
    ...languages.flatMap((name) =>
      [...LANGUAGES[name].build, LANGUAGES[name].run].flatMap((line) => parseCommand(line).tools),
    ),
    ...(languages.includes('run') ? ['python3', 'java'] : []),
  ]);
  tools.delete('node');
  const multilib = build.some((line) => line.includes('-m32')) ? ' g++-multilib' : '';
  const framework = (frameworkOf(assignment.config)?.packages ?? []).map((name) => ` ${name}`).join('');
  return `#!/bin/sh
set -eu
export DEBIAN_FRONTEND=noninteractive

get() { apt-get install -y --no-install-recommends "$@"; }
need() { command -v "$1" || { get "$2" && command -v "$1"; } || { echo "cannot install $1" >&2; exit 1; }; }
recent_node() { node -e 'var v = process.versions.node.split("."); process.exit(v[0] * 1000 + +v[1] < 20020 ? 1 : 0)'; }

apt-get update
get build-essential ca-certificates${multilib}${framework}
${[...tools].map((tool) => `need ${quote(tool)} ${quote(packageOf(basename(tool)))}\n`).join('')}
# The distribution's Node may be too old for mm, but its npm can fetch a newer one.
if ! recent_node 2>/dev/null; then
  need npm npm
  case $(uname -m) in aarch64) arch=arm64 ;; *) arch=x64 ;; esac
  cd "$(mktemp -d)"
  npm pack --loglevel=error "node-linux-$arch@${NODE}"
  tar -xzf node-linux-*.tgz
  install -m 755 package/bin/node /usr/local/bin/node
  rm -r package node-linux-*.tgz
  hash -r
  recent_node
fi
`;
}
