import type { Layout } from './layout.js';
import { SUPABASE_NAME } from './signs.js';
import { readTopLevel, scaffoldTopLevel } from './top-level.js';

/** Early versions of the CLI wrote the platform's own schema there. */
const OLD_INIT = /^(\d{14})_init\.sql$/;
const FIRST_USER_INIT = '20211209000000';

export const supabase: Layout = {
  name: 'supabase',
  isStrict: true,
  hasOneFolder: true,
  toolRule: { tool: 'the Supabase CLI', runs: (path) => path.endsWith('.sql'), form: 'NUMBER_NAME.sql' },
  read: (reader, entries, folder) =>
    readTopLevel(reader, entries, folder, 'the Supabase CLI', (entry) => {
      if (!SUPABASE_NAME.test(entry.name))
        return 'the Supabase CLI needs a name such as 20240101000000_x.sql, and so skips';
      const isOldInit = entry === entries[0] && (OLD_INIT.exec(entry.name)?.[1] ?? FIRST_USER_INIT) < FIRST_USER_INIT;
      return isOldInit ? 'the Supabase CLI takes an old first `init` for its own, and so skips' : undefined;
    }),
  scaffold: scaffoldTopLevel,
};
