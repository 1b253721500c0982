import pg from 'pg';

/** Stands for the schema in which the extension is created. */
export const OWN_SCHEMA = '@extschema@';

/** The SQLSTATE with which a stand-in function refuses to make up a result. */
export const STAND_IN_CALLED = 'SMT02';

/** What smt knows of an extension's members. */
export interface ExtensionDefinition {
  /** The SQL that creates the stand-ins, in order. */
  members: string[];
  /** Matches the name of any member. */
  names: RegExp;
  /** Matches the names of the members that may have no stand-in, such as index methods. */
  withoutStandIn: RegExp;
}

const SHAPES = `'{Geometry,Point,LineString,Polygon,MultiPoint,MultiLineString,MultiPolygon,GeometryCollection,CircularString,CompoundCurve,CurvePolygon,MultiCurve,MultiSurface,PolyhedralSurface,Triangle,Tin}'::text[]`;
const SHAPE_NAMES = `ARRAY(SELECT s || d FROM unnest(${SHAPES}) s, unnest('{"",Z,M,ZM}'::text[]) d ORDER BY 1)`;

/** The bodies that pack a type modifier into an integer, and print it as the real type does. */
function modifierBodies(type: string): [read: string, print: string] {
  const spatial = /\b(geometry|geography)$/.exec(type)?.[1];
  if (!spatial)
    return [
      `RETURN CASE WHEN cardinality($1) = 1 AND ($1::text[])[1] ~ '^[0-9]{1,9}$' THEN ($1::text[])[1]::int ELSE -1 END;`,
      `RETURN '(' || $1::text || ')';`,
    ];
  return [
    `DECLARE given text[] := $1::text[]; shape int := array_position(lower(${SHAPE_NAMES}::text)::text[], lower(given[1]));
    BEGIN
      IF shape IS NULL THEN RAISE 'Invalid geometry type modifier: %', given[1] USING ERRCODE = '42601'; END IF;
      RETURN coalesce(nullif(greatest(given[2]::int, 0), 0), ${spatial === 'geography' ? 4326 : 0}) * 256 + shape;
    END;`,
    `RETURN replace('(' || (${SHAPE_NAMES})[$1 % 256] || coalesce(',' || nullif($1 / 256, 0)::text, '') || ')', '(Geometry)', '');`,
  ];
}

const helperOf = (name: string, job: string): string => name.replace(/"?$/, (quote) => `_smt_${job}${quote}`);

/** A type that keeps any text as it is given. */
export function createTypeSql(type: string, hasModifier: boolean): string {
  const helper = (job: string): string => helperOf(type, job);
  const [read, print] = modifierBodies(type);
  const plain = `CREATE TYPE ${type};
    CREATE FUNCTION ${helper('in')}(cstring) RETURNS ${type} LANGUAGE internal IMMUTABLE STRICT AS 'textin';
    CREATE FUNCTION ${helper('out')}(${type}) RETURNS cstring LANGUAGE internal IMMUTABLE STRICT AS 'textout';`;
  const create = `CREATE TYPE ${type} (INPUT = ${helper('in')}, OUTPUT = ${helper('out')}, LIKE = text`;
  if (!hasModifier) return `${plain} ${create})`;
  // PL/pgSQL cannot return the cstring that CREATE TYPE asks for. A name has the same form in memory.
  return `${plain}
    CREATE FUNCTION ${helper('read')}(cstring[]) RETURNS int LANGUAGE plpgsql IMMUTABLE AS $$ BEGIN ${read} END $$;
    CREATE FUNCTION ${helper('print')}(int) RETURNS name LANGUAGE plpgsql IMMUTABLE AS $$ BEGIN ${print} END $$;
    ${create}, TYPMOD_IN = ${helper('read')});
    UPDATE pg_type SET typmodout = $smt_name$${helper('print')}$smt_name$::regproc WHERE oid = $smt_name$${type}$smt_name$::regtype`;
}

function routineBody(extension: string, signature: string, result: string | null): string {
  if (result === 'trigger') return 'RETURN coalesce(NEW, OLD);';
  if (result === 'event_trigger') return 'RETURN;';
  const hasValue = result !== null && !/^(SETOF |TABLE\(|void$)/.test(result) && !/[( ](IN)?OUT /.test(signature);
  // DDL evaluates defaults and index expressions, and is worth running even so.
  return `IF pg_catalog.current_query() !~* '^(CREATE|ALTER)' THEN
    RAISE 'extension "%" is a stand-in', ${pg.escapeLiteral(extension)} USING ERRCODE = '${STAND_IN_CALLED}'; END IF;
    RETURN${hasValue ? ' NULL' : ''};`;
}

/** A function, or without a result a procedure. The server checks a call against it, but it computes nothing. */
export function createFunctionSql(
  extension: string,
  signature: string,
  result: string | null,
  volatility: string,
): string {
  const head = result === null ? `PROCEDURE ${signature}` : `FUNCTION ${signature} RETURNS ${result} ${volatility}`;
  return `CREATE ${head} LANGUAGE plpgsql AS ${pg.escapeLiteral(`BEGIN ${routineBody(extension, signature, result)} END`)}`;
}

export function aggregate(extension: string, name: string, types: string, result: string): string {
  const step = helperOf(name, 'step');
  return `${createFunctionSql(extension, `${step}(${result}, ${types})`, result, 'IMMUTABLE')};
    CREATE AGGREGATE ${name}(${types}) (SFUNC = ${step}, STYPE = ${result})`;
}

// An extension's script and its platform decide who may use these, so the stand-ins refuse no one.
export function createTableSql(name: string, columns: string): string {
  return `CREATE TABLE ${name} (${columns}); GRANT ALL ON ${name} TO PUBLIC`;
}

export function schema(name: string): string {
  return `CREATE SCHEMA ${name}; GRANT USAGE ON SCHEMA ${name} TO PUBLIC`;
}
