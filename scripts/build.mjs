// Builds dist/, or the folder given as the first argument. The same sources always give the same bytes.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ncc from '@vercel/ncc';
import { parseAst } from 'vitest/node';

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

async function commonJsOf(entry, options) {
  const { code, assets } = await ncc(entry, { cache: false, quiet: true, target: 'es2022', esm: false, ...options });
  const files = { 'index.js': code };
  for (const [name, { source }] of Object.entries(assets)) files[name] = String(source);
  refuseAssetReferences(files);
  return files;
}

// ncc would put this checkout's path in place of `import.meta.url`, and V8's cached code cannot call `import()`.
function replaceModuleSyntax() {
  const change = (name, from, to) =>
    writeFileSync(join(compiled, name), patch(readFileSync(join(compiled, name), 'utf8'), from, to));
  change(
    'dialects/shipped-files.js',
    'fileURLToPath(import.meta.url)',
    `__non_webpack_require__.resolve('./index.js')`,
  );
  change('project/transformations.js', 'import(/* webpackIgnore: true */ ', `__non_webpack_require__('./import.js')(`);
}

function leadingSpreads(node) {
  if (typeof node !== 'object' || node === null) return [];
  const [first, second] = node.type === 'ObjectExpression' ? node.properties : [];
  const own = second && first.type === 'SpreadElement' ? [first.start] : [];
  return [...own, ...Object.values(node).flatMap(leadingSpreads)];
}

// Node 20 gives each `{ ...a, b }` a hidden class of its own, and is then five times slower to make and to read it.
// It does not if the literal starts by naming the prototype that it has anyway.
function avoidSlowSpreads() {
  for (const name of readdirSync(compiled, { recursive: true }).filter((each) => each.endsWith('.js'))) {
    let code = readFileSync(join(compiled, name), 'utf8');
    for (const at of leadingSpreads(parseAst(code)).sort((a, b) => b - a)) {
      if (!code.startsWith('...', at)) throw new Error(`The parser's offsets do not fit ${name}.`);
      code = `${code.slice(0, at)}__proto__: Object.prototype, ${code.slice(at)}`;
    }
    writeFileSync(join(compiled, name), code);
  }
}

// One bundle serves the library, the command and the Action; what only some runs need is in lazy chunks.
// It is CommonJS, since Node 20 can cache the compiled code only of scripts.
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
  replaceModuleSyntax();
  avoidSlowSpreads();
  const files = await commonJsOf(entry, { license: 'licenses.txt' });
  skipCloudflareTest(files);
  dropBaselines(files);
  compileModulesAtOnce(files);
  files['loader.js'] = (await commonJsOf(join(compiled, 'cli/loader.js')))['index.js'];
  files['import.js'] = 'module.exports = (url) => import(url);\n';
  rmSync(out, { recursive: true, force: true });
  for (const [name, text] of Object.entries(files)) write(`bundle/${name}`, text);
}

function writeEntries(names) {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  write('package.json', `${JSON.stringify({ type: 'module', version })}\n`);
  write('bundle/package.json', `${JSON.stringify({ type: 'commonjs', version })}\n`);
  write('index.js', `import bundle from './bundle/index.js';\nexport const { ${names.join(', ')} } = bundle;\n`);
  const start = `import { createRequire } from 'node:module';
const require = createRequire(new URL('bundle/index.js', import.meta.url));`;
  write('action.js', `${start}\nawait require('./index.js').loadAction();\n`);
  const cli = `await require('./loader.js').loadBundle(require.resolve('./index.js'), require).loadCli();`;
  write('cli.js', `#!/usr/bin/env node\n${start}\n${cli}\n`, 0o755);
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
const exported = Object.keys(await import(pathToFileURL(join(compiled, 'index.js'))));
await bundle();
writeEntries(exported);
copyTypes();
copyPglite();
copyParser();
