// node bench/explain.js OUT CLASS LABELS
// Scores the causes in an output folder against known faults. CLASS is the folder that was graded, and LABELS a JSON file
// such as { "sample-1": { "file": "main.c", "lines": [12, 30] } }. The baseline is a random line of code from that file.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const [out, folder, labelsFile] = process.argv.slice(2);
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const labels = readJson(labelsFile);

const measures = {
  'first place within a line': { distance: 1, placesOf: (all) => [all[0]] },
  'repair within two lines': {
    distance: 2,
    placesOf: (all) => all.filter(({ method }) => method === 'repair'),
  },
};

/** The numbers of the lines that hold a statement or a condition. */
const codeLinesOf = (text) =>
  text
    .split('\n')
    .flatMap((line, index) => (/[;)]/.test(line) && !/^\s*(\/[*/]|\*|#)/.test(line) ? index + 1 : []));

const labelled = readJson(join(out, 'results.json')).submissions.filter(({ id }) => labels[id]);
for (const [name, { distance, placesOf }] of Object.entries(measures)) {
  let [shown, right, byChance] = [0, 0, 0];
  for (const { id, causes } of labelled) {
    const { file, lines } = labels[id];
    const isNear = (line) => lines.some((faulty) => Math.abs(faulty - line) <= distance);
    const code = codeLinesOf(readFileSync(join(folder, id, file), 'latin1'));
    for (const place of placesOf(causes.flatMap(({ locations = [] }) => locations))) {
      shown++;
      right += Number(place?.file === file && isNear(place.line));
      byChance += code.filter(isNear).length / code.length;
    }
  }
  console.log(`${name}: ${right} of ${shown}; a random line, ${byChance.toFixed(1)}`);
}
