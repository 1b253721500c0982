import { mkdirSync, mkdtempSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test, vi } from 'vitest';
import { SERVER_USER, setOwner } from '../../../../src/dialects/postgres/native/files.js';
import { folderInMemory, removeAbandoned } from '../../../../src/dialects/postgres/native/temporary-folder.js';

test('of the old folders, only those of private servers are removed', async () => {
  const parent = mkdtempSync(join(inject('sandbox'), 'temporary-'));
  for (const [name, hours] of Object.entries({ 'smt-work-old': 30, 'smt-work-new': 7, other: 30 })) {
    const [folder, time] = [join(parent, name), new Date(Date.now() - hours * 3_600_000)];
    mkdirSync(folder);
    writeFileSync(join(folder, 'file'), '');
    await setOwner(folder, SERVER_USER);
    utimesSync(folder, time, time);
  }
  await removeAbandoned(parent);
  expect(readdirSync(parent)).toEqual(['other', 'smt-work-new']);
});

test('a folder that the user chose is used instead of memory', () => {
  vi.stubEnv('TMPDIR', '/var/tmp');
  expect(folderInMemory()).toBeUndefined();
});
