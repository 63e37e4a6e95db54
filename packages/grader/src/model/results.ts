/** The shape of `results.json` and of `mm check --json`. Fields may be added; none is ever removed. */
export interface Results {
  formatVersion: 1;
  assignment: string;
  title?: string;
  /** The built-in engine that the assignment names. */
  reference?: string;
  /** Whether the programs ran inside the sandbox. */
  sandboxed: boolean;
  /** Set when only these tests were run, so that the scores are not grades. */
  only?: string[];
  /** In a check of one's own work: the folder that the paths of its files start from. An archive has none. */
  workFolder?: string;
  submissions: SubmissionResult[];
  /** Who went wrong in the same way, the largest group first. Only a class's results have it, and older ones lack it. */
  groups?: Group[];
}

/** Submissions that have something in common. One may be in several groups. More kinds may be added. */
export type Group = {
  /** The submissions' ids. */
  students: string[];
} & (
  | { kind: 'mistake'; name: string; summary?: string }
  /** `forgivenBy` holds for every student in the group. */
  | { kind: 'formatting'; name: FormattingKind; summary: string; forgivenBy?: string }
  /** Named by the `kind` of a `Fault`, or by the `function` of a `FaultyCall`. */
  | { kind: 'fault' | 'function'; name: string }
  /** In each of these tests, all of the students print the same wrong output. */
  | { kind: 'output'; tests: string[] }
);

export type Status = 'graded' | 'build-failed' | 'unreadable' | 'grader-error';

export type Verdict =
  'pass' | 'wrong-output' | 'crash' | 'timeout' | 'output-limit' | 'memory-limit' | 'not-run';

export interface SubmissionResult {
  id: string;
  student?: Student;
  /** Set when a gradebook must not take the id for a file's name, as with a folder named `sample.s`. */
  login?: string;
  /** What the site needs to take feedback back: the number of an upload in Canvas, its folder in Brightspace. */
  upload?: string;
  /** The file name of that upload in Canvas, which shows the feedback under the same name. */
  uploadName?: string;
  status: Status;
  /** Why the status is not `graded`, in plain words. */
  reason?: string;
  /** Leaves out pending items. Null after a grader error, unless `marks.csv` overrides it. */
  score: number | null;
  /** Extra credit is not counted here, so `score` can be above it. */
  maxScore: number;
  /** The submitted files that were built. */
  files: string[];
  /** What the compiler printed, cut to a bounded size. */
  buildLog?: string;
  /** What a person should look at. Absent from results that were written before there were notes. */
  notes?: Note[];
  adjustments: Adjustment[];
  tests: TestResult[];
  items: ItemResult[];
  /** Why visible tests failed: bugs by the points that they cost, then missing features. Older results lack it. */
  causes?: Cause[];
  /** Typed by the instructor in `marks.csv`. */
  comment?: string;
  /** Typed by the instructor in `mm review`. */
  lineComments?: LineComment[];
  /** True when `score` is the override in `marks.csv`. */
  overridden?: boolean;
  /** True when `marks.csv` waives any late penalty. */
  lateWaived?: boolean;
  /** What `marks.csv` has under `extension` (whole days, or a due date), `days late` and `adjust`. */
  extension?: number | string;
  daysLate?: number;
  adjust?: number;
  /** What the column `files to grade` of `marks.csv` named. */
  filesToGrade?: string[];
}

export interface LineComment {
  file: string;
  line: number;
  text: string;
  /** The line and those beside it, as they were when the comment was typed. */
  source: { line: number; text: string }[];
  /** Set when other work has been handed in since. */
  outdated?: boolean;
}

/** Something that was skipped, guessed or could not be done. Tidy work on a sound machine has none. */
export interface Note {
  /** In kebab-case, such as `file-passed-over`. More kinds may be added. */
  kind: string;
  text: string;
}

