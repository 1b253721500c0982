#!/usr/bin/env node
import { createRequire } from 'node:module';
const require = createRequire(new URL('bundle/index.js', import.meta.url));
await require('./loader.js').loadBundle(require.resolve('./index.js'), require).loadCli();
