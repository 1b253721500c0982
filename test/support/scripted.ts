import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { TestDatabase } from './database.js';
import { TestProject } from './project.js';

function firstWord(text) {
  const [, word, rest] = /^(\S+)\s*(.*)$/.exec(text);
  return [word, rest];
}

function readSteps(text) {
  const steps = [];
  for (const [index, line] of text.split('\n').entries()) {
    if (/^\s*(#|$)/.test(line)) continue;
    const [word, rest] = firstWord(line.trim());
    if (/^\s/.test(line)) steps.at(-1).expectations.push([word, rest]);
    else steps.push({ word, rest, label: `commands.txt:${index + 1}: ${line}`, expectations: [] });
  }
  return steps;
}

function valueAt(value, [key, ...rest]) {
  if (key === undefined) return value;
  return key === '*' ? value?.map((item) => valueAt(item, rest)) : valueAt(value?.[key], rest);
}

const sql = (db, text) =>
  db.query(text).then(
    (rows) => ({ rows: rows.map(Object.values).map((row) => (row.length === 1 ? row[0] : row)) }),
    (error) => ({ error: error.message }),
  );

const ACTIONS = {
  smt: (project, line) => project.smt(...line.match(/"[^"]*"|\S+/g).map((word) => word.replace(/^"(.*)"$/, '$1'))),
  sql: ({ db }, text) => sql(db, text),
  'sql-file': ({ db, cwd }, path) => sql(db, readFileSync(join(cwd, path), 'utf8')),
  env({ variables }, line) {
    const [, name, value] = /^(\w+)=(.*)$/.exec(line);
    variables[name] = value || undefined;
  },
  write(project, line) {
    const [path, text] = firstWord(line);
    project.write({ [path]: `${text.replaceAll('\\n', '\n')}\n` });
  },
  append(project, line) {
    const [path, text] = firstWord(line);
    project.write({ [path]: `${readFileSync(join(project.cwd, path), 'utf8')}${text}\n` });
  },
  move(project, line) {
    const [from, to] = firstWord(line);
    mkdirSync(dirname(join(project.remove(to).cwd, to)), { recursive: true });
    renameSync(join(project.cwd, from), join(project.cwd, to));
  },
  remove: (project, path) => void project.remove(path),
  cd: (project, path) => void mkdirSync((project.cwd = join(project.cwd, path)), { recursive: true }),
};

const EXPECTATIONS = {
  exit: ({ code }, wanted, label) => expect(code, label).toBe(Number(wanted)),
  says: ({ text }, wanted, label) => expect(text, label).toContain(wanted),
  never: ({ text }, unwanted, label) => expect(text, label).not.toContain(unwanted),
  rows: ({ rows }, wanted, label) => expect(rows, label).toEqual(JSON.parse(wanted)),
  fails: ({ error }, wanted, label) => expect(error ?? 'It succeeded.', label).toContain(wanted),
  json({ json }, line, label) {
    const [path, wanted] = firstWord(line);
    expect({ [path]: valueAt(json, path.split('.')) }, label).toMatchObject({ [path]: JSON.parse(wanted) });
  },
};

/** Runs the `commands.txt` of a case. test/scripted/README.md has the format. */
async function runCase(folder, onTestFinished) {
  const server = inject('server');
  const project = new TestProject();
  project.db = await TestDatabase.create(server, onTestFinished);
  project.variables.DATABASE_URL = project.db.url;
  cpSync(folder, project.cwd, { recursive: true });
  const values = { SERVER: server, DATABASE: project.db.name, HOST: new URL(server).host };
  const text = readFileSync(join(folder, 'commands.txt'), 'utf8').replace(
    /\$\{(\w+)\}/g,
    (all, name) => values[name] ?? all,
  );
  for (const { word, rest, label, expectations } of readSteps(text)) {
    const outcome = await ACTIONS[word](project, rest);
    const stated = new Set(expectations.map(([name]) => name));
    const context = `${label}\n${outcome?.text ?? ''}`;
    if (word === 'smt' && !stated.has('exit')) EXPECTATIONS.exit(outcome, 0, context);
    if (!stated.has('fails')) expect(outcome?.error, label).toBeUndefined();
    for (const [name, wanted] of expectations) EXPECTATIONS[name](outcome, wanted, context);
  }
}

/** Declares a test for each of the slow cases in a folder, or for each of the others. Every rehearsal takes seconds. */
export function testCases(folder, { slow }) {
  const cases = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('commands.txt') && /^(twin|rows)\b/.test(path) === slow)
    .map(dirname)
    .sort();
  test.concurrent.for(cases)('%s', (name, { onTestFinished }) => runCase(join(folder, name), onTestFinished));
}
