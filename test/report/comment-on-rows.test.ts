import { expect, test } from 'vitest';
import { apply } from '../../src/index.js';
import { describeDownProof } from '../../src/report/down-review.js';
import { renderMarkdown } from '../../src/report/markdown/outcome.js';
import { TestProject } from '../support/project.js';
import { rehearsed } from '../support/rehearsal.js';

const DROP_PHONE = 'ALTER TABLE users DROP phone';

test.for([
  {
    name: 'a harmless change',
    scripts: ['ALTER TABLE users ADD age int', 'ALTER TABLE users DROP age'],
    says: ['### ✅', '✅ Yes, on generated rows (PostgreSQL', '| Can it be undone? | ✅ Yes, on generated rows |'],
    sections: ['Schema change', 'Applies'],
  },
  {
    name: 'a down that loses a column',
    scripts: ['ALTER TABLE users RENAME phone TO tel', 'ALTER TABLE users DROP tel, ADD phone text'],
    says: ['cannot be cleanly undone', '❌ No: the rollback loses users.phone in ', ' generated rows'],
    sections: ['Hazards', 'Down-scripts', 'Schema change', 'Applies'],
  },
  {
    name: 'an acknowledged loss',
    scripts: [`-- smt: allow drop-column\n${DROP_PHONE}`, 'ALTER TABLE users ADD phone text'],
    says: ['### ✅', 'except for the acknowledged loss of users.phone'],
    sections: ['Hazards', 'Down-scripts', 'Schema change', 'Applies'],
  },
  {
    name: 'a down that fails on later rows',
    scripts: ['ALTER TABLE users ALTER email DROP NOT NULL', 'ALTER TABLE users ALTER email SET NOT NULL'],
    says: ['### ⚠️', '⚠️ Only at first: the rollback fails once users.email', '1 hazard in the rollback'],
    sections: ['Down-scripts', 'Hazards of the rollback', 'Schema change', 'Applies'],
  },
  {
    name: 'an up that fails on some rows',
    scripts: ['ALTER TABLE users ALTER phone SET NOT NULL', 'ALTER TABLE users ALTER phone DROP NOT NULL'],
    says: ['⚠️ That depends on the rows: it fails if users.phone has a NULL', '<summary>The SQL'],
    sections: ['Hazards', 'Schema change', 'Applies'],
  },
  {
    name: 'a statement that matches no row',
    scripts: [`-- smt: allow backfill\nUPDATE users SET phone = '' WHERE md5(email) = email`, ''],
    says: ['### ❔', 'rollback not tested on rows', '❔ The schema, yes. Not tested on rows: '],
    sections: ['Applies'],
  },
])('the comment on $name', async ({ scripts, says, sections }) => {
  const project = await TestProject.withDatabase();
  await apply(project.migration('1', 'CREATE TABLE users (email text NOT NULL, phone text)').options());
  const result = await rehearsed(project.migration('2', ...scripts));
  const comment = renderMarkdown({ command: 'preview', result, problem: null }, {});
  for (const text of says) expect(comment).toContain(text);
  expect(comment.match(/(?<=^#### ).*/gm)).toEqual(sections);
});

test('a down that fails on empty tables has one finding', async () => {
  const project = (await TestProject.withDatabase()).migration('1', 'CREATE TABLE users (id int)');
  await apply(project.options());
  const { downs } = await rehearsed(
    project.migration('2', 'ALTER TABLE users ADD age int', 'ALTER TABLE users DROP agee'),
  );
  expect(downs.map(describeDownProof)).toEqual([[expect.stringMatching(/^down fails: column "agee"/)]]);
});