/** What a course site's download says about a student. */
export interface Student {
  site: 'canvas' | 'moodle' | 'coursys' | 'blackboard' | 'gradescope' | 'brightspace';
  /** The identifier that the site's gradebook knows the student by. */
  siteId: string;
  name?: string;
  /** ISO 8601. Without an offset, it is a time in the assignment's time zone. */
  submittedAt?: string;
  /** The site's own word that the work was late. */
  late?: boolean;
  /** The same for students who handed in one submission together. */
  team?: string;
}

export interface Adjustment {
  /** `compiler-warnings`, `forbidden-calls`, `late`, `adjust`, or the name of a check. */
  rule: string;
  points: number;
  reason?: string;
  /** What the check printed. */
  detail?: string;
}

/** A rubric item that is not a test, or a test that could not be judged. */
export interface ItemResult {
  name: string;
  /** A `check` or a `test` is listed only while it is pending, since it may yet change the score. */
  kind: 'hand' | 'memory' | 'check' | 'measure' | 'test';
  /** Null while pending. */
  points: number | null;
  maxPoints: number;
  extra?: boolean;
  description?: string;
  reason?: string;
  findings?: Finding[];
  /** For a measure. `mean` is that of the tests that gave a number, and is geometric on a logarithmic scale. */
  measure?: {
    mean?: number;
    zero: number;
    full: number;
    unit?: string;
    /** Headings for further numbers in each test's `measures`, by their names. */
    columns?: Record<string, string>;
    /** Lines of text for the student, laid out for a font of fixed width. */
    advice?: string;
  };
  /** For a hand-marked item that was marked with deductions. It is empty when the marker found nothing to deduct. */
  deductions?: AppliedDeduction[];
  /** True when a mark in `marks.csv` counts in place of the `deductions`. */
  overridden?: boolean;
}

/** It counts once, however many `places` it has. */
export interface AppliedDeduction {
  name: string;
  /** Zero or less. */
  points: number;
  description: string;
  /** The lines that it was put on. One is `outdated` when other work has been handed in since. */
  places: { file: string; line: number; code: string; outdated?: boolean }[];
}

/** A leak or a memory error, with the place in the student's own files. */
export interface Finding {
  /** In valgrind's words. */
  message: string;
  file?: string;
  line?: number;
  fault?: Fault;
  /** The likeliest first, at most three. */
  locations?: Location[];
}

export interface TestResult {
  name: string;
  verdict: Verdict;
  /** All or nothing, unless a checker gives a share. */
  points: number;
  maxPoints: number;
  extra?: boolean;
  hidden?: boolean;
  /** Its verdict then counts for nothing: it is worth 0 with `rescale`, and has all of its points with `credit`. */
  dropped?: 'rescale' | 'credit';
  /** Set when its judge failed. The verdict is then `not-run`, and an item of the same name holds its points open. */
  pending?: boolean;
  /** On a pass: single numbers and lists of numbers that the test gave, by name. */
  measures?: Record<string, number>;
  series?: Record<string, number[]>;
  /** What known programs measure on this test, by the program and then the measure. */
  baselines?: Record<string, Record<string, number>>;
  /** The fields from here on are set only on a failure. */
  description?: string;
  /** In plain words: the signal by name, the limit and its value, where the output differs. */
  reason?: string;
  /** Which of the test's further scripts failed, when it was not the first. */
  scriptName?: string;
  /** The script, or its start when it is long. */
  script?: string;
  /** The test's own command, if it has one. */
  command?: string;
  difference?: Difference;
  /** Set when the program finished and its stdout was wrong. It is equal for two results with the same stdout. */
  outputHash?: string;
  /** What the test's checker said, or the failed assertion of a unit test. */
  message?: string;
  /** The end of the output, when it is not compared as a whole. */
  stdout?: string;
  stderr?: string;
  /** A command that runs this test again. */
  reproduce?: string;
  explanation?: Explanation;
  /** Further causes that show in this test, and are the `explanation` of none. */
  moreExplanations?: Explanation[];
}

