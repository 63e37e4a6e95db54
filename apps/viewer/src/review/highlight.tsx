import c from 'highlight.js/lib/languages/c';
import cpp from 'highlight.js/lib/languages/cpp';
import java from 'highlight.js/lib/languages/java';
import javascript from 'highlight.js/lib/languages/javascript';
import python from 'highlight.js/lib/languages/python';
import { createLowlight } from 'lowlight';
import type { ComponentChild } from 'preact';

const lowlight = createLowlight({ c, cpp, java, javascript, python });
/** Its patterns can take very long on a line of this length. */
const LONGEST_LINE = 2000;

type Node = ReturnType<typeof lowlight.highlight>['children'][number];

/** Each line as elements. The code never passes through HTML. */
export function highlightedLines(path: string, text: string): ComponentChild[][] {
  const plain = text.replace(/\n$/, '').split('\n');
  const language = path.split('.').at(-1)?.toLowerCase() ?? '';
  if (!lowlight.registered(language) || plain.some(({ length }) => length > LONGEST_LINE))
    return plain.map((line) => [line]);
  const lines: ComponentChild[][] = [[]];
  const visit = (node: Node, kind?: string) => {
    if (node.type === 'element')
      for (const child of node.children) visit(child, `${node.properties.className}`.split(',')[0]);
    if (node.type !== 'text') return;
    for (const [index, part] of node.value.split('\n').entries()) {
      if (index > 0) lines.push([]);
      if (part) lines.at(-1)?.push(kind ? <span class={kind}>{part}</span> : part);
    }
  };
  for (const node of lowlight.highlight(language, plain.join('\n')).children) visit(node);
  return lines;
}
