// The scope of these packages may be someone else's on the public registry, so no tarball may ask npm for one of them.
// Only scripts/release.js keeps such a dependency: whoever finds the package in a registry finds the other there too.
const { name } = require('./packages/cli/package.json');

const isOurs = (dependency) => dependency.startsWith(`${name.split('/')[0]}/`);

function beforePacking({ devDependencies, ...manifest }) {
  if (process.env.MM_IS_RELEASE) return manifest;
  for (const [ours, range] of Object.entries(manifest.dependencies ?? {}).filter(([each]) => isOurs(each))) {
    delete manifest.dependencies[ours];
    manifest.peerDependencies = { ...manifest.peerDependencies, [ours]: range };
    manifest.peerDependenciesMeta = { ...manifest.peerDependenciesMeta, [ours]: { optional: true } };
  }
  return manifest;
}

module.exports = { hooks: { beforePacking } };
