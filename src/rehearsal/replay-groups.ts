import { isAtomic, isolationLevels, programsOf, type Move } from '../core/move.js';

/** A transaction keeps a lock on all that it creates, and a server has room for a few thousand. */
const MAX_STATEMENTS = 150;

function canShare(move: Move): boolean {
  const needsCommit = programsOf(move).some(({ usableAfterCommit = [] }) => usableAfterCommit.length > 0);
  return move.direction === 'up' && isAtomic(move) && !needsCommit && isolationLevels([move]).length === 0;
}

/** Nothing has to be kept from blocking in a replay. */
export function inAtomicForm(move: Move): Move {
  return {
    ...move,
    parts: move.parts.map((part) => ({ ...part, program: part.program.atomicForm?.() ?? part.program })),
  };
}

/** Cuts a history into runs of migrations that can be replayed in one transaction, and single other moves. */
export function inGroups(moves: readonly Move[]): Move[][] {
  const groups: Move[][] = [];
  let room = 0;
  for (const move of moves) {
    const size = canShare(move) ? programsOf(move).flatMap(({ statements }) => statements).length : Infinity;
    if (size < room) groups.at(-1)?.push(move);
    else groups.push([move]);
    room = (size < room ? room : MAX_STATEMENTS) - size;
  }
  return groups;
}
