// Builds dist/, or the folder given as the first argument. The same sources always give the same bytes.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ncc from '@vercel/ncc';

const root = resolve(dirname(fileURLToPath(import.meta.url)), '..');
const out = resolve(process.argv[2] ?? join(root, 'dist'));
const compiled = join(root, 'build/js');
const modules = join(root, 'node_modules');

function write(name, content, mode = 0o644) {
  mkdirSync(dirname(join(out, name)), { recursive: true });
  writeFileSync(join(out, name), content, { mode });
}

// ncc cannot read TypeScript 7 sources, so it gets tsc's output.
function compile() {
  rmSync(compiled, { recursive: true, force: true });
  const { status } = spawnSync(process.execPath, [join(modules, 'typescript/bin/tsc')], {
    cwd: root,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(1);
}

// A new version of a dependency may no longer contain the text that is patched.
function patch(code, from, to) {
  const patched = code.replace(from, to);
  if (patched === code) throw new Error(`The patch for ${from} no longer matches. Update it in scripts/build.mjs.`);
  return patched;
}

// pg's test for Cloudflare's runtime touches `Response`, which makes Node load its whole HTTP client.
function skipCloudflareTest(files) {
  const name = Object.keys(files).find((each) => files[each].includes('isCloudflareRuntime')) ?? 'index.js';
  files[name] = patch(files[name], 'if (isCloudflareRuntime())', 'if (false)');
}

// pg-delta names a folder that smt never reads. ncc would bundle it, with an id that depends on the checkout's path.
function dropBaselines(files) {
  const name = Object.keys(files).find((each) => files[each].includes('const BASELINE_DIR')) ?? 'index.js';
  const module = /\/\*\*\*\/ \d+:\n.*\n\n.* \+ "(\w+\.js)\?\.\/baselines\/";\n\n.*\n\n/;
  delete files[module.exec(files[name])?.[1]];
  files[name] = patch(patch(files[name], module, ''), /const BASELINE_DIR = .*/, `const BASELINE_DIR = '';`);
}

// V8 parses a function twice, once to skip it and once to run it, unless it is a `function` in parentheses.
function compileModulesAtOnce(files) {
  const wrapper = /^\/\*\*\*\/ \(\((.*)\) => \{$/gm;
  const eager = '/***/ (function ($1) {';
  files['index.js'] = patch(files['index.js'], wrapper, eager);
  for (const name of Object.keys(files)) files[name] = files[name].replace(wrapper, eager);
}

// ncc takes some path expressions for assets, and points them into the bundle's folder without a warning.
function refuseAssetReferences(files) {
  for (const [name, code] of Object.entries(files)) {
    const at = code.indexOf('require__.ab +');
    if (at === -1) continue;
    const line = code
      .slice(code.lastIndexOf('\n', at) + 1)
      .split('\n', 1)[0]
      .trim();
    throw new Error(
      `ncc rewrote a path in ${name}: ${line}\nBuild that path from variables, so that ncc leaves it alone.`,
    );
  }
}

// One bundle serves the library, the command and the Action; what only some runs need is in lazy chunks.
async function bundle() {
  const entry = join(compiled, 'bundle.js');
  writeFileSync(
    entry,
    [
      `export * from './index.js';`,
      `export const loadAction = () => import('./action/main.js');`,
      `export const loadCli = () => import('./cli/main.js');`,
    ].join('\n'),
  );
  const { code, assets } = await ncc(entry, { cache: false, quiet: true, target: 'es2022', license: 'licenses.txt' });
  const files = { 'index.js': code };
  for (const [name, { source }] of Object.entries(assets)) files[name] = String(source);
  refuseAssetReferences(files);
  skipCloudflareTest(files);
  dropBaselines(files);
  compileModulesAtOnce(files);
  rmSync(out, { recursive: true, force: true });
  for (const [name, text] of Object.entries(files)) write(`bundle/${name}`, text);
}

async function writeEntries() {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const names = Object.keys(await import(pathToFileURL(join(compiled, 'index.js'))));
  const from = `from './bundle/index.js';\n`;
  for (const name of ['package.json', 'bundle/package.json'])
    write(name, `${JSON.stringify({ type: 'module', version })}\n`);
  write('index.js', `export { ${names.join(', ')} } ${from}`);
  write('action.js', `import { loadAction } ${from}await loadAction();\n`);
  write('cli.js', `#!/usr/bin/env node\nimport { loadCli } ${from}await loadCli();\n`, 0o755);
}

// The declarations that the library's index reaches, and no others.
function copyTypes(file = join(compiled, 'index.d.ts'), seen = new Set()) {
  if (seen.has(file)) return;
  seen.add(file);
  const text = readFileSync(file, 'utf8');
  write(join('types', file.slice(compiled.length)), text);
  for (const [, path] of text.matchAll(/['"](\.[^'"]*)\.js['"]/g)) {
    copyTypes(resolve(dirname(file), `${path}.d.ts`), seen);
  }
}

// PGlite finds its WebAssembly beside its own files and fails once bundled, so it ships as it is.
function copyPglite() {
  const from = join(modules, '@electric-sql/pglite');
  const wanted = (name) => /^(index\.js|chunk-\w+\.js|pglite\.(wasm|data)|initdb\.wasm|.*\.tar\.gz)$/.test(name);
  for (const name of [...readdirSync(join(from, 'dist')).filter(wanted), 'fs/nodefs.js']) {
    const content = readFileSync(join(from, 'dist', name));
    const unmapped = name.endsWith('.js') ? patch(String(content), /\n\/\/# sourceMappingURL=.*/, '\n') : content;
    write(`vendor/pglite/${name}`, unmapped);
  }
  cpSync(join(from, 'LICENSE'), join(out, 'vendor/pglite/LICENSE'));
  cpSync(join(compiled, 'dialects/postgres/embedded/worker.js'), join(out, 'vendor/pglite-worker.js'));
}

// ncc would leave its WebAssembly behind.
function copyParser() {
  for (const name of ['wasm/index.cjs', 'wasm/libpg-query.js', 'wasm/libpg-query.wasm', 'LICENSE']) {
    write(`vendor/libpg-query/${name.replace('wasm/', '')}`, readFileSync(join(modules, 'libpg-query', name)));
  }
  // It re-exports a package that holds nothing but types.
  const index = readFileSync(join(out, 'vendor/libpg-query/index.cjs'), 'utf8');
  write('vendor/libpg-query/index.cjs', patch(index, 'require("@pgsql/types")', '{}'));
  write('vendor/libpg-query/package.json', '{ "type": "commonjs" }\n');
}

compile();
await bundle();
await writeEntries();
copyTypes();
copyPglite();
copyParser();
