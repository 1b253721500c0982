import type { Problem } from './errors.js';
import type { Migration } from './migration.js';
import { collectProblems, throwAll } from './problem-list.js';
import { checkTest, type Compiler } from './program.js';
import { refuseStrayMarkers } from './stray-markers.js';

/** Throws one error for all invalid ups and tests. Do not pass applied migrations: they must never stop a command. */
export function checkUps(migrations: readonly Migration[], compile: Compiler): void {
  const problems: Problem[] = [];
  for (const { steps, tests } of migrations) {
    for (const { up } of steps) {
      collectProblems(problems, () => {
        refuseStrayMarkers(up, 'up', compile);
        compile(up);
      });
    }
    for (const test of tests) collectProblems(problems, () => checkTest(compile(test)));
  }
  throwAll(problems);
}
