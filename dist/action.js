import { createRequire } from 'node:module';
const require = createRequire(new URL('bundle/index.js', import.meta.url));
await require('./index.js').loadAction();
