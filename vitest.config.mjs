import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { NODE_FLAGS } from './test/support/node-flags.js';
import { TEST_HOME } from './test/support/servers.js';

// The set-up offers smt the installed servers, on PATH and in this cache, so that no test fetches one.
process.env.SMT_CACHE_DIR = join(TEST_HOME, 'cache');
process.env.npm_config_offline = 'true';

// Without earlier timings the largest files go first. The scripted tests' files are the smallest, and take longest.
class ScriptedFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => Number(!moduleId.includes('/scripted/'));
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

// These replace the Oracle driver, which needs a process that has not loaded it yet.
const MOCKING = ['test/dialects/oracle/**/*.test.ts'];
const SLOW = ['test/**/*.slow.test.ts'];

function project(test) {
  return {
    // The workflow parser ships source maps without their sources, and each would be a warning.
    logLevel: 'error',
    test: {
      testTimeout: 90_000,
      hookTimeout: 90_000,
      maxWorkers: 3,
      maxConcurrency: 2,
      execArgv: NODE_FLAGS,
      restoreMocks: true,
      unstubEnvs: true,
      // Nothing in the developer's shell may point a test at a real database or at GitHub.
      env: { DATABASE_URL: '', PGHOST: '', PGDATABASE: '', PGSERVICE: '', GITHUB_API_URL: 'http://127.0.0.1:1' },
      // It imports JSON in a way that only a bundler understands.
      server: { deps: { inline: ['@actions/workflow-parser'] } },
      ...test,
    },
  };
}

export default defineConfig({
  logLevel: 'error',
  test: {
    globalSetup: 'test/support/setup.ts',
    sequence: { sequencer: ScriptedFirst },
    projects: [
      // Files share their process: loading the sources anew would take longer than most files' tests.
      project({ name: 'main', include: ['test/**/*.test.ts'], exclude: [...MOCKING, ...SLOW], isolate: false }),
      project({ name: 'oracle', include: MOCKING, exclude: SLOW }),
      project({ name: 'slow', include: SLOW }),
    ],
  },
});
