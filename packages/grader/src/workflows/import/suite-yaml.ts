import { Document, isMap, isScalar, visit } from 'yaml';
import { printable } from '../../model/text/visible.ts';
import type { Suite } from './suite.ts';

/** A row or a list stands on one line when its JSON is no longer than this. */
const SHORT = 110;

/** The suite's assignment.yaml, with its notes as comments. */
export function suiteYaml(name: string, { config, notes }: Suite): Buffer {
  const document = new Document({ formatVersion: 1, name, ...config }, { aliasDuplicateObjects: false });
  visit(document, {
    Collection(_, node, above) {
      const isNested = above.length > 1 && (isMap(node) || node.items.every(isScalar));
      node.flow = isNested && JSON.stringify(node).length <= SHORT;
    },
  });
  const comments = [
    'Imported. Students never see these comments.',
    ...notes.map((note) => `- ${printable(note).replace(/\s+/g, ' ')}`),
  ];
  return Buffer.from(comments.map((line) => `# ${line}\n`).join('') + document.toString({ lineWidth: 0 }));
}
