/// <reference path="../../sandbox/runner/text.d.ts" />
// Compiling each edit on its own would take minutes. So all are compiled into one program, behind a switch that is read
// when it runs (Untch, Offutt and Harrold, "Mutation Analysis Using Mutant Schemata", 1993).
import type { Test } from '../../assignment/assignment.ts';
import type { Run } from '../../execute/launchers/launcher.ts';
import type { Program } from '../../execute/program.ts';
import { type Limits, succeeded } from '../../sandbox/job.ts';
import { bytesOf, textOf } from '../observe/text.ts';
import { type Site, type SiteEdit, sitesIn } from './sites.ts';
import library from './switch.c';

/** The compiler's time grows with them. A program that has more keeps the edits of the first operators. */
const MAX_EDITS = 4000;
/** An edit may not compile, as when a member belongs to another struct. Those are left out of the next try. */
const MAX_BUILDS = 3;
const WITH_SWITCH = { library, options: '-O0 -g0 -fmax-errors=0', optionsForClang: '-ferror-limit=0' };
/** switch.c's record: four words, and then a count for each site. */
const [RECORD_FILE, HEADER_WORDS] = ['.mm-repair', 4];

export interface Candidate {
  readonly site: Site;
  readonly edit: SiteEdit;
}

/** A C program with every candidate edit compiled in. */
export class Schemata {
  private constructor(
    private readonly program: Program,
    readonly sites: readonly Site[],
  ) {}

  /** Undefined for another language, or if it does not build. */
  static async open(original: Program): Promise<Schemata | undefined> {
    const { files, origins, build } = original.plan;
    const paths = [...origins.keys()].filter((path) => /\.[ch]$/.test(path));
    if (build.length === 0 || paths.length === 0 || process.platform !== 'linux') return undefined;
    const sources = new Map(paths.map((path) => [path, textOf(files.get(path))]));
    let sites = withinLimit(await sitesIn(sources));
    for (let tries = 0; tries < MAX_BUILDS && sites.length > 0; tries++) {
      const edited = [...sources].map(
        ([path, text]) => [path, bytesOf(withSwitches(path, text, sites))] as const,
      );
      const program = original.variant(new Map(edited), WITH_SWITCH);
      const built = await program.build.outcome();
      if (succeeded(built)) return new Schemata(program, sites);
      sites = withoutBlamed(sites, `${built.stdout}${built.stderr}`);
    }
    return undefined;
  }

  /** Runs with one edit on, or none. A step is one run of a site, and `counts` has them by site. */
  async run(
    test: Test,
    limits: Limits,
    stepLimit: number,
    on?: Candidate,
  ): Promise<{ run: Run; steps: number; counts: number[] }> {
    const words = new Uint32Array(HEADER_WORDS + this.sites.length);
    words.set([on ? this.sites.indexOf(on.site) : 0, on ? on.site.edits.indexOf(on.edit) + 1 : 0, stepLimit]);
    const inputs = new Map([...(test.inputs ?? []), [RECORD_FILE, Buffer.from(words.buffer.slice(0))]]);
    const run = await this.program.run(
      { ...test, inputs },
      { limits, collect: test.writes?.length ? true : 'reports' },
    );
    run.files.get(RECORD_FILE)?.copy(new Uint8Array(words.buffer));
    return { run, steps: words[HEADER_WORDS - 1] ?? 0, counts: [...words.subarray(HEADER_WORDS)] };
  }
}

function withinLimit(sites: readonly Site[]): Site[] {
  const ranks = sites.flatMap(({ edits }) => edits.map(({ rank }) => rank)).sort((a, b) => a - b);
  const cutOff = ranks[MAX_EDITS] ?? Infinity;
  return cutOff === 0
    ? []
    : sites.map((site) => ({ ...site, edits: site.edits.filter(({ rank }) => rank < cutOff) }));
}

/** Drops the edits that a failed build's log names, and any site on a line of the source that it has an error in. */
function withoutBlamed(sites: readonly Site[], log: string): Site[] {
  const labels = new Set(log.match(/mm-edit-\d+-\d+/g));
  const places = new Set(log.match(/^\S+?:\d+(?=:\d+: error)/gm));
  return sites
    .map((site, index) => ({ ...site, edits: site.edits.filter((_, at) => !labels.has(labelOf(index, at))) }))
    .filter(({ path, lastLine }) => !places.has(`${path}:${lastLine}`));
}

/** Given to the compiler as the name of the edit's file, so that its errors say which edit they are in. */
const labelOf = (site: number, edit: number) => `mm-edit-${site}-${edit}`;

function withSwitches(path: string, source: string, sites: readonly Site[]): string {
  const own = [...sites.entries()].filter(([, site]) => site.path === path);
  if (own.length === 0) return source;
  const backAt = (line: number) => `\n#line ${line} ${JSON.stringify(path)}\n`;
  let [text, done] = [`extern int mm_edit, mm_is_edited(int);${backAt(1)}`, 0];
  for (const [index, site] of own) {
    text += source.slice(done, site.start) + switchAt(site, index) + backAt(site.lastLine);
    done = site.end;
  }
  return text + source.slice(done);
}

function switchAt({ kind, original, edits }: Site, index: number): string {
  const isEdited = `mm_is_edited(${index})`;
  const each = (form: (test: string, text: string) => string) =>
    edits
      .map(({ text }, at) => `\n#line 1 "${labelOf(index, at)}"\n${form(`mm_edit == ${at + 1}`, text)}`)
      .join('');
  if (kind === 'statement')
    return `{ if (!${isEdited}) ${original}${each((test, text) => `else if (${test}) ${text}`)} }`;
  // Initialising a variable with itself leaves it as unset as it was.
  if (kind === 'unset') return ` = ${isEdited} ? 0 : ${original.replace(/^[\s*]*/, '')}`;
  // All branches of a conditional expression must have one type.
  const typed = (text: string) =>
    ({ condition: `!!(${text})`, effect: `((${text}), 0)`, value: `(${text})` })[kind];
  return `(!${isEdited} ? ${typed(original)}${each((test, text) => `: ${test} ? ${typed(text)}`)} : ${typed(original)})`;
}
