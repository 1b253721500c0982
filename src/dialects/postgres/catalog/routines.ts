import { inScope } from './scope.js';
import {
  idOf,
  on,
  operator,
  ownedBy,
  routineSignature,
  settings,
  type,
  when,
  type ObjectSource,
  type Source,
} from './sql.js';

const routines = (version: number): ObjectSource => ({
  id: idOf('pg_proc', 'p.oid'),
  kind: `CASE prokind WHEN 'p' THEN 'procedure' WHEN 'a' THEN 'aggregate' ELSE 'function' END`,
  name: 'p.oid::regprocedure',
  scope: inScope('pg_proc', 'p.oid'),
  from: `pg_proc p JOIN pg_language l ON l.oid = prolang WHERE p.oid >= 16384
    AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_proc'::regclass AND objid = p.oid AND deptype IN ('e', 'i'))`,
  ...ownedBy('proowner', 'proacl', 'f'),
  attributes: {
    arguments: `nullif(pg_get_function_arguments(p.oid), '')`,
    returns: 'pg_get_function_result(p.oid)',
    language: 'lanname',
    window: on(`prokind = 'w'`),
    volatility: `CASE provolatile WHEN 'i' THEN 'immutable' WHEN 's' THEN 'stable' END`,
    parallel: `CASE proparallel WHEN 's' THEN 'safe' WHEN 'r' THEN 'restricted' END`,
    strict: on('proisstrict'),
    leakproof: on('proleakproof'),
    'security definer': on('prosecdef'),
    cost: 'nullif(procost, 100)::text',
    rows: when('prorows NOT IN (0, 1000)', 'prorows::text'),
    support: routineSignature('prosupport'),
    transforms: `array_to_string(protrftypes::oid[]::regtype[], ', ')`,
    settings: `array_to_string(proconfig, ', ')`,
    // White space is only cosmetic in a `body`.
    body: when(`lanname IN ('sql', 'plpgsql')`, `nullif(prosrc, '')`),
    library: 'probin',
    source: when(`lanname NOT IN ('sql', 'plpgsql') AND prokind <> 'a'`, 'prosrc'),
    definition: version >= 14 ? when('prosqlbody IS NOT NULL', 'pg_get_function_sqlbody(p.oid)') : 'NULL',
  },
});

const AGGREGATES: Source = {
  id: idOf('pg_proc', 'aggfnoid::oid'),
  scope: inScope('pg_proc', 'aggfnoid::oid'),
  from: 'pg_aggregate WHERE aggfnoid::oid >= 16384',
  needs: 'pg_aggregate',
  attributes: {
    'state function': 'aggtransfn::text',
    'final function': routineSignature('aggfinalfn'),
    'initial state': 'agginitval',
    options: settings({
      stype: type('aggtranstype'),
      sspace: 'nullif(aggtransspace, 0)',
      finalfunc_extra: 'nullif(aggfinalextra, false)',
      finalfunc_modify: `nullif(aggfinalmodify, 'r')`,
      combinefunc: routineSignature('aggcombinefn'),
      serialfunc: routineSignature('aggserialfn'),
      deserialfunc: routineSignature('aggdeserialfn'),
      msfunc: routineSignature('aggmtransfn'),
      minvfunc: routineSignature('aggminvtransfn'),
      mstype: type('aggmtranstype'),
      msspace: 'nullif(aggmtransspace, 0)',
      mfinalfunc: routineSignature('aggmfinalfn'),
      mfinalfunc_extra: 'nullif(aggmfinalextra, false)',
      mfinalfunc_modify: `nullif(aggmfinalmodify, 'r')`,
      minitcond: 'aggminitval',
      sortop: operator('aggsortop'),
      hypothetical: `nullif(aggkind = 'h', false)`,
    }),
  },
};

export function routineSources(version: number): Source[] {
  return [routines(version), AGGREGATES];
}
