import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { FAIL_ON } from '../src/core/fail-on.js';
import { RULES } from '../src/core/hazard.js';
import { parseConfig } from '../src/project/config-parser.js';
import { KNOWN_KEYS } from '../src/project/config-schema.js';
import { expectValidWorkflow } from './support/workflow.js';

const read = (path) => readFileSync(path, 'utf8');
const PAGES = ['.', 'docs', 'examples'].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name)),
);
const manifest = parse(read('action.yml'));
const tokensOf = (page) => new MarkdownIt({ html: true }).parse(read(page), {});

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  const slugs = tokensOf(page)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map(({ children }) => children.map(({ content }) => content).join(''))
    .map((title) =>
      title
        .toLowerCase()
        .replaceAll(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier === 0 ? slug : `${slug}-${earlier}`;
  });
}

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  const target = path ? join(dirname(page), path) : page;
  return existsSync(target) && (!anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor));
}

test.each([
  ['docs/config.md', 'key', KNOWN_KEYS],
  ['docs/hazards.md', 'rule', RULES],
  ['docs/rehearsal.md', 'other value of fail-on', FAIL_ON.filter((value) => !RULES.includes(value))],
])('%s names every %s', (page, _, names) => {
  expect(names.filter((name) => !read(page).includes(`\`${name}\``))).toEqual([]);
});

test.each(PAGES)('%s has valid YAML examples', (page) => {
  for (const [, example] of read(page).matchAll(/^```yaml\n([^]*?)^```/gm)) {
    const value = parse(example);
    if (value.jobs) expectValidWorkflow(example);
    else if (Array.isArray(value))
      expect(Object.keys(manifest.inputs)).toEqual(
        expect.arrayContaining(value.flatMap((step) => Object.keys(step.with ?? {}))),
      );
    else if (!value.env) parseConfig(example, page);
  }
});

test.each(PAGES)('the links of %s lead to a file, and to a heading in it', (page) => {
  const links = tokensOf(page)
    .flatMap(({ children }) => children ?? [])
    .map((token) => token.attrGet('href') ?? token.attrGet('src'))
    .filter((link) => link !== null && !/^[a-z]+:/.test(link));
  expect(links.filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test('each source file that docs/architecture.md names exists', () => {
  const files = ['src', 'test'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((path) => `/${folder}/${path.replaceAll('\\', '/')}`),
  );
  const named = [...read('docs/architecture.md').matchAll(/`([\w/-]+\.ts)`/g)].map(([, path]) => path);
  expect(named.filter((path) => !files.some((file) => file.endsWith(`/${path}`)))).toEqual([]);
});

test.each(PAGES)('no table in %s has a row of more than 120 columns', (page) => {
  const lines = read(page).split('\n');
  const rows = tokensOf(page).flatMap(({ type, map }) => (type === 'table_open' ? lines.slice(...map) : []));
  expect(rows.filter((row) => [...row].length > 120)).toEqual([]);
});