/** Where two outputs first part. Its text is safe to show: invisible characters are spelled out. */
export interface Difference {
  stream: 'stdout' | 'stderr' | 'file';
  /** The path of the file that the program was to write. */
  file?: string;
  /** Counted from 1; the column counts bytes. */
  line: number;
  column: number;
  /** Set when the outputs differ in nothing else. */
  only?: 'line-endings' | 'final-newline' | 'whitespace' | 'letter-case';
  /** A bounded side-by-side excerpt, with some context. */
  rows: DifferenceRow[];
  /** Where the first differing character stands in the text of the first differing row, from 0. */
  caret: number;
}

/** A side is absent where it has no line to set against the other's. */
export interface DifferenceRow {
  same: boolean;
  expected?: { line: number; text: string };
  actual?: { line: number; text: string };
}

/** One bug, or one missing feature, and the tests that it fails. */
export interface Cause extends Explanation {
  heading: string;
  /** No test is in two causes. It is empty when every test that shows this cause fails earlier for another. */
  tests: string[];
  /** What those tests lose, apart from extra credit. */
  points: number;
  extraPoints?: number;
  /** The edit behind a location whose method is `repair`. It is for instructors, and is never in a student's feedback. */
  edit?: Edit;
}

/** A small change to one line. It made tests pass, which does not make it the right fix. */
export interface Edit {
  file: string;
  line: number;
  from: string;
  to: string;
}

/** How an output differs from the expected one when its values are right. */
export type FormattingKind =
  'final-newline' | 'line-endings' | 'spacing' | 'letter-case' | 'digits' | 'extra-text' | 'wording';

/** The first line of a script after which the program's state, or the line's own result, is wrong. */
export interface FaultyCall {
  /** Counted from 1, in the explanation's `script`. */
  scriptLine: number;
  text: string;
  /** The student's function that the line calls, where the assignment fixes its name. */
  function?: string;
  /** The read-only script line that showed the state. Absent when the call's own result is wrong. */
  query?: string;
  /** What that query, or the call itself, should print and did print. */
  expected: string;
  actual: string;
}

/** A cause, shown on a small script. Each of its tests carries a copy. */
export interface Explanation {
  /** One sentence that says what is wrong. Older results lack it. */
  heading?: string;
  script: string;
  /** Set when the script could not be shrunk. It is then the test's own, or its start. */
  isWholeTest?: boolean;
  expected: string;
  actual: string;
  /** How the program ended on this script, when it did not end normally. */
  reason?: string;
  difference?: Difference;
  /** Set only when the program goes wrong on this mistake's probes, and passes their controls. */
  mistake?: string;
  summary?: string;
  /** The heading in the handout under which the broken rule stands. */
  rule?: string;
  /** Set when the mistake is a part that is not written yet. */
  isMissingFeature?: boolean;
  formatting?: FormattingKind;
  /** A comparison setting, as it is written in assignment.yaml, under which these tests' outputs would pass. */
  forgivenBy?: string;
  call?: FaultyCall;
  fault?: Fault;
  /** The line of the script, from 1, at which it crashed or hung. With `orLater`, all the output had been printed. */
  running?: { line: number; text: string; orLater?: boolean };
  /** The likeliest first, at most three. */
  locations?: Location[];
}

/** A crash, a hang or a memory error that the program was caught at. */
export interface Fault {
  /** In kebab-case, such as `null-pointer` or `endless-loop`. More kinds may be added. */
  kind: string;
  /** One plain sentence. */
  text: string;
  /** The student's own calls, the innermost first. */
  stack: Frame[];
}

/** A line of one of the submitted `files`. */
export interface Frame {
  file: string;
  line: number;
  function?: string;
}

export interface Location extends Frame {
  /** `seen` when the program was caught there, and `suspected` when the place is inferred. */
  evidence: 'seen' | 'suspected';
  /** How it was found. Only a `repair` is `suspected`. More methods may be added. */
  method?: 'stack-trace' | 'memory-check' | 'output-call' | 'repair';
  /** Set for a line that only called the function in which it happened. The fault's `stack` has it too. */
  isCaller?: boolean;
  /** At a crash: the variables that the line uses. */
  values?: { name: string; value: string }[];
  /** What happened there, such as "freed here". */
  note?: string;
  /** The line and those beside it. */
  source?: { line: number; text: string }[];
}
