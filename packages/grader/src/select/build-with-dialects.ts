import { parseCommand } from '../model/command.ts';
import type { BuildClues } from '../model/facts.ts';
import type { Plan } from './plan.ts';

/**
 * Builds a plan and, while the sources do not compile, tries its language's other dialects. The oldest standard goes
 * first because each one also rejects some older code. If none works, the result is the build with the fewest errors,
 * so that a typo in a C++20 program is not buried under complaints about C++20.
 */
export async function buildWithDialects(
  plan: Plan,
  tryBuild: (plan: Plan) => Promise<BuildClues | undefined>,
): Promise<{ plan: Plan; clues: BuildClues | undefined }> {
  let best = { plan, clues: await tryBuild(plan) };
  for (const options of plan.language?.otherDialects ?? []) {
    if (!best.clues?.compileErrors || best.clues.notFound) break;
    const build = plan.build.map(({ line }) => parseCommand(line.replace(/-std=\S+/, options)));
    const newer = { ...plan, build };
    const clues = await tryBuild(newer);
    // A compiler that does not know the standard fails without an error in any source, and without linking.
    if (clues && clues.compileErrors + clues.undefinedNames.length + clues.duplicateNames.length === 0) break;
    if (!clues || clues.compileErrors < best.clues.compileErrors) best = { plan: newer, clues };
  }
  return best;
}
