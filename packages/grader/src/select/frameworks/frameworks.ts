import { type FrameworkName, isFrameworkName, type UnitTests } from '../../assignment/unit-tests.ts';
import { cmocka, criterion, googletest } from './c-frameworks.ts';
import type { Framework } from './framework.ts';
import { junit5 } from './junit.ts';
import { pytest, unittest } from './python.ts';
import { unity } from './unity.ts';

export const FRAMEWORKS: Readonly<Record<FrameworkName, Framework>> = {
  unity,
  criterion,
  cmocka,
  googletest,
  pytest,
  unittest,
  junit5,
};

/** Undefined for an assignment without unit tests, and for one that builds and runs them by its own commands. */
export const frameworkOf = ({ unitTests }: { unitTests?: UnitTests }): Framework | undefined =>
  isFrameworkName(unitTests?.framework) ? FRAMEWORKS[unitTests.framework] : undefined;
