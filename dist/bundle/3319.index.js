"use strict";
exports.id = 3319;
exports.ids = [3319];
exports.modules = {

/***/ 43319:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planFillOfOlderRows: () => (/* binding */ planFillOfOlderRows)
});

// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/rows/access.js
var access = __webpack_require__(14739);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/parser.js
var parser = __webpack_require__(20416);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/attempts.js
// Deferred constraints are checked at once: a row must be legal, and ALTER TABLE refuses a table with pending checks.
const RUN = `DO $$ DECLARE
  request jsonb := current_setting('smt.rows'); messages text := current_setting('client_min_messages');
  attempt jsonb; step jsonb; command text; value text; written bigint; name text; done boolean; outcomes json[] := '{}';
  deferred text[] := ARRAY(SELECT jsonb_array_elements_text(request -> 'deferred'));
BEGIN
  PERFORM set_config('client_min_messages', 'error', true);
  FOREACH name IN ARRAY deferred LOOP
    BEGIN EXECUTE 'SET CONSTRAINTS ' || name || ' IMMEDIATE'; EXCEPTION WHEN OTHERS THEN NULL; END;
  END LOOP;
  FOR attempt IN SELECT jsonb_array_elements(request -> 'attempts') LOOP
    IF done AND attempt ->> 'isFallback' = 'true' THEN outcomes := outcomes || 'null'::json; CONTINUE; END IF;
    done := false; value := NULL;
    BEGIN
      FOR at IN 0 .. jsonb_array_length(attempt -> 'steps') - 1 LOOP
        step := attempt -> 'steps' -> at;
        command := convert_from(decode(step ->> 'sql', 'base64'), 'UTF8');
        CASE step ->> 'mode'
          WHEN 'optional' THEN BEGIN EXECUTE command; EXCEPTION WHEN OTHERS OR assert_failure THEN NULL; END;
          WHEN 'read' THEN EXECUTE command INTO value;
          ELSE EXECUTE command;
        END CASE;
        GET DIAGNOSTICS written = ROW_COUNT;
        IF written = 0 AND step ->> 'mode' IN ('write', 'read') THEN RAISE 'a trigger or a rule discards the row' USING ERRCODE = 'SMT01'; END IF;
      END LOOP;
      done := true;
      IF attempt ->> 'undo' = 'true' THEN RAISE SQLSTATE 'SMT00'; END IF;
    EXCEPTION WHEN OTHERS OR assert_failure THEN
      GET STACKED DIAGNOSTICS name = CONSTRAINT_NAME;
      IF NOT done THEN
        outcomes := outcomes || json_build_object('refusal', json_build_object('code', SQLSTATE, 'message', SQLERRM, 'constraint', name));
      END IF;
    END;
    IF done THEN outcomes := outcomes || json_build_object('value', value); END IF;
  END LOOP;
  FOREACH name IN ARRAY deferred LOOP
    BEGIN EXECUTE 'SET CONSTRAINTS ' || name || ' DEFERRED'; EXCEPTION WHEN OTHERS THEN NULL; END;
  END LOOP;
  PERFORM set_config('client_min_messages', messages, true), set_config('smt.rows', to_json(outcomes)::text, false);
END $$`;
/** Runs the attempts in one round trip. None of them can abort the caller's transaction. */
async function runAttempts(ask, attempts, deferred = []) {
    if (attempts.length === 0)
        return [];
    // In base64, a character that the database's encoding lacks fails only its own attempt.
    const request = JSON.stringify({ attempts, deferred }, (key, value) => key === 'sql' ? Buffer.from(String(value)).toString('base64') : value);
    const [, , [[outcomes] = []] = []] = await ask([
        { text: `SELECT pg_catalog.set_config('smt.rows', $1, false) IS NULL`, values: [request] },
        { text: RUN },
        { text: `SELECT pg_catalog.current_setting('smt.rows'), pg_catalog.set_config('smt.rows', '', false)` },
    ]);
    return JSON.parse(outcomes ?? '[]');
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/catalog/names.js
var names = __webpack_require__(93526);
// EXTERNAL MODULE: ./build/js/dialects/postgres/scratch/external-effects.js
var external_effects = __webpack_require__(91051);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/relations.js



const QUERIES = [
    `SELECT c.oid, format('%I.%I', nspname, relname), relname, relkind, pg_table_is_visible(c.oid), relispopulated, relispartition
    FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
    WHERE c.oid >= 16384 AND relkind IN ('r', 'p', 'v', 'm', 'f') AND relpersistence <> 't' ORDER BY 2`,
    'SELECT inhrelid, inhparent FROM pg_inherits ORDER BY 1',
    `SELECT conname, conrelid, confrelid, confdeltype IN ('c', 'n', 'd'), to_json(conkey), to_json(confkey),
      EXISTS (SELECT FROM pg_attribute WHERE attrelid = conrelid AND attnum = ANY (conkey) AND attnotnull)
        OR EXISTS (SELECT FROM pg_constraint c WHERE c.conrelid = k.conrelid AND c.contype = 'c' AND c.conkey && k.conkey)
    FROM pg_constraint k WHERE oid >= 16384 AND contype = 'f' AND conparentid = 0 ORDER BY conname, conrelid`,
    `SELECT tgrelid, (pg_identify_object_as_address('pg_proc'::regclass, tgfoid, 0)).object_names[2], tgname, tgenabled = 'A'
    FROM pg_trigger WHERE tgenabled IN ('O', 'A') AND (NOT tgisinternal OR tgconstraint = 0)`,
    `SELECT DISTINCT ev_class, (pg_identify_object_as_address(refclassid, refobjid, 0)).object_names[2]
    FROM pg_rewrite r JOIN pg_depend ON classid = 'pg_rewrite'::regclass AND objid = r.oid
    WHERE r.oid >= 16384 AND objid >= 16384 AND refobjid <> ev_class AND refclassid IN ('pg_class'::regclass, 'pg_proc'::regclass)`,
    `SELECT proname, CASE prosrc WHEN '' THEN pg_get_functiondef(p.oid) ELSE prosrc END, lanname IN ('sql', 'plpgsql')
    FROM pg_proc p JOIN pg_language l ON l.oid = prolang WHERE p.oid >= 16384 AND lanname NOT IN ('c', 'internal')`,
    `SELECT DISTINCT format('%s.%I', connamespace::regnamespace, conname) FROM pg_constraint WHERE oid >= 16384 AND condeferred`,
];
function rootOf(relation) {
    return relation.partitionOf ? rootOf(relation.partitionOf) : relation;
}
/** The table with its partitions at every level. */
function withPartitions(relation) {
    return [relation, ...(relation.kind === 'p' ? relation.children.flatMap(withPartitions) : [])];
}
const effects = new Map();
function hasEffects(code) {
    const found = effects.get(code) ?? (0,external_effects/* externalEffectsIn */.t)(code).some(({ scope }) => scope !== 'unknown');
    effects.set(code, found);
    return found;
}
const isTable = ({ kind }) => kind === 'r' || kind === 'p';
/** The relations of a database, and how keys, triggers, partitioning and views tie them together. */
class Relations {
    all = [];
    references = [];
    /** The constraints that are deferred by default. */
    deferred = [];
    #byWord = new Map();
    #functions = new Map();
    #words = new Map();
    static async read(ask) {
        const [relations = [], inherits = [], keys = [], triggers = [], rules = [], functions = [], deferred = []] = (await ask(QUERIES.map((text) => ({ text }))));
        const graph = new Relations();
        const byOid = new Map();
        const partitions = new Set(relations.filter((row) => row[6] === 't').map(([oid]) => oid));
        for (const [oid = '', sql = '', relname = '', kind = '', visible, populated] of relations) {
            const flags = { isVisible: visible === 't', isPopulated: populated === 't' };
            const relation = {
                oid,
                sql,
                name: (0,names/* shortName */.E)(sql),
                relname,
                kind,
                ...flags,
                children: [],
                uses: [],
                triggers: [],
            };
            byOid.set(oid, relation);
            graph.all.push(relation);
            graph.#byWord.set(relname.toLowerCase(), [...graph.named(relname), relation]);
        }
        for (const [childOid, parentOid] of inherits) {
            const [child, parent] = [byOid.get(childOid), byOid.get(parentOid)];
            if (!child || !parent)
                continue;
            parent.children.push(child);
            if (partitions.has(childOid))
                child.partitionOf = parent;
        }
        for (const [name = '', fromOid, toOid, cascades, own = '', theirs = '', required] of keys) {
            const [from, to] = [byOid.get(fromOid), byOid.get(toOid)];
            const [columns, parentColumns] = [JSON.parse(own), JSON.parse(theirs)];
            if (from && to)
                graph.references.push({
                    name,
                    from,
                    to,
                    columns,
                    parentColumns,
                    cascades: cascades === 't',
                    required: required === 't',
                });
        }
        for (const [oid, used = ''] of [...triggers, ...rules])
            byOid.get(oid)?.uses.push(used.toLowerCase());
        for (const [oid, , name = '', always] of triggers)
            byOid.get(oid)?.triggers.push({ name, always: always === 't' });
        for (const [name = '', code = '', readable] of functions) {
            const overload = graph.#functions.get(name.toLowerCase()) ?? { code: '', readable: true };
            graph.#functions.set(name.toLowerCase(), {
                code: `${overload.code};\n${code}`,
                readable: overload.readable && readable === 't',
            });
        }
        graph.deferred = deferred.flat();
        return graph;
    }
    named(relname) {
        return this.#byWord.get(relname.toLowerCase()) ?? [];
    }
    /** The names with all that their functions name, and with what the relations that `follows` accepts use. */
    #reached(start, follows) {
        const names = new Set(start);
        for (const name of names) {
            const code = this.#functions.get(name)?.code;
            if (code && !this.#words.has(name))
                this.#words.set(name, (0,access/* wordsOf */.Z9)(code.toLowerCase()));
            const relations = this.named(name).filter(follows);
            const used = relations.flatMap(({ uses, children }) => [
                ...uses,
                ...children.map(({ relname }) => relname.toLowerCase()),
            ]);
            for (const word of [...(this.#words.get(name) ?? []), ...used])
                names.add(word);
        }
        return names;
    }
    /** The tables behind these names: those of views, and those that functions name. */
    tablesBehind(names) {
        const reached = this.#reached(names, (relation) => !isTable(relation));
        // Many schemas may have a table of the same name.
        const isMeant = ({ isVisible, sql }, _, all) => all.length === 1 || isVisible || reached.has(sql.replaceAll('"', '').split('.')[0]?.toLowerCase() ?? '');
        return [...reached]
            .flatMap((name) => this.named(name).filter(isMeant))
            .filter(isTable)
            .map(rootOf);
    }
    /** Whether using the relation, or running the code, could read or change something outside the database. */
    reachesOutside(relation, code = '') {
        const names = [...this.#reached([relation.relname.toLowerCase(), ...(0,access/* wordsOf */.Z9)(code.toLowerCase())], () => true)];
        const isExternal = (name) => {
            const found = this.#functions.get(name);
            if (found)
                return !found.readable || hasEffects(found.code);
            return (/^(dblink|http_(get|post|put|patch|delete)$)/.test(name) || this.named(name).some(({ kind }) => kind === 'f'));
        };
        return hasEffects(code) || names.some(isExternal);
    }
    /** Whether a statement on another table can change it: as a partition's table, or through inheritance. */
    hasInheritance(table) {
        return table.children.length > 0 || this.all.some(({ children }) => children.includes(table));
    }
    /** The tables that a table's triggers and rules use. */
    usedBy(table) {
        return this.tablesBehind(withPartitions(table).flatMap(({ uses }) => uses));
    }
    /**
     * `changed` with their parents and what their triggers use, `read`, and the parents that all these need. Also the
     * tables that refer to `changed`, and those that a cascade reaches, along the keys that `follows` accepts. If
     * the scripts delete, a table that refers to one of those may stop the cascade, and counts too.
     */
    closure(changed, read, follows, deletes) {
        const keys = this.references.map((key) => ({ __proto__: Object.prototype, ...key, from: rootOf(key.from), to: rootOf(key.to) }));
        const affected = new Set(changed);
        const tables = new Set([...changed, ...read]);
        for (const table of affected) {
            for (const child of table.children)
                if (table.kind === 'r' && isTable(child))
                    affected.add(child);
            for (const key of keys) {
                const isChild = key.to === table && follows(key);
                if (isChild && key.cascades)
                    affected.add(key.from);
                if (changed.includes(table) ? isChild || key.from === table : isChild && deletes)
                    tables.add(key.from).add(key.to);
            }
            tables.add(table);
            for (const used of this.usedBy(table))
                tables.add(used);
        }
        for (const table of tables)
            for (const key of keys)
                if (key.from === table && key.required)
                    tables.add(key.to);
        return [...tables];
    }
    /** The materialized views over these tables that have rows, each after those that it reads. */
    viewsToRefresh(tables) {
        const views = this.all.filter(({ kind, isPopulated }) => kind === 'm' && isPopulated);
        const depth = (view) => this.#reached(view.uses, (relation) => !isTable(relation)).size;
        return views
            .filter((view) => this.tablesBehind(view.uses).some((table) => tables.includes(table)) && !this.reachesOutside(view))
            .sort((a, b) => depth(a) - depth(b));
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/patterns.js
const CLASSES = {
    alpha: 'a-zA-Z',
    alnum: 'a-zA-Z0-9',
    digit: '0-9',
    lower: 'a-z',
    upper: 'A-Z',
    xdigit: '0-9a-fA-F',
    space: String.raw `\s`,
    blank: String.raw ` \t`,
    punct: '!-/:-@',
    print: ' -~',
    graph: '!-~',
    cntrl: String.raw `\x00-\x1f`,
};
const ALPHABETS = ['abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '0123456789', '_-.+@/:#$%&*!?=,; '];
const TOKEN = /\[\^?\]?(?:\\.|[^\]\\])*\]|\\.|\((?:\?(?:<?[=!]|:))?|\{\d+(?:,\d*)?\}\??|[*+?]\??|[^]/g;
/** JavaScript's engine can take exponential time, so longer texts are left to the server. */
const LONGEST_TESTED = 18;
function inJavaScript(pattern) {
    return pattern
        .replace(/^\(\?[a-z]+\)/, '')
        .replace(/\[:(\w+):\]/g, (_, name) => CLASSES[name] ?? 'a-z')
        .replace(/\\[AZmMy]/g, (escape) => ({ '\\A': '^', '\\Z': '$' })[escape] ?? '\\b');
}
function compile(source, flags = '') {
    try {
        return new RegExp(source, flags);
    }
    catch {
        return undefined;
    }
}
/** The regular expression for a pattern of LIKE, or of SIMILAR TO. */
function likeToRegex(pattern, similar = false) {
    const body = pattern.replace(similar ? /\[[^\]]*\]|\\.|[%_.]/g : /\\.|[^\w\s]|_/g, (part) => {
        if (part === '%' || part === '_')
            return part === '%' ? '.*' : '.';
        if (part.length > 1 && similar)
            return part;
        return part.slice(-1).replace(/[^\w\s]/, '\\$&');
    });
    return `^(${body})$`;
}
/** Undefined if only the server can tell. */
function matches(pattern, text, ignoreCase) {
    return text.length > LONGEST_TESTED ? undefined : compile(inJavaScript(pattern), ignoreCase ? 'is' : 's')?.test(text);
}
/** The nth text that matches a regular expression. `repeats` is how often `*` and `+` repeat. */
function sampleOf(pattern, n, repeats = 3) {
    const tokens = inJavaScript(pattern).match(TOKEN) ?? [];
    let at = 0;
    let rest = n;
    const pick = (options) => {
        const picked = options[rest % options.length];
        rest = Math.floor(rest / (options.length || 1));
        return picked;
    };
    const atom = (token) => {
        if (token.startsWith('(')) {
            const group = choice();
            at++;
            return /[=!]/.test(token) ? () => '' : group;
        }
        if (/^([$^]|\\[bB])$/.test(token))
            return () => '';
        if (!/^(\[.|\\[dwsDWS]|\.)/.test(token))
            return () => ({ '\\n': '\n', '\\t': '\t' })[token] ?? token.slice(-1);
        const test = compile(token);
        const allowed = ALPHABETS.map((alphabet) => alphabet.split('').filter((character) => test?.test(character)));
        return () => pick(allowed.find((characters) => characters.length > 0) ?? []) ?? '';
    };
    const sequence = () => {
        const parts = [];
        while (at < tokens.length && tokens[at] !== '|' && tokens[at] !== ')') {
            const make = atom(tokens[at++]);
            const [quantifier, least, comma, most] = /^(?:[*+?]|\{(\d+)(,)?(\d+)?\})/.exec(tokens[at] ?? '') ?? [];
            if (quantifier)
                at++;
            const low = quantifier ? Number(least ?? quantifier === '+') : 1;
            const high = !quantifier || quantifier === '?' || (least && !comma) ? low : Number(most ?? Infinity);
            const times = Math.min(Math.max(low, repeats), high);
            parts.push(...Array.from({ length: times }, () => make));
        }
        return () => parts.reduce((text, part) => (text.length > 2000 ? text : text + part()), '');
    };
    const choice = () => {
        const options = [sequence()];
        while (tokens[at] === '|' && ++at)
            options.push(sequence());
        return () => pick(options)?.() ?? '';
    };
    return choice()();
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/terms.js


const MOST_ALTERNATIVES = 32;
const ANYTHING = [[]];
const KEEPS_VALUE = /^(lower|upper|[blr]?trim|abs|date|date_trunc|timezone|unaccent|round|floor|ceil)$/;
const LENGTH = /^(((char|character|octet|array|jsonb?_array)_)?length|cardinality)$/;
const COMPARISONS = {
    '=': ['in', false],
    '<>': ['in', true],
    '<': ['<', false],
    '>=': ['<', true],
    '>': ['>', false],
    '<=': ['>', true],
};
function term({ table, column }, test, values = [], not = false) {
    return { table, column, test, values, not };
}
function hasValue(column, value) {
    return value === null ? term(column, 'null') : term(column, 'in', [value]);
}
function functionName({ funcname }) {
    return (0,parser/* nameParts */.IN)(funcname).at(-1) ?? '';
}
function typeSql({ names, typmods, arrayBounds }) {
    return `${(0,parser/* nameParts */.IN)(names).at(-1)}${typmods ? `(${typmods.map(constantOf).join()})` : ''}${arrayBounds ? '[]' : ''}`;
}
function constantOf(node) {
    if (!node)
        return undefined;
    if ('TypeCast' in node)
        return constantOf(node.TypeCast.arg);
    if ('CollateClause' in node)
        return constantOf(node.CollateClause.arg);
    if ('FuncCall' in node && /^(lower|upper|similar_to_escape|like_escape)$/.test(functionName(node.FuncCall)))
        return constantOf(node.FuncCall.args?.[0]);
    if (!('A_Const' in node))
        return undefined;
    // The parser leaves out a zero, a false and an empty string.
    const { ival, fval, sval, boolval } = node.A_Const;
    if (ival)
        return String(ival.ival ?? 0);
    if (boolval)
        return String(boolval.boolval ?? false);
    return sval ? (sval.sval ?? '') : fval?.fval;
}
/** The items of a list or an array. */
function constantsOf(node) {
    if (!node)
        return [];
    if ('TypeCast' in node)
        return constantsOf(node.TypeCast.arg);
    const items = 'List' in node ? node.List.items : 'A_ArrayExpr' in node ? node.A_ArrayExpr.elements : undefined;
    if (items)
        return items.flatMap((item) => constantOf(item) ?? []);
    const written = /^\{(.*)\}$/.exec(constantOf(node) ?? '')?.[1] ?? '';
    return [...written.matchAll(/"([^"]*)"|[^,\s][^,]*/g)].map(([plain, quoted]) => quoted ?? plain);
}
function operandOf(node, scope) {
    if (!node)
        return undefined;
    if ('ColumnRef' in node)
        return scope.column((0,parser/* nameParts */.IN)(node.ColumnRef.fields));
    if ('TypeCast' in node)
        return operandOf(node.TypeCast.arg, scope);
    if ('CollateClause' in node)
        return operandOf(node.CollateClause.arg, scope);
    if ('CoalesceExpr' in node)
        return operandOf(node.CoalesceExpr.args?.[0], scope);
    if ('FuncCall' in node) {
        const name = functionName(node.FuncCall);
        const inner = node.FuncCall.args?.map((argument) => operandOf(argument, scope)).find(Boolean);
        if (!inner || KEEPS_VALUE.test(name))
            return inner;
        if (/^jsonb?_typeof$/.test(name))
            return { __proto__: Object.prototype, ...inner, measure: 'json type' };
        return LENGTH.test(name) ? { __proto__: Object.prototype, ...inner, measure: 'length' } : undefined;
    }
    if (!('A_Expr' in node))
        return undefined;
    const { kind, name, lexpr, rexpr } = node.A_Expr;
    if (kind === 'AEXPR_NULLIF')
        return operandOf(lexpr, scope);
    const operator = (0,parser/* nameParts */.IN)(name).at(-1) ?? '';
    const inner = /^[-#]>>?$/.test(operator) ? operandOf(lexpr, scope) : undefined;
    const keys = operator.startsWith('#') ? constantsOf(rexpr) : [constantOf(rexpr) ?? []].flat();
    return inner && keys.length > 0 ? { __proto__: Object.prototype, ...inner, path: [...(inner.path ?? []), ...keys] } : undefined;
}
function allOf(parts) {
    const both = (left, right) => left.flatMap((terms) => right.map((more) => [...terms, ...more])).slice(0, MOST_ALTERNATIVES);
    return parts.reduce(both, ANYTHING);
}
function combine(parts, all) {
    return all ? allOf(parts) : parts.flat().slice(0, MOST_ALTERNATIVES);
}
/** The same comparison of two columns, with the other one first. */
function reversed(given) {
    const test = given.test === '<' ? '>' : given.test === '>' ? '<' : given.test;
    return { __proto__: Object.prototype, ...term(given.other ?? given, test, [], given.not), other: { table: given.table, column: given.column } };
}
function isNow(node) {
    return (0,parser/* nodesOf */.Nh)(node, ['SQLValueFunction', 'FuncCall']).some(([key, call]) => key !== 'FuncCall' || /^(now|\w+_timestamp)$/.test(functionName(call)));
}
function isCondition(node) {
    if (node && 'A_Expr' in node)
        return Object.hasOwn(COMPARISONS, (0,parser/* nameParts */.IN)(node.A_Expr.name).join());
    return node !== undefined && ('NullTest' in node || 'BoolExpr' in node);
}
function comparison(operator, left, right, scope, not) {
    const [test, inverse] = COMPARISONS[operator] ?? [];
    if (!test || !left || !right)
        return ANYTHING;
    const negated = inverse !== not;
    if (test === 'in' && (isCondition(left) || isCondition(right)))
        return [false, true].flatMap((no) => allOf([alternativesOf(left, scope, no), alternativesOf(right, scope, no !== negated)]));
    const [subject, other] = [operandOf(left, scope), operandOf(right, scope)];
    if (!subject)
        return other
            ? comparison(operator === '<>' ? operator : operator.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<')), right, left, scope, not)
            : ANYTHING;
    const found = { __proto__: Object.prototype, ...subject, test, not: negated, values: [] };
    if (other)
        return subject.measure || subject.path || other.measure || other.path ? ANYTHING : [[{ __proto__: Object.prototype, ...found, other }]];
    const value = constantOf(right);
    if (value !== undefined)
        return [[{ __proto__: Object.prototype, ...found, values: [value] }]];
    if (test === 'in' || !isNow(right))
        return ANYTHING;
    // Fixed dates keep the rows the same on every day.
    const past = (test === '<') !== negated;
    const shown = past ? 'in the past' : 'in the future';
    return [[{ __proto__: Object.prototype, ...found, test: past ? '<' : '>', not: false, values: [past ? '2010-01-01' : '2090-01-01'], shown }]];
}
function operation({ kind, name, lexpr, rexpr }, scope, not) {
    const operator = (0,parser/* nameParts */.IN)(name).at(-1) ?? '';
    if (kind === 'AEXPR_BETWEEN' || kind === 'AEXPR_NOT_BETWEEN') {
        const [low, high] = rexpr && 'List' in rexpr ? (rexpr.List.items ?? []) : [];
        const outside = not !== (kind === 'AEXPR_NOT_BETWEEN');
        return combine([comparison('>=', lexpr, low, scope, outside), comparison('<=', lexpr, high, scope, outside)], !outside);
    }
    if (kind === 'AEXPR_NULLIF')
        return ANYTHING;
    const isList = kind === 'AEXPR_IN' || kind === 'AEXPR_OP_ANY' || kind === 'AEXPR_OP_ALL';
    if (!isList && Object.hasOwn(COMPARISONS, operator))
        return comparison(operator, lexpr, rexpr, scope, not !== (kind === 'AEXPR_DISTINCT'));
    const subject = operandOf(lexpr, scope);
    if (!subject) {
        const [array, item] = [isList && operandOf(rexpr, scope), constantOf(lexpr)];
        return array && item !== undefined ? [[{ __proto__: Object.prototype, ...array, test: 'contains', values: [item], not }]] : ANYTHING;
    }
    const constant = constantOf(rexpr);
    const values = isList || /^(\?[|&]|&&)$/.test(operator) || constant === undefined ? constantsOf(rexpr) : [constant];
    if (values.length === 0)
        return ANYTHING;
    if (operator === '=' || operator === '<>')
        return [[{ __proto__: Object.prototype, ...subject, test: 'in', values, not: not !== (operator === '<>') }]];
    if (/^(@>|<@|&&)$/.test(operator))
        return [[{ __proto__: Object.prototype, ...subject, test: 'contains', values, not }]];
    if (operator.startsWith('?')) {
        const keys = values.map((key) => [[{ __proto__: Object.prototype, ...term(subject, 'null', [], !not), path: [...(subject.path ?? []), key] }]]);
        return combine(keys, (operator === '?&') !== not);
    }
    if (!/^!?~~?\*?$/.test(operator))
        return ANYTHING;
    const [negated, isLike] = [not !== operator.startsWith('!'), operator.includes('~~')];
    const patterns = values.map((value) => {
        const regex = isLike || kind === 'AEXPR_SIMILAR' ? likeToRegex(value, !isLike) : value;
        const shown = `${isLike ? 'like' : 'matching'} '${value}'`;
        return [
            [{ __proto__: Object.prototype, ...subject, test: 'matches', values: [regex], not: negated, ignoreCase: operator.endsWith('*'), shown }],
        ];
    });
    return combine(patterns, negated);
}
/** The conditions of a query's WHERE and its joins. */
function filtersOf(query) {
    const ofJoin = (node) => node && 'JoinExpr' in node
        ? [node.JoinExpr.quals, ...ofJoin(node.JoinExpr.larg), ...ofJoin(node.JoinExpr.rarg)]
        : [];
    const joins = (query.fromClause ?? query.usingClause ?? []).flatMap(ofJoin);
    return [query.whereClause, ...joins].filter((node) => node !== undefined);
}
function subquery({ subselect, testexpr }, scope, not) {
    if (not || !subselect || !('SelectStmt' in subselect))
        return ANYTHING;
    const inner = scope.enter(subselect.SelectStmt);
    return allOf([
        joinOf({ subselect, testexpr }, scope),
        ...filtersOf(subselect.SelectStmt).map((node) => alternativesOf(node, inner)),
    ]);
}
/** The two columns of `a IN (SELECT b ...)`. */
function joinOf({ subselect, testexpr }, scope) {
    const select = subselect && 'SelectStmt' in subselect ? subselect.SelectStmt : {};
    const [first] = select.targetList ?? [];
    const subject = operandOf(testexpr, scope);
    const other = first && 'ResTarget' in first ? operandOf(first.ResTarget.val, scope.enter(select)) : undefined;
    return subject && other ? [[{ __proto__: Object.prototype, ...term(subject, 'in'), other }]] : ANYTHING;
}
/** The ways to make a condition true, or with `not` false. */
function alternativesOf(node, scope, not = false) {
    if (!node)
        return ANYTHING;
    if ('A_Expr' in node)
        return operation(node.A_Expr, scope, not);
    if ('SubLink' in node)
        return subquery(node.SubLink, scope, not);
    if ('BoolExpr' in node) {
        const { boolop, args = [] } = node.BoolExpr;
        if (boolop === 'NOT_EXPR')
            return alternativesOf(args[0], scope, !not);
        return combine(args.map((argument) => alternativesOf(argument, scope, not)), (boolop === 'AND_EXPR') !== not);
    }
    if ('BooleanTest' in node) {
        const { arg, booltesttype = '' } = node.BooleanTest;
        return alternativesOf(arg, scope, not !== /IS_(FALSE|NOT_TRUE)/.test(booltesttype));
    }
    if ('NullTest' in node) {
        const subject = operandOf(node.NullTest.arg, scope);
        const negated = not !== (node.NullTest.nulltesttype === 'IS_NOT_NULL');
        return subject ? [[{ __proto__: Object.prototype, ...subject, test: 'null', values: [], not: negated }]] : ANYTHING;
    }
    if ('CaseExpr' in node) {
        const { arg, args = [], defresult } = node.CaseExpr;
        const branches = args.flatMap((branch) => ('CaseWhen' in branch ? branch.CaseWhen : []));
        const when = (expr, no) => arg ? comparison('=', arg, expr, scope, no) : alternativesOf(expr, scope, no);
        const taken = branches.map(({ expr, result }) => allOf([when(expr, false), alternativesOf(result, scope, not)]));
        const otherwise = allOf([...branches.map(({ expr }) => when(expr, true)), alternativesOf(defresult, scope, not)]);
        return combine([...taken, otherwise], false);
    }
    const constant = constantOf(node);
    if (constant !== undefined)
        return (constant === 'true') === not ? [] : ANYTHING;
    const subject = operandOf(node, scope);
    return subject ? [[{ __proto__: Object.prototype, ...subject, test: 'in', values: [String(!not)], not: false }]] : ANYTHING;
}
const parsed = new Map();
/** Reads an expression that the catalog prints. `only` is the column that a domain's VALUE stands for. */
async function parseCheck(name, sql, table, only) {
    if (!parsed.has(sql)) {
        const [tree] = await (0,parser/* parseTrees */.$Z)(`SELECT WHERE ${sql}`);
        parsed.set(sql, tree && 'SelectStmt' in tree ? tree.SelectStmt.whereClause : undefined);
    }
    const scope = { column: (fields) => ({ table, column: only ?? fields.at(-1) ?? '' }), enter: () => scope };
    return { __proto__: Object.prototype, ...checkOf(parsed.get(sql), scope), name, sql };
}
function checkOf(node, scope) {
    const found = (key) => (0,parser/* nodesOf */.Nh)(node, [key]).map(([, inner]) => ({ [key]: inner }));
    const columns = [...new Set(found('ColumnRef').flatMap((ref) => operandOf(ref, scope)?.column ?? []))];
    const constants = found('A_Const').flatMap((constant) => constantOf(constant) ?? []);
    return {
        name: '',
        sql: '',
        columns,
        constants,
        alternatives: alternativesOf(node, scope),
        violations: alternativesOf(node, scope, true),
    };
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/script-scope.js



/** Finds the tables and columns that a script names. They may have another name before the script renames them. */
class ScriptScope {
    tables;
    renames;
    sources;
    outer;
    copies;
    constructor(tables, renames, sources = [], outer, 
    /** By table and name: the columns that the scripts add, and fill with the values of an old one. */
    copies = new Map()) {
        this.tables = tables;
        this.renames = renames;
        this.sources = sources;
        this.outer = outer;
        this.copies = copies;
    }
    #spellings(name, kind) {
        const pairs = this.renames
            .filter(({ renameType }) => renameType === kind)
            .map(({ relation, subname, newname }) => [subname ?? relation?.relname ?? '', newname ?? '']);
        return [name, ...pairs.filter((pair) => pair.includes(name)).flat()];
    }
    isSameTable(name, other) {
        return this.#spellings(name, 'OBJECT_TABLE').includes(other);
    }
    isSameColumn(name, other) {
        return this.#spellings(name, 'OBJECT_COLUMN').includes(other);
    }
    table({ relname = '', schemaname } = {}) {
        const found = this.#spellings(relname, 'OBJECT_TABLE').flatMap((name) => this.tables.filter(({ relation }) => withPartitions(relation).some((member) => member.relname === name)));
        const inSchema = ({ relation }) => schemaname ? relation.sql.replaceAll('"', '').startsWith(`${schemaname}.`) : relation.isVisible;
        return found.find(inSchema) ?? found[0];
    }
    columnOf(table, name) {
        const column = this.#spellings(name, 'OBJECT_COLUMN').find((spelling) => table?.columns.has(spelling));
        return table && column !== undefined ? { table: table.name, column } : this.copies.get(`${table?.name}.${name}`);
    }
    column(fields) {
        const [name = '', qualifier] = fields.toReversed();
        const sources = this.sources.filter(({ alias, relname }) => !qualifier || (alias?.aliasname ?? relname) === qualifier);
        const isRecord = !this.outer && /^(new|old|r|rec|record|row)$/.test(qualifier ?? '');
        const tables = isRecord ? this.tables : sources.map((source) => this.table(source));
        return tables.map((table) => this.columnOf(table, name)).find(Boolean) ?? this.outer?.column(fields);
    }
    enter({ relation, sourceRelation, fromClause, usingClause }) {
        const read = (0,parser/* nodesIn */.vx)([sourceRelation, fromClause, usingClause], 'RangeVar');
        return new ScriptScope(this.tables, this.renames, [...(relation ? [relation] : []), ...read], this, this.copies);
    }
}
function resolvedColumnsIn(tree, scope) {
    return (0,parser/* nodesIn */.vx)(tree, 'ColumnRef').flatMap(({ fields }) => scope.column((0,parser/* nameParts */.IN)(fields)) ?? []);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/types.js
const ALIASES = {
    smallint: 'int2',
    smallserial: 'int2',
    integer: 'int4',
    serial: 'int4',
    bigint: 'int8',
    bigserial: 'int8',
    real: 'float4',
    'double precision': 'float8',
    boolean: 'bool',
    character: 'bpchar',
    'character varying': 'varchar',
    'bit varying': 'varbit',
    'timestamp without time zone': 'timestamp',
    'timestamp with time zone': 'timestamptz',
    'time without time zone': 'time',
    'time with time zone': 'timetz',
};
const FAMILIES = [
    [/^int[248]$/, 'integer'],
    [/^(numeric|money)$/, 'numeric'],
    [/^float[48]$/, 'float'],
    [/^(text|varchar|bpchar|name|citext)$/, 'text'],
    [/^bool$/, 'boolean'],
    [/^date$/, 'date'],
    [/^timestamp(tz)?$/, 'timestamp'],
    [/^time(tz)?$/, 'time'],
    [/^interval\b/, 'interval'],
    [/^jsonb?$/, 'json'],
];
const BOUNDS = { num: 'numeric', ts: 'timestamp', tstz: 'timestamptz' };
/** The last part of a name that may have a schema and quotes. */
function baseName(sql) {
    const [, quoted, plain] = /(?:"((?:[^"]|"")*)"|([^."]*))$/.exec(sql) ?? [];
    return quoted?.replaceAll('""', '"') ?? plain ?? sql;
}
/** `integer` for `int4`. */
function usualName(name) {
    return /^(int|float|bool)/.test(name)
        ? (Object.keys(ALIASES).find((alias) => ALIASES[alias] === name) ?? name)
        : name;
}
/** Reads what `format_type` prints. `userTypes` has the same names as keys. */
function parseType(sql, userTypes = new Map()) {
    const parse = (part) => parseType(part, userTypes);
    const [written = '', list] = userTypes.has(sql) ? [] : (/\(([^()"]*)\)/.exec(sql) ?? []);
    const bare = sql.replace(written, '');
    const name = Object.hasOwn(ALIASES, bare) ? ALIASES[bare] : baseName(bare);
    const modifiers = list?.split(',') ?? [];
    const empty = { labels: [], parts: [], domains: [], checks: [], notNull: false };
    const type = { __proto__: Object.prototype, ...empty, family: 'other', name, sql, modifiers };
    if (sql.endsWith('[]'))
        return { __proto__: Object.prototype, ...type, family: 'array', parts: [parse(sql.slice(0, -2))] };
    const own = userTypes.get(bare);
    const parts = own?.parts.map(parse) ?? [];
    const [base] = parts;
    if (own?.kind === 'd' && base) {
        const checks = [...base.checks, ...own.checks];
        return { __proto__: Object.prototype, ...base, sql, checks, domains: [...base.domains, name], notNull: base.notNull || own.notNull };
    }
    if (own?.kind === 'e')
        return { __proto__: Object.prototype, ...type, family: 'enum', labels: own.labels };
    if (own?.kind === 'c')
        return { __proto__: Object.prototype, ...type, family: 'composite', parts };
    if (own?.kind === 'r')
        return { __proto__: Object.prototype, ...type, family: 'range', parts };
    if (own?.kind === 'm')
        return { __proto__: Object.prototype, ...type, family: 'range', name: 'multirange', parts };
    const [, bound] = /^(int4|int8|num|ts|tstz|date)(multi)?range$/.exec(name) ?? [];
    if (bound)
        return { __proto__: Object.prototype, ...type, family: 'range', parts: [parse(BOUNDS[bound] ?? bound)] };
    return { __proto__: Object.prototype, ...type, family: FAMILIES.find(([pattern]) => pattern.test(name))?.[1] ?? 'other' };
}
/** The most characters that a text type takes. */
function maxLength({ name, modifiers: [length] }) {
    return name === 'name' ? 63 : Number(length ?? Infinity);
}
/** How many digits a numeric type has before and after the point. Undefined if it has no limit. */
function digitsOf({ name, modifiers: [precision, scale = '0'] }) {
    if (name === 'money')
        return [15, 2];
    return precision === undefined ? undefined : [Number(precision) - Number(scale), Number(scale)];
}
function largestInteger({ name }) {
    return 2n ** (BigInt(name.slice(3)) * 8n - 1n) - 1n;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/values.js

/** No generated row has it. */
const UNUSED_ID = '32123';
const DAY = 86_400;
const FIRST_DAY = Date.UTC(2020, 0, 1) / 1000;
const INTERVAL_UNITS = {
    y: 365 * DAY,
    mo: 30 * DAY,
    w: 7 * DAY,
    d: DAY,
    h: 3600,
    mi: 60,
    s: 1,
};
const hex = (n, digits) => n.toString(16).padStart(digits, '0').slice(-digits);
const letters = (n) => (n >= 26 ? letters(Math.floor(n / 26)) : '') + String.fromCharCode(97 + (n % 26));
const quoted = (value) => `"${value?.replace(/["\\]/g, '\\$&')}"`;
const macAddress = (n) => `0800.2b${hex(n >> 16, 2)}.${hex(n, 4)}`;
const address = (n) => `10.${(n >> 16) & 255}.${(n >> 8) & 255}.${n & 255}`;
function arrayOf(items) {
    return `{${items.map((item) => (item === null ? 'NULL' : quoted(item))).join()}}`;
}
function compositeOf(fields) {
    return `(${fields.map((field) => (field === null ? '' : quoted(field))).join()})`;
}
/** A number, or a time in seconds. NaN for a type that is not ordered in this way. */
function toNumber({ family }, value) {
    if (family === 'integer' || family === 'numeric' || family === 'float')
        return value === '' ? NaN : Number(value);
    const [, hours = 0, minutes = 0, seconds = 0] = /(\d+):(\d+)(?::([\d.]+))?/.exec(value) ?? [];
    const time = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
    if (family === 'time')
        return time;
    if (family === 'date' || family === 'timestamp')
        return Date.parse(value.slice(0, 10)) / 1000 + time;
    if (family !== 'interval')
        return NaN;
    const units = [...value.matchAll(/(-?[\d.]+) *(y|mo|w|d|h|mi|s)/g)];
    return units.reduce((sum, [, amount, unit = '']) => sum + Number(amount) * (INTERVAL_UNITS[unit] ?? 0), time);
}
function fromNumber({ family }, n) {
    if (family === 'interval')
        return n % DAY === 0 ? `${n / DAY} days` : `${n} seconds`;
    if (family !== 'date' && family !== 'timestamp' && family !== 'time')
        return String(Number(n.toFixed(6)));
    const text = new Date(n * 1000).toJSON()?.replace('T', ' ') ?? '';
    return family === 'time' ? text.slice(11, 19) : text.slice(0, family === 'date' ? 10 : 19);
}
/** The steps in which values of an ordered type can differ, from the largest to the smallest. */
function stepsOf(type) {
    if (type.family === 'integer')
        return [1];
    if (type.family === 'date')
        return [DAY];
    if (type.family !== 'numeric' && type.family !== 'float')
        return [DAY, 60, 1];
    const scale = type.family === 'numeric' ? (digitsOf(type)?.[1] ?? 4) : 4;
    return [1, 0.1, 0.01, 0.001, 0.0001].slice(0, Math.max(scale, 0) + 1);
}
function shape(n, [kind = 'point', srid]) {
    const [, name = 'POINT', extra = ''] = /^((?:MULTI)?(?:POINT|LINESTRING|POLYGON))(Z?M?)$/.exec(kind.toUpperCase()) ?? [];
    const point = (x, y) => `${(n % 8000) / 100 + x} ${y}${' 0'.repeat(extra.length)}`;
    const line = `${point(0, 1)},${point(1, 1)},${point(1, 2)}`;
    const body = name.endsWith('POINT') ? point(0, 1) : name.endsWith('STRING') ? line : `(${line},${point(0, 1)})`;
    return `${srid ? `SRID=${srid};` : ''}${name} ${extra}${name.startsWith('MULTI') ? `((${body}))` : `(${body})`}`;
}
const vector = (n, [size = '3']) => `[${n}${',1'.repeat(Number(size) - 1)}]`;
const bits = (n, [size = '16']) => n.toString(2).padStart(Number(size), '0').slice(-size);
const BY_NAME = new Map(Object.entries({
    uuid: (n) => `00000000-0000-4000-8000-a${hex(n, 11)}`,
    bytea: (n) => `v${n}`,
    char: (n) => letters(n % 26),
    inet: address,
    cidr: (n) => `${address(n)}/32`,
    macaddr: macAddress,
    macaddr8: macAddress,
    bit: bits,
    varbit: bits,
    xml: (n) => `<v>${n}</v>`,
    point: (n) => `(${n},1)`,
    line: (n) => `{1,1,${n}}`,
    lseg: (n) => `[(${n},0),(${n},1)]`,
    box: (n) => `(${n},0),(${n}.5,1)`,
    path: (n) => `[(${n},0),(${n},1)]`,
    polygon: (n) => `((${n},0),(${n},1),(${n}.5,1))`,
    circle: (n) => `<(${n},0),0.25>`,
    tsvector: (n) => `v${n}`,
    tsquery: (n) => `v${n}`,
    jsonpath: (n) => `$.v${n}`,
    pg_lsn: (n) => `0/${hex(n, 8)}`,
    tid: (n) => `(${n},1)`,
    pg_snapshot: (n) => `${n}:${n}:`,
    txid_snapshot: (n) => `${n}:${n}:`,
    oid: String,
    regclass: (n) => ['pg_class', 'pg_type', 'pg_proc'][n % 3],
    regtype: (n) => ['int4', 'text', 'date'][n % 3],
    regconfig: (n) => ['simple', 'english', 'german'][n % 3],
    ltree: (n) => `v${n}`,
    hstore: (n) => `k=>v${n}`,
    vector,
    halfvec: vector,
    sparsevec: (n, [size = '3']) => `{1:${n}}/${size}`,
    geometry: shape,
    geography: shape,
}));
/** The forms that are tried for a type that is not known here. */
const GUESSES = [
    String,
    (n) => `v${n}`,
    (n) => `${n}.0.0`,
    (n) => `(${n},1)`,
    (n) => `[${n},1]`,
    (n) => `{"v":${n}}`,
    (n) => `${String(n).padStart(12, '0')}?`,
    (n) => `978${String(n).padStart(9, '0')}?`,
];
function hasGenerator({ family, name }) {
    return family !== 'other' || BY_NAME.has(name);
}
/** The nth value of a type: short, positive and whole, so that few statements refuse it. Null if none is known. */
function plainValue(type, n) {
    switch (type.family) {
        case 'integer':
            return String(BigInt(n) % largestInteger(type));
        case 'numeric': {
            const [whole, scale] = digitsOf(type) ?? [9, 0];
            if (scale < 0)
                return String((n % 10 ** (whole + scale)) * 10 ** -scale);
            if (whole > 2 || scale === 0)
                return String(n % 10 ** whole);
            const digits = Math.min(whole + scale, 3);
            return ((n % 10 ** digits) / 10 ** (digits - whole)).toFixed(digits - whole);
        }
        case 'float':
            return String(n);
        case 'text':
            return `v${n}`.length <= maxLength(type) ? `v${n}` : letters(n).slice(-maxLength(type));
        case 'boolean':
            return String(n % 2 === 0);
        case 'date':
            return fromNumber(type, FIRST_DAY + (n % 1999) * DAY);
        case 'timestamp':
            return fromNumber(type, FIRST_DAY + (n % 1999) * DAY + 36_000 + Math.floor(n / 1999));
        case 'time':
            return fromNumber(type, (n * 60) % (DAY - 1));
        case 'interval':
            return `${n} ${/year|month/.exec(type.name)?.[0] ?? 'day'}s`;
        case 'json':
            return `{"v": ${n}}`;
        case 'enum':
            return type.labels[n % type.labels.length] ?? null;
        case 'range': {
            const [low, high] = [2 * n, 2 * n + 1].map((at) => quoted(plainValue(type.parts[0], at)));
            return type.name.endsWith('multirange') ? `{[${low},${high})}` : `[${low},${high})`;
        }
        case 'array':
            return arrayOf(type.parts.map((part) => plainValue(part, n)));
        case 'composite':
            return compositeOf(type.parts.map((part, at) => plainValue(part, n + at)));
        case 'other':
            return BY_NAME.get(type.name)?.(n, type.modifiers) ?? GUESSES[type.guess ?? -1]?.(n) ?? null;
    }
}
function isVersion(table, column) {
    return (/(^|_)(version|semver)$/i.test(column) || (/(version|release)s?"?$/i.test(table) && /^num(ber)?$/i.test(column)));
}
/** Functions and triggers often expect the form that a text column's name suggests. */
function likelyText(table, column, n) {
    if (isVersion(table, column))
        return `${n}.0.0`;
    if (/mail(_?address)?$/i.test(column))
        return `v${n}@a.test`;
    return /ur[li]$/i.test(column) ? `https://a.test/${n}` : undefined;
}
/** Values of other forms, for a check or a function that cannot be read. */
function otherValues(type, n) {
    if (type.family === 'text') {
        const [mail, url, word] = [`v${n}@example.com`, `https://example.com/${n}`, letters(n + 702)];
        const coded = [`00000000-0000-4000-8000-${hex(n, 12)}`, hex(n, 64), `+1555${1e6 + n}`, '2024-01-02', '{}', 'UTC'];
        const forms = [word, String(n), `${n}.0.0`, word.toUpperCase(), mail, url, ...coded];
        return forms.filter((form) => form.length <= maxLength(type));
    }
    if (type.family === 'json')
        return [`[${n}]`, '{}', '[]', `"v${n}"`, String(n)];
    if (type.family === 'array')
        return ['{}'];
    if (type.family === 'date' || type.family === 'timestamp')
        return [`${2000 + (n % 25)}-01-01`, `${2090 + (n % 900)}-01-01`, fromNumber(type, FIRST_DAY + (n * 7 + 5) * DAY)];
    if (/^(integer|numeric|float)$/.test(type.family))
        return [n * 60, n * 100, 2 * n + 1, 1, 0, -n].map(String);
    return [];
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/type-facts.js




/** Only some of the extremes fail to be cast to these. */
const READS_MOST_TEXT = /^(bytea|tsvector|xml)$/;
function resolveType(facts, typeName) {
    const sql = typeSql(typeName);
    const own = [...facts.userTypes.keys()].find((name) => baseName(name) === sql);
    return parseType(own ?? sql, facts.userTypes);
}
/** A plain value passes through these functions as it is, or as the one element of an array. */
function readTypeCast(facts, { arg, typeName }, scope) {
    const call = arg && 'FuncCall' in arg ? arg.FuncCall : {};
    const name = functionName(call);
    if (name.endsWith('_to_array'))
        readTypeCast(facts, { arg: call.args?.[0], typeName: { __proto__: Object.prototype, ...typeName, arrayBounds: undefined } }, scope);
    else if (/^(replace|regexp_replace|translate|split_part)$/.test(name))
        readTypeCast(facts, { arg: call.args?.[0], typeName }, scope);
    else
        expectCast(facts, operandOf(arg, scope), typeName);
}
function expectCast(facts, operand, typeName) {
    const from = operand && !operand.measure && facts.column(operand)?.type;
    if (!from || !typeName)
        return;
    const type = resolveType(facts, typeName);
    if (!operand.path)
        expectType(facts, operand.column, type, operand);
    if (!operand.path && from.family !== 'text' && from.family !== 'enum')
        return;
    const shown = `castable to ${usualName(baseName(type.sql))}`;
    const labels = facts.labels.get(baseName(type.sql)) ?? (type.family === 'enum' ? [type.labels] : []);
    for (const values of labels)
        facts.expect('cast', { __proto__: Object.prototype, ...operand, test: 'in', values, not: false, shown });
    if (labels.length === 0 && type.family !== 'text' && hasGenerator(type) && !READS_MOST_TEXT.test(type.name))
        facts.expect('cast', { __proto__: Object.prototype, ...operand, test: 'casts', values: [], not: false, type, shown });
}
/** Plain values fit the new type. The extreme ones do not. */
function expectType(facts, name, type, column) {
    facts.types.set(name, [...(facts.types.get(name) ?? []), type]);
    const family = column && facts.column(column)?.type.family;
    const whole = type.name === 'int2' ? 4 : type.family === 'numeric' ? digitsOf(type)?.[0] : undefined;
    const fit = (limit) => facts.expectations.push({ kind: 'value', met: [[limit]], broken: [] });
    if (column && family === 'text' && type.family === 'text' && maxLength(type) < 50)
        fit({ __proto__: Object.prototype, ...term(column, '>', [String(maxLength(type))], true), measure: 'length' });
    if (column && whole !== undefined && whole < 6 && /integer|numeric|float/.test(family ?? ''))
        for (const limit of [term(column, '<', [String(10 ** whole)]), term(column, '>', [String(-(10 ** whole))])])
            fit(limit);
}
/** The transaction that adds a label cannot use it. */
function readNewLabel(facts, { typeName, newVal = '', oldVal }) {
    for (const column of facts.columns())
        if (!oldVal && column.type.name === (0,parser/* nameParts */.IN)(typeName).at(-1))
            facts.expectations.push({ kind: 'value', met: [[term(column, 'in', [newVal], true)]], broken: [] });
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/derived-facts.js




const NEVER_NULL = /^(now|\w+_timestamp|gen_random_uuid|uuid_generate_v\d|uuidv\d|nextval|concat|random)$/;
const NULL_ONLY_ON_NULL = /^(lower|upper|initcap|[blr]?trim|md5|left|right|replace|length|abs|round|date_trunc)$/;
function targetsOf(list = []) {
    return list.flatMap((node) => ('ResTarget' in node ? node.ResTarget : []));
}
function derive(facts, relation, name, expression, scope, where) {
    if (!relation || !expression)
        return;
    const sources = [...new Set(resolvedColumnsIn(expression, scope).flatMap((source) => facts.column(source) ?? []))];
    const [terms = []] = alternativesOf(where, scope);
    const table = scope.table(relation);
    const found = scope.columnOf(table, name);
    const target = found && !scope.copies.has(`${table?.name}.${name}`) ? facts.column(found) : undefined;
    const [copied] = 'ColumnRef' in expression ? sources : [];
    const type = target?.type ?? facts.types.get(name)?.at(-1);
    if (copied && type?.family === copied.type.family) {
        if (type.sql !== copied.type.sql)
            expectType(facts, copied.column, type, copied);
        // What the scripts then ask of the copy, they ask of the original.
        if (!target && copied.table === table?.name && terms.length === 0)
            scope.copies.set(`${table.name}.${name}`, { table: copied.table, column: copied.column });
    }
    facts.derivations.push({
        relation: relation.relname ?? '',
        name,
        target,
        expression,
        sources,
        terms: terms.filter(({ other }) => !other),
    });
}
function isNeverNull(facts, node, scope) {
    const holds = (inner) => isNeverNull(facts, inner, scope);
    if (!node)
        return false;
    if ('A_Const' in node)
        return !node.A_Const.isnull;
    if ('ColumnRef' in node)
        return resolvedColumnsIn(node, scope).some((name) => facts.column(name)?.notNull);
    if ('TypeCast' in node)
        return holds(node.TypeCast.arg);
    if ('CoalesceExpr' in node)
        return (node.CoalesceExpr.args ?? []).some(holds);
    if ('CaseExpr' in node) {
        const results = (node.CaseExpr.args ?? []).map((when) => ('CaseWhen' in when ? when.CaseWhen.result : undefined));
        return [...results, node.CaseExpr.defresult].every(holds);
    }
    if ('FuncCall' in node) {
        const name = functionName(node.FuncCall);
        return NEVER_NULL.test(name) || (NULL_ONLY_ON_NULL.test(name) && (node.FuncCall.args ?? []).every(holds));
    }
    if (!('A_Expr' in node))
        return 'SQLValueFunction' in node || 'NullTest' in node || 'A_ArrayExpr' in node;
    const { kind, name, lexpr, rexpr } = node.A_Expr;
    return kind === 'AEXPR_OP' && /^([-+*/%=<>]|\|\|)$/.test((0,parser/* nameParts */.IN)(name).join()) && holds(lexpr) && holds(rexpr);
}
/** The columns in which every NULL meets the condition. */
function nullsTakenBy(where) {
    if (where && 'BoolExpr' in where && where.BoolExpr.boolop === 'OR_EXPR')
        return (where.BoolExpr.args ?? []).flatMap(nullsTakenBy);
    const { arg, nulltesttype } = where && 'NullTest' in where ? where.NullTest : {};
    return nulltesttype === 'IS_NULL' && arg && 'ColumnRef' in arg ? (0,parser/* nameParts */.IN)(arg.ColumnRef.fields).slice(-1) : [];
}
/** Notes the columns in which a statement that always runs leaves no NULL. */
function readBackfill(facts, node) {
    const note = (table, columns) => {
        if (table)
            for (const column of columns)
                facts.backfilled.push({ table: table.name, column });
    };
    if ('DeleteStmt' in node && node.DeleteStmt.relation?.inh && !node.DeleteStmt.usingClause)
        note(facts.root.table(node.DeleteStmt.relation), nullsTakenBy(node.DeleteStmt.whereClause));
    if (!('UpdateStmt' in node) || !node.UpdateStmt.relation?.inh || node.UpdateStmt.fromClause)
        return;
    const { relation, targetList, whereClause } = node.UpdateStmt;
    const scope = facts.root.enter(node.UpdateStmt);
    for (const { name = '', val } of targetsOf(targetList))
        if ((!whereClause || nullsTakenBy(whereClause).includes(name)) && isNeverNull(facts, val, scope))
            note(scope.table(relation), [name]);
}
/** Notes each value that a statement computes from a row. */
function readDerivations(facts, node, scope) {
    if ('UpdateStmt' in node) {
        const { relation, targetList, whereClause } = node.UpdateStmt;
        for (const { name = '', val } of targetsOf(targetList))
            derive(facts, relation, name, val, scope, whereClause);
    }
    else if ('InsertStmt' in node) {
        const { relation, cols, selectStmt } = node.InsertStmt;
        const select = selectStmt && 'SelectStmt' in selectStmt ? selectStmt.SelectStmt : {};
        const known = scope.table(relation)?.columnNames ?? facts.newTables.get(relation?.relname ?? '') ?? [];
        const names = cols ? targetsOf(cols).map(({ name }) => name) : known;
        for (const [at, { val }] of targetsOf(select.targetList).entries())
            derive(facts, relation, names[at] ?? '', val, scope.enter(select), select.whereClause);
    }
    else if ('CreateStmt' in node) {
        const names = (0,parser/* nodesIn */.vx)(node, 'ColumnDef').map(({ colname = '' }) => colname);
        facts.newTables.set(node.CreateStmt.relation?.relname ?? '', names);
    }
    else if ('AlterTableStmt' in node) {
        const { relation, cmds } = node.AlterTableStmt;
        for (const { subtype, name = '', def } of (0,parser/* nodesIn */.vx)(cmds, 'AlterTableCmd')) {
            const { colname = name, raw_default, typeName, constraints } = def && 'ColumnDef' in def ? def.ColumnDef : {};
            const arg = raw_default ?? { ColumnRef: { fields: [{ String: { sval: name } }] } };
            if (subtype === 'AT_AlterColumnType')
                derive(facts, relation, name, { TypeCast: { arg, typeName } }, scope);
            for (const { contype, raw_expr } of (0,parser/* nodesIn */.vx)(constraints, 'Constraint'))
                if (contype === 'CONSTR_GENERATED')
                    derive(facts, relation, colname, raw_expr, scope);
        }
    }
}

// EXTERNAL MODULE: ./node_modules/pg/esm/index.mjs
var esm = __webpack_require__(83849);
// EXTERNAL MODULE: ./build/js/dialects/wire/identifier.js
var identifier = __webpack_require__(51093);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/solve.js



const [TEXT, INTEGER] = [parseType('text'), parseType('int4')];
const LONGEST = 100_000;
/** What the checks of a domain ask for, where it is an array's element or a composite's field. */
const domainTerms = new WeakMap();
function compare(type, left, right) {
    if (type.family === 'enum')
        return type.labels.indexOf(left) - type.labels.indexOf(right);
    if (type.family === 'boolean')
        return Number(/^[ty1]/i.test(left)) - Number(/^[ty1]/i.test(right));
    const difference = toNumber(type, left) - toNumber(type, right);
    return Number.isNaN(difference) ? Number(left > right) - Number(left < right) : difference;
}
function lengthOf({ family }, value) {
    if (family !== 'array')
        return value.length;
    return value === '{}' ? 0 : value.split(',').length;
}
/** Whether a value may meet a term. What only the server can tell counts as true. */
function holds(type, term, value, n) {
    const { test, not, values, measure, path } = term;
    if (test === 'null' && !path)
        return (value === null) !== not;
    if (value === null)
        return false;
    if (type.family === 'json' && !path && !measure && test === 'in')
        return values.includes(value) !== not;
    if (path || measure === 'json type' || (measure && type.family === 'json'))
        return true;
    if (measure)
        return holds(INTEGER, { __proto__: Object.prototype, ...term, measure: undefined }, String(lengthOf(type, value)), n);
    const [first = ''] = values;
    if (test === 'in')
        return values.some((other) => compare(type, value, other) === 0) !== not;
    if (test === 'matches')
        return matches(first, value, term.ignoreCase ?? false) !== not;
    if (test === 'casts')
        return (value === plainValue(term.type ?? type, n)) !== not;
    if (test === 'contains')
        return type.family !== 'array' || value.includes(first.replace(/^\{"?|["},].*/g, '')) !== not;
    return (test === '<' ? compare(type, value, first) < 0 : compare(type, value, first) > 0) !== not;
}
/** Values within the terms' bounds that differ from row to row, and then the bounds themselves. */
function between(type, terms, n) {
    const bounds = terms.filter(({ test }) => test === '<' || test === '>');
    const written = bounds.flatMap(({ values }) => values);
    const side = (lower) => bounds
        .filter(({ test, not }) => ((test === '>') !== not) === lower)
        .map(({ values }) => toNumber(type, values[0] ?? ''));
    const [low, high] = [Math.max(...side(true)), Math.min(...side(false))];
    if (bounds.length === 0)
        return [];
    if (Number.isNaN(high - low))
        return [...written.map((bound) => `${bound}${n}`), `0${n}`, ...written];
    const steps = stepsOf(type);
    const step = steps.find((size) => (high - low) / size >= 25) ?? steps.at(-1) ?? 1;
    const places = Math.max(Math.floor((high - low) / step) + 1, 1);
    const at = (offset) => fromNumber(type, low > -Infinity ? (Math.ceil(low / step) + (offset % places)) * step : (Math.floor(high / step) - offset) * step);
    return [at(n), at(n + 1), at(n + 2), at(1), ...written];
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return text;
    }
}
/** A JSON value with the keys and the values that the terms ask for. */
function solve_document(terms, n) {
    const here = terms.filter(({ path }) => !path?.length);
    const kind = here.find(({ measure, not }) => measure === 'json type' && !not)?.values[0];
    const contained = here
        .filter(({ test, not }) => test === 'contains' && !not)
        .map(({ values }) => parseJson(values[0] ?? ''));
    const keys = [...new Set(terms.flatMap(({ path }) => path?.slice(0, 1) ?? []))];
    if (kind === 'array' || here.some(({ measure }) => measure === 'length') || contained.some(Array.isArray))
        return contained.length > 0 ? contained.flat() : [n];
    if (kind && kind !== 'object')
        return { string: `v${n}`, number: n, boolean: true }[kind] ?? null;
    const entries = keys.flatMap((key, at) => {
        const inner = terms.filter(({ path }) => path?.[0] === key).map((term) => ({ __proto__: Object.prototype, ...term, path: term.path?.slice(1) }));
        if (inner.some(({ path, test, not }) => path?.length === 0 && test === 'null' && !not))
            return [];
        if (inner.some(({ path, test, measure }) => path?.length || measure === 'json type' || test === 'contains'))
            return [[key, solve_document(inner, n + at)]];
        const own = inner.map((term) => ({ __proto__: Object.prototype, ...term, path: undefined }));
        const isNumber = own.every(({ test, values }) => test !== 'casts' && values.every((value) => /^-?\d+$/.test(value)));
        const value = valuesFor(isNumber ? INTEGER : TEXT, own, n + at)[0] ?? valuesFor(TEXT, own.slice(0, 1), n)[0] ?? '';
        return [[key, /^(-?[1-9]\d{0,14}|0|true|false)$/.test(value) ? parseJson(value) : value]];
    });
    return Object.assign(Object.fromEntries([['v', n], ...entries]), ...contained);
}
function ofLength(type, start, length, n) {
    const size = Math.min(Math.max(length, 0), LONGEST);
    const [element] = type.family === 'array' ? type.parts : [];
    if (element)
        return arrayOf(Array.from({ length: size }, (_, at) => defaultValue(element, n + at)));
    return size < start.length ? start.slice(start.length - size) : start.padEnd(size, 'x');
}
/** The plain value, with the checks of any domains inside it. */
function defaultValue(type, n) {
    const inner = (part, at) => valuesFor(part, domainTerms.get(part) ?? [], n + at)[0] ?? null;
    if (type.family === 'array')
        return arrayOf(type.parts.map(inner));
    return type.family === 'composite' ? compositeOf(type.parts.map(inner)) : plainValue(type, n);
}
function rotated(items, n) {
    return items.map((_, at) => items[(n + at) % items.length]);
}
function candidates(type, terms, n) {
    const wanted = terms.filter(({ not, measure, path }) => !not && !measure && !path);
    const listed = wanted.filter(({ test }) => test === 'in').sort((a, b) => a.values.length - b.values.length)[0];
    if (listed)
        return rotated(listed.values, n);
    if (type.family === 'enum')
        return rotated(type.labels, n);
    if (type.family === 'boolean')
        return rotated(['true', 'false'], n);
    if (terms.length === 0)
        return [defaultValue(type, n)];
    if (type.family === 'json')
        return [JSON.stringify(solve_document(terms, n))];
    if (type.name === 'hstore' && terms.some(({ path }) => path))
        return [
            Object.entries(solve_document(terms, n))
                .map((pair) => pair.map((part) => JSON.stringify(String(part))).join('=>'))
                .join(),
        ];
    const found = wanted.flatMap(({ test, values, type: target }) => {
        const [first = ''] = values;
        if (test === 'casts')
            return [plainValue(target ?? type, n)];
        if (test === 'contains')
            return [type.family === 'array' && !first.startsWith('{') ? arrayOf(values) : first];
        if (test !== 'matches')
            return [];
        const samples = [3, 1, 0, 8, 20].map((repeats) => sampleOf(first, n, repeats));
        // A pattern that is open at one end leaves room for what tells the rows apart.
        const open = !first.includes('$') ? [`${samples[0]}v${n}`] : !first.includes('^') ? [`v${n}${samples[0]}`] : [];
        return [...open, ...samples];
    });
    const plain = defaultValue(type, n);
    const lengths = terms
        .flatMap(({ measure, values }) => (measure === 'length' ? values.map(Number) : []))
        .filter(Number.isInteger);
    const resized = lengths.flatMap((length) => [0, 1, -1].map((more) => ofLength(type, found[0] ?? plain ?? '', length + more, n)));
    const bounded = between(type, terms.filter(({ measure, path }) => !measure && !path), n);
    const unlike = type.family === 'text' && terms.some(({ not, test }) => not && test === 'matches') ? [`!${n}`, ''] : [];
    const next = terms.some(({ not }) => not)
        ? [defaultValue(type, n + 1), ...(type.family === 'array' ? ['{}'] : [])]
        : [];
    return [...found, plain, ...bounded, ...resized, ...unlike, ...next];
}
function accepts(type, terms, value) {
    return terms.every((term) => holds(type, term, value, 1));
}
/** The values that meet all the terms, the best first. `others` are tried after those that the terms suggest. */
function valuesFor(type, terms, n, others = []) {
    const wantsNull = terms.some(({ test, not, path }) => test === 'null' && !not && !path);
    const fits = (value) => value === null ||
        (type.family === 'text' ? value.length <= maxLength(type) : type.family !== 'enum' || type.labels.includes(value));
    // No single value shows that two terms about a JSON value disagree.
    const opposes = (a, b) => a.not !== b.not &&
        a.test === b.test &&
        `${a.path}|${a.measure}|${a.values}` === `${b.path}|${b.measure}|${b.values}`;
    if (terms.some((a) => terms.some((b) => opposes(a, b))))
        return [];
    const all = wantsNull ? [null] : [...new Set([...candidates(type, terms, n), ...others])];
    return all.filter((value) => fits(value) && terms.every((term) => holds(type, term, value, n)));
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/tables.js









const COLUMNS = `SELECT attrelid, attnum, attname, quote_ident(attname), format_type(atttypid, atttypmod), attnotnull, attgenerated <> '',
    (SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE atthasdef AND adrelid = attrelid AND adnum = attnum),
    CASE WHEN attidentity <> '' THEN pg_get_serial_sequence(attrelid::regclass::text, attname) END
  FROM pg_attribute WHERE attrelid = ANY ($1::oid[]) AND attnum > 0 AND NOT attisdropped ORDER BY attrelid, attnum`;
const CHECKS = `SELECT conrelid, conname, pg_get_expr(conbin, conrelid), conislocal FROM pg_constraint
  WHERE conrelid = ANY ($1::oid[]) AND contype = 'c' ORDER BY conname`;
const UNIQUE_KEYS = `SELECT indrelid, (pg_identify_object_as_address('pg_class'::regclass, indexrelid, 0)).object_names[2],
    array_to_string(indkey[0:indnkeyatts - 1], ' '), pg_get_expr(indexprs, indrelid), indisunique AND indpred IS NULL, indisprimary
  FROM pg_index WHERE indrelid = ANY ($1::oid[]) AND (indisunique OR indisexclusion) ORDER BY 2`;
const STORAGE = `SELECT oid, relkind = 'p' OR pg_relation_size(oid) > 0, CASE WHEN relispartition THEN pg_get_partition_constraintdef(oid) END,
    pg_get_expr(relpartbound, oid) = 'DEFAULT', (SELECT partattrs::text FROM pg_partitioned_table WHERE partrelid = c.oid)
  FROM pg_class c WHERE oid = ANY ($1::oid[])`;
// The range of a multirange is in a column that older servers lack.
const USER_TYPES = `SELECT format_type(t.oid, NULL), json_build_object('kind', typtype, 'notNull', typnotnull,
    'parts', CASE typtype WHEN 'd' THEN ARRAY[format_type(typbasetype, typtypmod)]
      WHEN 'c' THEN ARRAY(SELECT format_type(atttypid, atttypmod) FROM pg_attribute WHERE attrelid = typrelid AND attnum > 0 AND NOT attisdropped ORDER BY attnum)
      WHEN 'e' THEN '{}' ELSE ARRAY(SELECT format_type(rngsubtype, NULL) FROM pg_range r WHERE t.oid::text IN (rngtypid::text, to_json(r) ->> 'rngmultitypid')) END,
    'labels', ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder),
    'checks', ARRAY(SELECT json_build_object('name', conname, 'sql', pg_get_expr(conbin, 0)) FROM pg_constraint WHERE contypid = t.oid AND contype = 'c'))
  FROM pg_type t WHERE t.oid >= 16384 AND typtype IN ('d', 'e', 'c', 'r', 'm')
    AND (typtype <> 'c' OR (SELECT relkind = 'c' FROM pg_class WHERE oid = typrelid))`;
const SEQUENCES = 'SELECT seqrelid::regclass, seqstart FROM pg_sequence WHERE seqstart > 1 AND seqstart < 1e15';
const partsOf = (type) => type.parts.flatMap((part) => [part, ...partsOf(part)]);
/** Reads what rows of these tables must be like. */
async function readTables(ask, graph, roots) {
    const values = [
        `{${roots
            .flatMap(withPartitions)
            .map(({ oid }) => oid)
            .join()}}`,
    ];
    const [columns = [], checks = [], uniqueKeys = [], storage = [], types = [], starts = []] = (await ask([
        ...[COLUMNS, CHECKS, UNIQUE_KEYS, STORAGE].map((text) => ({ text, values })),
        { text: USER_TYPES },
        { text: SEQUENCES },
    ]));
    const userTypes = new Map(types.map(([name = '', json = '']) => [name, JSON.parse(json)]));
    const of = (rows, { oid }) => rows.filter(([owner]) => owner === oid);
    const names = new Map(columns.map(([oid, number, name = '']) => [`${oid}/${number}`, name]));
    const namesAt = ({ oid }, numbers) => numbers.flatMap((number) => names.get(`${oid}/${number}`) ?? []);
    const readTable = async (relation) => {
        const { name } = relation;
        const own = new Map();
        const checksOf = (owner) => of(checks, owner)
            .filter(([, , , isLocal]) => owner === relation || isLocal === 't')
            .map(([, constraint = '', sql = '']) => parseCheck(constraint, sql, name));
        const ownChecks = checksOf(relation);
        for (const [, , column = '', shown = '', sql = '', notNull, generated, expression = null, identity] of of(columns, relation)) {
            if (generated === 't')
                continue;
            const type = parseType(sql, userTypes);
            const serial = identity ?? /^nextval\('(.*)'::regclass\)$/.exec(expression ?? '')?.[1]?.replaceAll("''", "'");
            const first = Number(starts.find(([sequence]) => serial === sequence || serial?.endsWith(`.${sequence}`))?.[1] ?? 1);
            const sequence = serial && /integer|numeric/.test(type.family) ? { sql: serial, first } : undefined;
            own.set(column, {
                table: name,
                column,
                shown,
                type,
                notNull: notNull === 't' || type.notNull,
                default: expression,
                sequence,
            });
            ownChecks.push(...type.checks.map((check) => parseCheck(check.name, check.sql, name, column)));
            for (const part of partsOf(type)) {
                const inner = await Promise.all(part.checks.map((check) => parseCheck(check.name, check.sql, name, column)));
                domainTerms.set(part, inner.flatMap(({ alternatives }) => alternatives[0] ?? []));
            }
        }
        const family = withPartitions(relation);
        const partitions = [];
        for (const leaf of family.slice(1).filter(({ kind }) => kind === 'r')) {
            const [[, , bounds, isDefault] = []] = of(storage, leaf);
            const all = await Promise.all([parseCheck('', bounds ?? 'true', name), ...checksOf(leaf)]);
            partitions.push({ relation: leaf, isDefault: isDefault === 't', checks: all });
        }
        const columnNames = of(columns, relation).map(([, , column = '']) => column);
        const keys = family.flatMap((member) => of(uniqueKeys, member).map(([, index = '', numbers = '', expressions, isTotal, primary]) => {
            const words = (0,access/* wordsOf */.Z9)(expressions?.toLowerCase() ?? '');
            const used = columnNames.filter((column) => words.includes(column.toLowerCase()));
            return {
                name: index,
                columns: [...namesAt(member, numbers.split(' ')), ...used],
                isPlain: isTotal === 't' && !expressions,
                isPrimary: primary === 't',
            };
        }));
        const allChecks = await Promise.all(ownChecks);
        const code = [...of(columns, relation).map((row) => row[7]), ...allChecks.map(({ sql }) => sql)];
        return {
            name,
            relation,
            columns: own,
            columnNames,
            checks: allChecks,
            uniqueKeys: keys,
            foreignKeys: [],
            unfilled: new Set(),
            partitions,
            partitionKey: namesAt(relation, of(storage, relation)[0]?.[4]?.split(' ') ?? []),
            rowCount: 0,
            existing: [],
            reachesOutside: graph.reachesOutside(relation, code.flatMap((sql) => sql?.match(/[\w$]+"?\(/g) ?? []).join(' ')),
        };
    };
    const tables = new Map();
    for (const root of roots)
        tables.set(root, await readTable(root));
    for (const { from, to, cascades, ...key } of graph.references) {
        const [table, parent] = [tables.get(rootOf(from)), tables.get(rootOf(to))];
        const own = namesAt(from, key.columns);
        if (table && parent)
            table.foreignKeys.push({
                name: key.name,
                table,
                parent,
                cascades,
                columns: own,
                parentColumns: namesAt(to, key.parentColumns),
            });
        else
            for (const column of own)
                table?.unfilled.add(column);
    }
    const all = [...tables.values()];
    await readExisting(ask, all.filter((table) => !table.reachesOutside && of(storage, table.relation)[0]?.[1] === 't'));
    await guessForms(ask, all);
    return { tables: all, userTypes };
}
/** The columns that a foreign key can refer to. */
function keyColumns({ uniqueKeys }) {
    return [...new Set(uniqueKeys.flatMap(({ columns, isPlain }) => (isPlain ? columns : [])))];
}
function textArray(columns) {
    return `ARRAY[${columns.map((column) => `${(0,identifier/* quoteIdentifier */.Cm)(column)}::text`).join()}]::text[]`;
}
/** Migrations and earlier fills leave rows in the scratch. New rows must differ from them, and may refer to them. */
async function readExisting(ask, tables) {
    const serials = (table) => [...table.columns.values()].filter(({ sequence }) => sequence);
    const attempts = tables.map((table) => {
        // The filter leaves out the extreme values.
        const highest = serials(table).map(({ column, sequence, type }) => {
            const [name, limit] = [(0,identifier/* quoteIdentifier */.Cm)(column), (sequence?.first ?? 0) + (type.name === 'int2' ? 30_000 : 1e9)];
            return `max(${name}) FILTER (WHERE ${name} < ${limit})`;
        });
        const keys = `array_to_json((array_agg(to_json(${textArray(keyColumns(table))})))[1:3])`;
        return {
            steps: [
                {
                    mode: 'read',
                    sql: `SELECT json_build_array(${['count(*)', keys, ...highest].join()}) FROM ${table.relation.sql}`,
                },
            ],
        };
    });
    for (const [at, outcome] of (await runAttempts(ask, attempts)).entries()) {
        const table = tables[at];
        if (!outcome || outcome.refusal)
            continue;
        const [count, rows, ...highest] = JSON.parse(outcome.value ?? '');
        table.rowCount = count;
        table.existing = (rows ?? []).map((row) => new Map(keyColumns(table).map((column, index) => [column, row[index] ?? null])));
        for (const [index, { sequence }] of serials(table).entries())
            if (sequence)
                sequence.first = Math.max(sequence.first, Math.floor(highest[index] ?? 0) + 1);
    }
}
/** Lets the server tell which form it reads, for each type that is not known here. */
async function guessForms(ask, tables) {
    const types = tables.flatMap(({ columns }) => [...columns.values()].flatMap(({ type }) => [type, ...partsOf(type)]));
    const unknown = types.filter((type) => !hasGenerator(type));
    const attempts = unknown.flatMap(({ sql }) => GUESSES.map((guess, at) => ({
        steps: [{ mode: 'run', sql: `SELECT ${esm/* default.escapeLiteral */.Ay.escapeLiteral(guess(11))}::${sql}` }],
        isFallback: at > 0,
    })));
    for (const [at, outcome] of (await runAttempts(ask, attempts)).entries())
        if (outcome && !outcome.refusal)
            unknown[Math.floor(at / GUESSES.length)].guess = at % GUESSES.length;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/insert.js




function insertSql({ table, values, partition }) {
    const into = `INSERT INTO ${(partition ?? table).relation.sql}`;
    if (values.size === 0)
        return `${into} DEFAULT VALUES`;
    const literals = [...values.values()].map((value) => (value === null ? 'NULL' : esm/* default.escapeLiteral */.Ay.escapeLiteral(value)));
    return `${into} (${[...values.keys()].map(identifier/* quoteIdentifier */.Cm).join()}) OVERRIDING SYSTEM VALUE VALUES (${literals.join()})`;
}
/** Unlike `session_replication_role`, this leaves foreign keys in force, and needs no superuser. */
function switchTriggers(tables, on) {
    return [...tables]
        .flatMap(({ relation }) => withPartitions(relation))
        .flatMap(({ sql, triggers }) => triggers.map(({ name, always }) => {
        const state = on ? `ENABLE${always ? ' ALWAYS' : ''}` : 'DISABLE';
        return { mode: 'run', sql: `ALTER TABLE ONLY ${sql} ${state} TRIGGER ${(0,identifier/* quoteIdentifier */.Cm)(name)}` };
    }));
}
/** With `readKeys`, the main row's keys come back where a trigger or an expression may have set them. */
function insertSteps({ rows, main, cyclic }, readKeys, mustWrite) {
    const { relation, columns } = main.table;
    const keys = keyColumns(main.table);
    const returns = readKeys && keys.length > 0 && (relation.triggers.length > 0 || keys.some((key) => !columns.has(key)));
    const one = (row) => {
        if (row.optional)
            return { mode: 'optional', sql: insertSql(row) };
        if (row === main && returns)
            return { mode: 'read', sql: `${insertSql(row)} RETURNING to_json(${textArray(keys)})` };
        return { mode: mustWrite ? 'write' : 'run', sql: insertSql(row) };
    };
    // Foreign keys are checked at the end of a statement, even those that cannot be deferred.
    const steps = cyclic
        ? [{ mode: 'run', sql: `WITH ${rows.map((row, at) => `row${at} AS (${insertSql(row)})`).join()} SELECT` }]
        : rows.map(one);
    const silenced = new Set(rows.filter(({ triggersOff }) => triggersOff).map(({ table }) => table));
    const inserts = [...switchTriggers(silenced, false), ...steps, ...switchTriggers(silenced, true)];
    if (!main.breaks)
        return inserts;
    const [alter, name] = [`ALTER TABLE ${relation.sql}`, (0,identifier/* quoteIdentifier */.Cm)(main.breaks.name)];
    return [
        { mode: 'run', sql: `${alter} DROP CONSTRAINT ${name}` },
        ...inserts,
        { mode: 'run', sql: `${alter} ADD CONSTRAINT ${name} ${main.breaks.definition}` },
    ];
}
/** Leaves room for the ids of generated rows. */
const RESERVED_IDS = 5000;
/** Moves the sequences beyond the generated ids. Unlike `setval`, a restart is undone with the transaction. */
function sequenceSteps(tables) {
    const sequences = tables.flatMap(({ columns }) => [...columns.values()].flatMap(({ sequence }) => sequence ?? []));
    const next = new Map(sequences.toSorted((a, b) => a.first - b.first).map(({ sql, first }) => [sql, first + RESERVED_IDS]));
    return [...next].map(([sql, value]) => ({ mode: 'run', sql: `ALTER SEQUENCE ${sql} RESTART WITH ${value}` }));
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/constraint-facts.js





function readCheck(facts, node, scope) {
    facts.expectations.push({
        kind: 'check',
        met: alternativesOf(node, scope),
        broken: alternativesOf(node, scope, true),
    });
}
function readIndex(facts, { unique, relation, accessMethod, indexParams, whereClause, nulls_not_distinct: nulls }, scope) {
    const [terms = []] = alternativesOf(whereClause, scope);
    for (const { name, expr } of accessMethod === 'btree' ? (0,parser/* nodesIn */.vx)(indexParams, 'IndexElem') : []) {
        const operand = name ? scope.column([name]) : operandOf(expr, scope);
        if (operand && !('path' in operand) && !('measure' in operand))
            facts.indexed.push({ column: operand, terms });
    }
    if (!unique)
        return;
    const columns = (0,parser/* nodesIn */.vx)(indexParams, 'IndexElem').flatMap(({ name, expr }) => name ? [scope.column([name])] : resolvedColumnsIn(expr, scope));
    const names = (0,parser/* nodesIn */.vx)(indexParams, 'IndexElem').map(({ name, expr }) => {
        const key = name ?? `expression ${facts.derivations.length}`;
        derive(facts, relation, key, expr, scope);
        return key;
    });
    facts.newUniqueKeys.push({ relation: relation?.relname ?? '', columns: names, terms });
    const coalesces = (0,parser/* nodesIn */.vx)(indexParams, 'CoalesceExpr').length > 0;
    facts.group(columns.filter((column) => column !== undefined), terms, nulls || coalesces);
}
function readConstraint(facts, constraint, relation, scope, column) {
    const { contype, raw_expr: check, keys, fk_attrs: from, pk_attrs: to, pktable, exclusions } = constraint;
    const excluded = (0,parser/* nodesIn */.vx)(exclusions, 'IndexElem').flatMap(({ name, expr }) => name ?? resolvedColumnsIn(expr, scope).map((one) => one.column));
    const names = column === undefined ? [...(0,parser/* nameParts */.IN)(keys ?? from), ...excluded] : [column];
    const own = names.flatMap((name) => scope.column([name]) ?? []);
    if (contype === 'CONSTR_CHECK')
        readCheck(facts, check, scope);
    if (/UNIQUE|PRIMARY|EXCLUSION/.test(contype ?? ''))
        facts.group(own, alternativesOf(constraint.where_clause, scope)[0], constraint.nulls_not_distinct);
    if (/UNIQUE|PRIMARY/.test(contype ?? '')) {
        facts.newUniqueKeys.push({ relation: relation.relname ?? '', columns: names, terms: [] });
        facts.indexed.push(...own.map((one) => ({ column: one, terms: [] })));
    }
    if (/NOTNULL|PRIMARY/.test(contype ?? ''))
        for (const one of own)
            facts.expect('null', term(one, 'null', [], true));
    const parent = contype === 'CONSTR_FOREIGN' ? scope.table(pktable) : undefined;
    if (!parent)
        return;
    const keysOfParent = parent.uniqueKeys.filter(({ columns, isPlain }) => isPlain && columns.length === names.length);
    const parentColumns = to
        ? (0,parser/* nameParts */.IN)(to)
        : ((keysOfParent.find(({ isPrimary }) => isPrimary) ?? keysOfParent[0])?.columns ?? []);
    facts.newKeys.push({ relation, columns: names, parent, parentColumns });
    if (own.length === names.length)
        facts.assume(scope.table(relation), own.map((one) => one.column), parent, parentColumns);
}
function readElement(facts, node, relation, scope, name) {
    if (node && 'Constraint' in node)
        readConstraint(facts, node.Constraint, relation, scope);
    if (!node || !('ColumnDef' in node))
        return;
    const { colname = name ?? '', typeName, constraints } = node.ColumnDef;
    if (typeName)
        expectType(facts, colname, resolveType(facts, typeName), scope.column([colname]));
    for (const constraint of (0,parser/* nodesIn */.vx)(constraints, 'Constraint'))
        readConstraint(facts, constraint, relation, scope, colname);
}
function readCreateTable(facts, { relation = {}, tableElts = [], partbound, inhRelations }, scope) {
    for (const element of tableElts)
        readElement(facts, element, relation, scope);
    const parent = partbound && scope.table((0,parser/* nodesIn */.vx)(inhRelations, 'RangeVar')[0]);
    if (parent)
        expectPartition(facts, parent, partbound);
}
function readAlterTable(facts, { relation = {}, cmds }, scope) {
    const table = scope.table(relation);
    for (const { subtype, name = '', def } of (0,parser/* nodesIn */.vx)(cmds, 'AlterTableCmd')) {
        readElement(facts, def, relation, scope, name);
        const column = scope.column([name]);
        if (subtype === 'AT_SetNotNull' && column)
            facts.expect('null', term(column, 'null', [], true));
        const { bound, name: attached } = def && 'PartitionCmd' in def ? def.PartitionCmd : {};
        if (!table || !bound)
            continue;
        expectPartition(facts, table, bound);
        const partition = scope.table(attached);
        const terms = boundsOf(table, bound).map((one) => ({ __proto__: Object.prototype, ...one, table: partition?.name ?? '' }));
        if (partition && partition !== table && terms.length > 0)
            facts.expect('check', ...terms);
    }
}
function boundsOf({ name, partitionKey: [first] }, { listdatums, lowerdatums, upperdatums }) {
    const bound = (test, not, nodes = []) => {
        const values = nodes.flatMap((node) => constantOf(node) ?? []);
        return first !== undefined && values.length > 0 ? [term({ table: name, column: first }, test, values, not)] : [];
    };
    return [
        ...bound('in', false, listdatums),
        ...bound('<', true, lowerdatums?.slice(0, 1)),
        ...bound('<', false, upperdatums?.slice(0, 1)),
    ];
}
/** Rows within the bounds of a new partition are in the default one until then. */
function expectPartition(facts, table, bound) {
    const terms = boundsOf(table, bound);
    if (terms.length > 0)
        facts.expectations.push({
            kind: 'value',
            met: terms.map((one) => [{ __proto__: Object.prototype, ...one, not: !one.not }]),
            broken: [terms],
            inDefault: true,
        });
}
function readDomain(facts, { typeName, def, subtype }) {
    for (const column of facts.columns().filter(({ type }) => type.domains.includes((0,parser/* nameParts */.IN)(typeName).at(-1) ?? ''))) {
        const name = { table: column.table, column: column.column };
        const scope = { column: () => name, enter: () => scope };
        if (def && 'Constraint' in def)
            readCheck(facts, def.Constraint.raw_expr, scope);
        if (subtype === 'O')
            facts.expect('null', term(name, 'null', [], true));
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/query-facts.js





const SEARCHES_TEXT = /^(replace|split_part|strpos|position|string_to_array|starts_with)$/;
function readQuery(facts, key, node, scope) {
    const { groupClause, distinctClause, targetList = [] } = node;
    const filters = [...filtersOf(node), node.joinCondition];
    const deletes = key === 'DeleteStmt' ? scope.table(node.relation) : undefined;
    facts.match(allOf(filters.map((filter) => alternativesOf(filter, scope))), deletes);
    if (key !== 'SelectStmt')
        return;
    for (const clause of [groupClause, distinctClause])
        facts.group(resolvedColumnsIn(clause, scope));
    // In PL/pgSQL, the condition of an IF is a SELECT of its own.
    for (const target of targetList)
        if ('ResTarget' in target && !operandOf(target.ResTarget.val, scope))
            facts.match(alternativesOf(target.ResTarget.val, scope));
}
function readUsing(facts, { larg, rarg, usingClause }, scope) {
    for (const name of (0,parser/* nameParts */.IN)(usingClause)) {
        const [left, right] = [larg, rarg].map((side) => side && scope.enter({ fromClause: [side] }).column([name]));
        if (left && right)
            facts.join(left, right);
    }
}
/** A query of its own is mostly a guard, which stops the migration if it finds a row. */
function readGuard(facts, tree) {
    for (const select of (0,parser/* nodesIn */.vx)(tree, 'SelectStmt')) {
        const [terms = []] = alternativesOf(select.fromClause && select.whereClause, facts.root.enter(select));
        const isOpen = ({ test, not, other, values }) => !other && test !== 'null' && (test === 'in' ? not && values.length > 1 : not || test !== 'matches');
        if (terms.length > 0 && terms.every(isOpen))
            facts.expectations.push({ kind: 'value', met: terms.map((one) => [{ __proto__: Object.prototype, ...one, not: !one.not }]), broken: [] });
    }
}
function readJsonKey(facts, operand) {
    if (operand?.path)
        facts.expect('value', { __proto__: Object.prototype, ...operand, test: 'null', values: [], not: true });
}
function readCall(facts, call, scope) {
    const [name, [first, ...rest] = []] = [functionName(call), call.args];
    facts.group(resolvedColumnsIn(call.over?.partitionClause, scope));
    facts.match(alternativesOf(call.agg_filter, scope));
    const operand = operandOf(first, scope);
    if (!operand)
        return;
    if (/^jsonb?_array_(elements|length)/.test(name))
        facts.expect('value', { __proto__: Object.prototype, ...operand, measure: 'json type', test: 'in', values: ['array'], not: false });
    if (/^to_(date|timestamp|number)$/.test(name) && /^(YYYY-MM-DD|9)/i.test(constantOf(rest[0]) ?? ''))
        expectCast(facts, operand, { names: [{ String: { sval: name === 'to_number' ? 'numeric' : 'date' } }] });
    if (!SEARCHES_TEXT.test(name))
        return;
    for (const argument of rest) {
        const part = 'A_Const' in argument && argument.A_Const.sval?.sval;
        if (!part)
            continue;
        const values = [likeToRegex(`${name === 'starts_with' ? '' : '%'}${part.replace(/[%_\\]/g, '\\$&')}%`)];
        facts.match([[{ __proto__: Object.prototype, ...operand, test: 'matches', values, not: false, shown: `like '%${part}%'` }]]);
    }
}
function readCase(facts, { arg, args = [], defresult }, scope) {
    const branches = args.flatMap((branch) => {
        const expr = 'CaseWhen' in branch ? branch.CaseWhen.expr : undefined;
        return alternativesOf(arg ? { A_Expr: { kind: 'AEXPR_OP', name: [{ String: { sval: '=' } }], lexpr: arg, rexpr: expr } } : expr, scope);
    });
    facts.match(branches);
    const terms = branches.flat();
    const [first] = terms;
    // Without an ELSE any other value becomes NULL, which real rows seldom do.
    if (first &&
        !defresult &&
        terms.every(({ test, not, column, other }) => test === 'in' && !not && !other && column === first.column))
        facts.expect('value', { __proto__: Object.prototype, ...first, values: terms.flatMap(({ values }) => values) });
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/script-facts.js


/** What the scripts tell about the rows that matter to them. */
class ScriptFacts {
    tables;
    userTypes;
    /** The rows that a statement picks out, and the table from which it deletes them. */
    matches = [];
    /** The tables from which a statement deletes. */
    deletedFrom = new Set();
    updated = new Set();
    /** The rows that would be in the way of an INSERT which has no ON CONFLICT. */
    taken = [];
    derivations = [];
    /** The columns in which a statement leaves no NULL. */
    backfilled = [];
    /** The columns that the scripts put into a B-tree as they are, with the index's condition. */
    indexed = [];
    /** The columns of each table that the scripts create. */
    newTables = new Map();
    /** The unique keys that the scripts add, by the scripts' names. */
    newUniqueKeys = [];
    /** Rows that an INSERT refers to. */
    needed = [];
    /** The keys of the rows that the scripts insert themselves. */
    inserted = [];
    expectations = [];
    groups = [];
    /** The keys along which a statement joins two tables. */
    joins = new Set();
    /** The types that the scripts give to columns of each name. */
    types = new Map();
    /** The labels of each enum that the scripts create. */
    labels = new Map();
    /** The foreign keys that the scripts add. */
    newKeys = [];
    root;
    constructor(tables, userTypes, renames) {
        this.tables = tables;
        this.userTypes = userTypes;
        this.root = new ScriptScope(tables, renames);
    }
    table(name) {
        return this.tables.find((table) => table.name === name);
    }
    column({ table, column }) {
        return this.table(table)?.columns.get(column);
    }
    columns() {
        return this.tables.flatMap(({ columns }) => [...columns.values()]);
    }
    /** The foreign keys of the schema that refer to a table. */
    keysTo(table) {
        return this.tables.flatMap(({ foreignKeys }) => foreignKeys).filter((key) => key.parent === table && !key.assumed);
    }
    /** The keys along which deleting a table's rows reaches other rows, at any depth. */
    cascadesFrom(table) {
        const reached = new Set([table]);
        const keys = [];
        for (const parent of reached) {
            const own = this.keysTo(parent).filter(({ cascades }) => cascades);
            keys.push(...own);
            for (const key of own)
                reached.add(key.table);
        }
        return keys;
    }
    /** Whether a script computes values from those of rows, other than by a change of type, or deletes rows. */
    get movesValues() {
        return (this.deletedFrom.size > 0 ||
            this.derivations.some(({ expression }) => !('TypeCast' in expression) && (0,parser/* nodesIn */.vx)(expression, 'ColumnRef').length > 0));
    }
    /** Whether a script gives the column new values. */
    isWritten(column) {
        return this.derivations.some(({ target }) => target === column);
    }
    /** Whether a script computes the column's new values from its old ones. */
    isRewritten(column) {
        return this.derivations.some(({ target, sources }) => target === column && sources.includes(column));
    }
    match(alternatives, deletes) {
        if (deletes)
            this.deletedFrom.add(deletes);
        for (const terms of alternatives) {
            const isJoin = ({ test, not, other, table, column }) => other !== undefined &&
                (other.table !== table || other.column === column || (test === 'in' && !not && this.#isKey(other)));
            const equal = terms.filter((one) => isJoin(one) && one.test === 'in' && !one.not);
            const toItself = equal.filter(({ table, column, other }) => other?.table === table && other.column === column);
            this.group(toItself);
            for (const one of equal)
                if (one.other && !toItself.includes(one))
                    this.join(one, one.other);
            const rest = terms.filter((one) => !isJoin(one));
            if (rest.length > 0)
                this.matches.push({ terms: rest, deletes });
        }
    }
    #isKey({ table, column }) {
        return this.table(table)?.uniqueKeys.some(({ columns }) => columns.join() === column) ?? false;
    }
    join(left, right) {
        const [from, to] = this.#isKey(left) && !this.#isKey(right) ? [right, left] : [left, right];
        const links = (key, child, parent) => key.table.name === child.table &&
            key.parent.name === parent.table &&
            key.parentColumns[key.columns.indexOf(child.column)] === parent.column;
        const known = this.tables
            .flatMap(({ foreignKeys }) => foreignKeys)
            .find((key) => links(key, from, to) || links(key, to, from));
        const key = known ??
            (from.table === to.table
                ? undefined
                : this.assume(this.table(from.table), [from.column], this.table(to.table), [to.column]));
        if (key)
            this.joins.add(key);
    }
    /** Makes rows follow a key that the schema does not have. */
    assume(table, columns, parent, parentColumns) {
        if (!table || !parent || table.foreignKeys.some((key) => key.columns.some((column) => columns.includes(column))))
            return undefined;
        const fits = columns.every((column, at) => {
            const [own, theirs] = [table.columns.get(column)?.type, parent.columns.get(parentColumns[at] ?? '')?.type];
            return own && theirs && (own.family === theirs.family || own.family === 'text' || theirs.family === 'integer');
        });
        if (!fits)
            return undefined;
        const key = { name: '', table, columns, parent, parentColumns, cascades: false, assumed: true };
        table.foreignKeys.push(key);
        for (const column of columns)
            table.unfilled.delete(column);
        return key;
    }
    group(names, terms = [], nulls = false) {
        const table = this.table(names[0]?.table);
        if (table && names.every((name) => name.table === table.name))
            this.groups.push({ table, columns: [...new Set(names.map(({ column }) => column))], terms, nulls });
    }
    expect(kind, ...terms) {
        this.expectations.push({ kind, met: [terms], broken: terms.map((one) => [{ __proto__: Object.prototype, ...one, not: !one.not }]) });
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/write-facts.js


const MOST_INSERTED = 3;
function readUpdate(facts, { relation, targetList = [] }, scope) {
    facts.updated.add(scope.table(relation));
    for (const target of targetList) {
        const { name = '', val } = 'ResTarget' in target ? target.ResTarget : {};
        const [column, value] = [scope.columnOf(scope.table(relation), name), constantOf(val)];
        if (!column || value === undefined)
            continue;
        facts.match([[hasValue(column, value)]]);
        needParents(facts, relation, new Map([[column.column, value]]));
    }
}
function readInsert(facts, { relation, cols, selectStmt, onConflictClause }, scope) {
    const table = scope.table(relation);
    const names = cols ? (0,parser/* nodesIn */.vx)(cols, 'ResTarget').map(({ name }) => name) : (table?.columnNames ?? []);
    const select = selectStmt && 'SelectStmt' in selectStmt ? selectStmt.SelectStmt : {};
    const targets = (select.targetList ?? []).map((target) => ('ResTarget' in target ? target.ResTarget.val : undefined));
    const rows = select.valuesLists?.map((list) => ('List' in list ? (list.List.items ?? []) : [])) ?? [targets];
    const inserted = rows.map((row) => new Map(row.map((item, at) => [names[at] ?? '', constantOf(item)])));
    for (const values of inserted.slice(0, 200))
        needParents(facts, relation, values);
    for (const link of (0,parser/* nodesIn */.vx)(rows, 'SubLink'))
        if (link.subLinkType === 'EXPR_SUBLINK')
            facts.needed.push(...alternativesOf({ SubLink: link }, scope).slice(0, 1));
    if (table && select.fromClause && !onConflictClause)
        readInsertPerRow(facts, table, new Map(names.map((name = '', at) => [name, targets[at]])), scope.enter(select));
    for (const { columns } of table?.uniqueKeys ?? []) {
        const keys = inserted.filter((values) => columns.every((column) => values.get(column) !== undefined));
        const termsOf = (column, chosen) => term({ table: table?.name ?? '', column }, 'in', chosen.map((values) => values.get(column) ?? ''));
        if (keys.length === 0 || columns.length === 0)
            continue;
        const same = keys.slice(0, MOST_INSERTED).map((values) => columns.map((column) => termsOf(column, [values])));
        if (onConflictClause || !select.valuesLists)
            facts.match(same);
        else
            facts.taken.push(...same);
        facts.expectations.push({
            kind: 'value',
            met: columns.map((column) => [{ __proto__: Object.prototype, ...termsOf(column, keys), not: true }]),
            broken: [],
        });
        for (const column of columns)
            facts.inserted.push(termsOf(column, keys));
    }
}
/** In `INSERT INTO tags SELECT id, 'new' FROM users`, a user may have that tag already. */
function readInsertPerRow(facts, table, values, scope) {
    for (const { columns } of table.uniqueKeys) {
        const terms = columns.flatMap((column) => {
            const value = constantOf(values.get(column));
            return value === undefined ? [] : hasValue({ table: table.name, column }, value);
        });
        if (terms.length === 0 || terms.length === columns.length)
            continue;
        facts.taken.push(terms);
        for (const column of columns) {
            const source = operandOf(values.get(column), scope);
            if (source && source.table !== table.name)
                facts.assume(table, [column], facts.table(source.table), [source.column]);
        }
    }
}
function needParents(facts, relation, values) {
    const added = facts.newKeys.filter((key) => key.relation.relname === relation?.relname);
    for (const { columns, parent, parentColumns } of [...(facts.root.table(relation)?.foreignKeys ?? []), ...added]) {
        const given = columns.flatMap((column) => values.get(column) ?? []);
        const terms = given.map((value, at) => hasValue({ table: parent.name, column: parentColumns[at] ?? '' }, value));
        const isInserted = ({ table, column, values: [value = ''] }) => facts.inserted.some((key) => key.table === table && key.column === column && key.values.includes(value));
        if (given.length === columns.length && !terms.every(isInserted))
            facts.needed.push(terms);
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/read-scripts.js








const QUERY = /^((Select|Update|Delete|Insert|Merge|Index|AlterTable|Create)Stmt|larg|rarg)$/;
function visit(facts, tree, outer) {
    if (typeof tree !== 'object' || tree === null)
        return;
    for (const [key, node] of Object.entries(tree)) {
        if (key === 'A_Const' || typeof node !== 'object')
            continue;
        const scope = QUERY.test(key) ? outer.enter(node) : outer;
        if (QUERY.test(key))
            readQuery(facts, key, node, scope);
        readNode(facts, { [key]: node }, scope);
        visit(facts, node, scope);
    }
}
function readNode(facts, node, scope) {
    readDerivations(facts, node, scope);
    if ('InsertStmt' in node)
        readInsert(facts, node.InsertStmt, scope);
    else if ('UpdateStmt' in node)
        readUpdate(facts, node.UpdateStmt, scope);
    else if ('IndexStmt' in node)
        readIndex(facts, node.IndexStmt, scope);
    else if ('CreateStmt' in node)
        readCreateTable(facts, node.CreateStmt, scope);
    else if ('AlterTableStmt' in node)
        readAlterTable(facts, node.AlterTableStmt, scope);
    else if ('AlterDomainStmt' in node)
        readDomain(facts, node.AlterDomainStmt);
    else if ('AlterEnumStmt' in node)
        readNewLabel(facts, node.AlterEnumStmt);
    else if ('CaseExpr' in node)
        readCase(facts, node.CaseExpr, scope);
    else if ('FuncCall' in node)
        readCall(facts, node.FuncCall, scope);
    else if ('TypeCast' in node)
        readTypeCast(facts, node.TypeCast, scope);
    else if ('JoinExpr' in node)
        readUsing(facts, node.JoinExpr, scope);
    else if ('SubLink' in node)
        facts.match(joinOf(node.SubLink, scope));
    else if ('MergeWhenClause' in node)
        facts.match(alternativesOf(node.MergeWhenClause.condition, scope));
    else if ('A_Expr' in node)
        readJsonKey(facts, operandOf(node, scope));
}
function readScripts(tables, userTypes, trees) {
    const facts = new ScriptFacts(tables, userTypes, trees.flatMap((tree) => ('RenameStmt' in tree ? tree.RenameStmt : [])));
    for (const tree of trees) {
        if (!('CreateEnumStmt' in tree))
            continue;
        const name = (0,parser/* nameParts */.IN)(tree.CreateEnumStmt.typeName).at(-1) ?? '';
        facts.labels.set(name, [...(facts.labels.get(name) ?? []), (0,parser/* nameParts */.IN)(tree.CreateEnumStmt.vals)]);
    }
    visit(facts, trees, facts.root);
    for (const tree of trees)
        if ('SelectStmt' in tree)
            readGuard(facts, tree);
    return facts;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/row-values.js




/** The terms about one column, with the values that are known in place of other columns. */
function termsFor({ column }, terms, known) {
    return terms.flatMap((given) => {
        if (!given.other)
            return given.column === column ? [given] : [];
        const own = given.column === column ? given : reversed(given);
        const value = known.get(own.other?.column ?? '');
        return own.column === column && typeof value === 'string' ? [{ __proto__: Object.prototype, ...own, other: undefined, values: [value] }] : [];
    });
}
function hash(text) {
    return text.split('').reduce((sum, character) => (Math.imul(sum, 31) + character.charCodeAt(0)) >>> 0, 7) % 9973;
}
function nextPrime(from) {
    for (let divisor = 2; divisor * divisor <= from; divisor++)
        if (from % divisor === 0)
            return nextPrime(from + 1);
    return from;
}
/**
 * Numbers the cells of a table, so that no two have the same value and later columns have larger ones. A prime step
 * makes the rows go through every value of a short list.
 */
function cellNumber(table, { column, sequence }, row) {
    if (sequence)
        return sequence.first + row;
    const taken = table.rowCount > 0 ? 150 + 37 * Math.min(table.rowCount, 5000) : 0;
    return (11 +
        (hash(table.name) % 30) +
        (taken + row) * nextPrime(Math.max(table.columnNames.length, 11)) +
        table.columnNames.indexOf(column));
}
const nullsIn = (terms) => terms.filter(({ test, not }) => test === 'null' && !not).length;
/** Chooses the values of one row. */
class RowValues {
    table;
    row;
    terms;
    /** For each column in a check that has refused rows: which other value to take, and from which constants. */
    #variants = new Map();
    constructor(table, row, wanted) {
        this.table = table;
        this.row = row;
        this.terms = [...wanted];
    }
    #isPossible(more) {
        const terms = [...this.terms, ...more];
        const known = new Map();
        for (const column of this.table.columns.values()) {
            if (!more.some((one) => one.column === column.column || one.other?.column === column.column))
                continue;
            const [value] = valuesFor(column.type, termsFor(column, terms, known), cellNumber(this.table, column, this.row));
            if (value === undefined || (value === null && column.notNull))
                return false;
            known.set(column.column, value);
        }
        return true;
    }
    /** Takes the first alternative that agrees with all that was taken before, or a later one after `skip` refusals. */
    prefer(alternatives, skip = 0) {
        const sorted = alternatives.toSorted((a, b) => nullsIn(a) - nullsIn(b));
        const start = skip % sorted.length;
        const found = [...sorted.slice(start), ...sorted.slice(0, start)].find((terms) => this.#isPossible(terms));
        this.terms.push(...(found ?? []));
        return found !== undefined;
    }
    /** Once the server has refused every alternative of a check, each further refusal leads to other values. */
    follow({ alternatives, columns: names, constants }, refusals) {
        this.prefer(alternatives, refusals);
        const round = refusals - alternatives.length;
        if (round < 0)
            return;
        const columns = names.flatMap((name) => this.table.columns.get(name) ?? []);
        const optional = columns.length > 1 ? columns.filter(({ notNull }) => !notNull) : [];
        const numbers = columns.length > 1 ? columns.filter(({ type }) => /integer|numeric|float/.test(type.family)) : [];
        // These meet the usual forms: "exactly one of these is set", "all or none", and sums.
        const patterns = [
            ...(optional.length > 1 ? [optional.slice(1).map((column) => hasValue(column, null))] : []),
            ...(numbers.length > 1 ? [numbers.map((column) => hasValue(column, '0'))] : []),
            ...optional.slice(0, 4).map((column) => [hasValue(column, null)]),
            ...(optional.length > 1 ? [optional.map((column) => hasValue(column, null))] : []),
        ];
        const pattern = patterns[round];
        for (const one of pattern ?? [])
            this.prefer([[one]]);
        if (pattern)
            return;
        for (const name of names)
            this.vary(name, names.length === 1 ? round + 1 : hash(`${round}${name}${round}`), constants);
    }
    vary(column, variant, constants = []) {
        this.#variants.set(column, { variant, constants });
    }
    /** Undefined if no value meets the terms. */
    value(column, known) {
        const { type, notNull } = column;
        const n = cellNumber(this.table, column, this.row);
        const { variant = 0, constants = [] } = this.#variants.get(column.column) ?? {};
        const usable = constants.filter((constant) => type.family === 'text' || !Number.isNaN(toNumber(type, constant)));
        const forms = variant > 0 ? otherValues(type, n) : [];
        const prefixed = type.family === 'text' ? usable.map((constant) => `${constant}${n}`) : [];
        const factors = type.family === 'integer' ? usable.filter((constant) => /^[1-9]\d{0,3}$/.test(constant)) : [];
        const multiples = factors.map((factor) => String(n * Number(factor)));
        const others = variant > 0
            ? [...multiples, ...forms.slice(0, 4), ...prefixed, ...usable, ...forms.slice(4), ...(notNull ? [] : [null])]
            : [];
        const terms = termsFor(column, this.terms, known);
        const likely = type.family === 'text' ? likelyText(column.table, column.column, n) : undefined;
        const isFree = terms.every(({ test, not }) => test === 'null' || (test !== 'matches' && not));
        if (likely && variant === 0 && isFree && likely.length <= maxLength(type) && accepts(type, terms, likely))
            return likely;
        const values = valuesFor(type, terms, n, others);
        return values[variant % values.length];
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/row-builder.js



const PLAIN_ROWS = 3;
const MOST_ROWS = 60;
/** Makes rows that are likely to be legal. Each refusal by the server makes it try another way. */
class RowBuilder {
    facts;
    /** The rows that others can refer to. */
    known = new Map();
    /** The tables that take no new rows. */
    full = new Set();
    #counters = new Map();
    #numbers = new Map();
    constructor(facts) {
        this.facts = facts;
    }
    /** Tables that share a sequence share their numbers. An id that a script names is left to the set about it. */
    #nextNumber(table) {
        const serial = [...table.columns.values()].find(({ sequence }) => sequence);
        const counter = serial?.sequence?.sql ?? table.name;
        const number = this.#counters.get(counter) ?? 0;
        this.#counters.set(counter, number + 1);
        const id = String((serial?.sequence?.first ?? 0) + number);
        const isNamed = ({ table: name, column, test, values }) => name === table.name && column === serial?.column && test === 'in' && values.includes(id);
        const { inserted, matches } = this.facts;
        return serial && (inserted.some(isNamed) || matches.some(({ terms }) => terms.some(isNamed)))
            ? this.#nextNumber(table)
            : number;
    }
    /** Gives the spec's row other values from now on. */
    renumber(spec) {
        this.#numbers.delete(spec.sameAs ?? spec);
    }
    /** Undefined if no values meet the spec. */
    build(spec, refusals) {
        const work = { rows: [], open: [], cyclic: false, refusals };
        const number = this.#numbers.get(spec.sameAs ?? spec) ?? this.#nextNumber(spec.table);
        this.#numbers.set(spec.sameAs ?? spec, number);
        const main = this.#row(spec, work, number);
        if (!main)
            return undefined;
        main.optional = spec.sameAs !== undefined;
        const { table, duplicate, children = [] } = spec;
        const added = [main];
        if (duplicate) {
            const { pair } = duplicate;
            const [first, other] = pair?.from(main.values.get(pair.column) ?? '') ?? [];
            if (pair && (first === other || main.values.get(pair.column) === null))
                return undefined;
            if (pair)
                main.values.set(pair.column, first ?? null);
            const same = duplicate.columns.map((column) => {
                if (column === pair?.column)
                    return hasValue({ table: table.name, column }, other ?? null);
                const value = main.values.get(column) ?? null;
                const isUpper = duplicate.upper && table.columns.get(column)?.type.family === 'text';
                return hasValue({ table: table.name, column }, isUpper ? (value?.toUpperCase() ?? null) : value);
            });
            if (duplicate.upper && same.every(({ column, values }) => values[0] === main.values.get(column)))
                return undefined;
            const others = spec.terms.filter(({ column }) => !duplicate.columns.includes(column));
            while (added.length < (duplicate.isTriple ? 3 : 2)) {
                const next = this.#row({ table, terms: [...same, ...others] }, work);
                if (!next)
                    return undefined;
                added.push(next);
            }
        }
        for (const key of children) {
            // Duplicates share their partner, which would otherwise be a duplicate too.
            const distinct = new Map(added.map(({ values }) => [JSON.stringify(key.parentColumns.map((name) => values.get(name))), values]));
            for (const values of distinct.values()) {
                const child = this.#child(key, values, work);
                if (!child)
                    continue;
                child.optional = true;
                const upper = key.columns[key.parentColumns.indexOf(spec.upperInChildren ?? '')];
                if (upper !== undefined)
                    child.values.set(upper, child.values.get(upper)?.toUpperCase() ?? null);
            }
        }
        if (spec.plain === undefined && !spec.asApplication)
            this.#addCascaded(spec, added, work);
        return { rows: work.rows, main, cyclic: work.cyclic };
    }
    #child(key, parent, work) {
        const terms = key.columns.map((column, at) => hasValue({ table: key.table.name, column }, parent.get(key.parentColumns[at] ?? '') ?? null));
        return this.full.has(key.table) ? undefined : this.#row({ table: key.table, terms }, work);
    }
    /** Any row of a set may be one that a script deletes, so it gets the rows that would go with it. */
    #addCascaded({ children = [], blockedBy }, added, work) {
        const { facts } = this;
        const keys = new Set([...facts.deletedFrom].flatMap((table) => facts.cascadesFrom(table)));
        if (blockedBy)
            keys.add(blockedBy);
        const made = work.rows.slice(work.rows.indexOf(added[0]));
        // Each key is followed once for each of the set's own rows, which also ends a cycle.
        const uses = new Map();
        for (const parent of made) {
            for (const key of keys) {
                // Whether a row has a partner in a join is for its set to say.
                const isDecided = added.includes(parent) && (children.includes(key) || (key !== blockedBy && facts.joins.has(key)));
                if (key.parent !== parent.table || isDecided || uses.get(key) === added.length)
                    continue;
                uses.set(key, (uses.get(key) ?? 0) + 1);
                const child = this.#child(key, parent.values, work);
                if (child)
                    made.push(Object.assign(child, { optional: key !== blockedBy }));
            }
        }
    }
    #choices(spec, number, refusals) {
        const { table } = spec;
        const refused = (cause) => refusals.get(cause) ?? 0;
        const choices = new RowValues(table, number, spec.terms);
        const mayBe = ({ checks: [bounds] }) => choices.prefer(bounds?.alternatives ?? []);
        const { partitions } = table;
        const partition = spec.partition ?? partitions.toSorted((a, b) => Number(a.isDefault) - Number(b.isDefault)).find(mayBe);
        const checks = [...(partition?.checks ?? []), ...table.checks.filter(({ name }) => name !== spec.breaks?.name)];
        for (const check of checks)
            choices.follow(check, refused(`check ${check.name}`));
        for (const column of table.unfilled)
            choices.prefer([[hasValue({ table: table.name, column }, null)]]);
        const other = refused(`other ${table.name}`);
        const duplicates = refused(`unique ${table.name}`);
        const isHard = other > 2 || duplicates > 1 || checks.some(({ name }) => refused(`check ${name}`) > 3);
        for (const { met, inDefault } of isHard ? [] : this.facts.expectations)
            if (met[0]?.[0]?.table === table.name && (!inDefault || partition?.isDefault))
                choices.prefer(met);
        for (const column of table.columns.values()) {
            if (other % 3 === 1 && column.type.family === 'text')
                choices.vary(column.column, other === 1 ? 1 : 2);
            const quoted = refused(`value ${table.name}.${column.column}`);
            if (quoted > 0)
                choices.vary(column.column, quoted);
            const isInKey = duplicates > 2 && table.uniqueKeys.some(({ columns }) => columns.includes(column.column));
            if (!column.notNull && (other === 3 || isInKey))
                choices.prefer([[hasValue(column, null)]]);
        }
        return { choices, partition };
    }
    #row(spec, work, number = this.#nextNumber(spec.table)) {
        const { table } = spec;
        if (table.reachesOutside || work.rows.length + work.open.length > MOST_ROWS)
            return undefined;
        const { choices, partition } = this.#choices(spec, number, work.refusals);
        const child = work.open.at(-1)?.table.name;
        // A parent's trigger may add the very row that is being built.
        const triggersOff = (work.refusals.get(`other ${table.name}`) ?? 0) > 1 || (work.refusals.get(`unique ${child}`) ?? 0) > 1;
        const row = {
            table,
            values: new Map(),
            partition: spec.partition && partition,
            triggersOff: triggersOff && !spec.asApplication,
            breaks: spec.breaks,
        };
        const keys = table.foreignKeys
            .filter((key) => key !== spec.orphan)
            .sort((a, b) => b.columns.length - a.columns.length);
        const fill = (columns) => [...columns].every((column) => {
            const value = row.values.has(column.column) ? row.values.get(column.column) : choices.value(column, row.values);
            return value !== undefined && row.values.set(column.column, value);
        });
        const inKeys = new Set(keys.flatMap(({ columns }) => columns));
        if (!fill([...table.columns.values()].filter(({ column }) => !inKeys.has(column))))
            return undefined;
        work.open.push(row);
        const ownParents = this.#ownParents(spec, keys, work.refusals);
        const linked = keys.every((key) => this.#link(key, spec, row, choices, work, ownParents.has(key)) || key.assumed);
        work.open.pop();
        if (!linked || !fill(table.columns.values()))
            return undefined;
        if (spec.asApplication) {
            const chosen = [
                ...inKeys,
                ...table.partitionKey,
                ...table.checks.flatMap(({ columns }) => (columns.length > 1 ? columns : [])),
            ];
            const isUnique = (column) => table.uniqueKeys.some(({ columns }) => columns.includes(column));
            for (const { column, sequence, default: given } of table.columns.values())
                if (!chosen.includes(column) && (sequence || (given !== null && (given.includes('(') || !isUnique(column)))))
                    row.values.delete(column);
        }
        work.rows.push(row);
        return row;
    }
    /** The keys along which a row needs a parent of its own, since it would be a duplicate otherwise. */
    #ownParents({ table, plain, terms, duplicate }, keys, refusals) {
        if (refusals.get(`key ${table.name}`) === 1)
            return new Set(keys);
        const collided = refusals.has(`unique ${table.name}`);
        if (plain !== undefined && !collided && table.rowCount === 0)
            return new Set();
        const isFixed = (name) => terms.some(({ column, test }) => column === name && (test === 'in' || test === 'null'));
        const varies = (name) => !isFixed(name) &&
            !/boolean|enum/.test(table.columns.get(name)?.type.family ?? '') &&
            !table.checks.some(({ columns }) => columns.includes(name)) &&
            !keys.some(({ columns }) => columns.includes(name));
        const groups = [
            ...table.uniqueKeys,
            ...this.facts.groups.filter((group) => group.table === table),
            ...(duplicate ? [duplicate] : []),
            // With one row on each side of a join, a failure is due to the set and not to a second match.
            ...keys.filter((key) => this.facts.joins.has(key) && key.parent !== table),
        ];
        return new Set(groups
            .filter(({ columns }) => collided || !columns.some(varies))
            .flatMap(({ columns }) => {
            const free = keys.filter((key) => key.columns.some((name) => columns.includes(name) && !isFixed(name)));
            return free.find(({ parent }) => !this.full.has(parent)) ?? [];
        }));
    }
    /** Gives the columns of a foreign key the values of a parent row, which is added if none fits. */
    #link(key, spec, row, choices, work, own) {
        const { table, parent } = key;
        const columns = key.columns.flatMap((name) => table.columns.get(name) ?? []);
        const parentColumn = ({ column }) => key.parentColumns[key.columns.indexOf(column)] ?? '';
        const wanted = columns.flatMap((column) => {
            const value = row.values.get(column.column);
            const terms = value === undefined ? termsFor(column, choices.terms, row.values) : [hasValue(column, value)];
            return terms.map((one) => ({ __proto__: Object.prototype, ...one, table: parent.name, column: parentColumn(column) }));
        });
        const take = (values) => {
            for (const column of columns)
                if (values)
                    row.values.set(column.column, values.get(parentColumn(column)) ?? null);
            return values !== undefined;
        };
        const leaveOut = () => {
            const optional = columns.filter(({ notNull, column }) => !notNull && typeof row.values.get(column) !== 'string');
            for (const { column } of optional)
                row.values.set(column, null);
            return true;
        };
        if (wanted.some(({ test, not }) => test === 'null' && !not))
            return leaveOut();
        const fits = (values) => columns.every((column) => {
            const name = parentColumn(column);
            const terms = wanted.filter((one) => one.column === name);
            return typeof values.get(name) === 'string' && accepts(column.type, terms, values.get(name) ?? null);
        });
        const isFixed = columns.every((column) => wanted.some((one) => one.column === parentColumn(column) && one.test === 'in' && !one.not));
        const built = isFixed ? work.rows.filter((other) => other.table === parent).map(({ values }) => values) : [];
        const known = [...(this.known.get(parent) ?? []), ...parent.existing];
        // Two keys to one table refer to different rows, so that a swap of them shows.
        const start = ((spec.plain ?? 0) + table.foreignKeys.filter((other) => other.parent === parent).indexOf(key)) %
            Math.min(known.length, PLAIN_ROWS);
        const ordered = parent === table ? known.toReversed() : [...known.slice(start), ...known.slice(0, start)];
        const reused = ordered.find(fits);
        const required = spec.parents?.get(key);
        if (take(built.find(fits)) || (!own && !required && take(reused)))
            return true;
        const mayBeNull = columns.some(({ notNull }) => !notNull) && wanted.length === 0 && !required;
        const open = work.open.findLast((other) => other.table === parent);
        if (mayBeNull && (open || (spec.plain !== undefined && !own)))
            return leaveOut();
        if (open && !key.assumed && key.parentColumns.every((name) => open.values.has(name)) && fits(open.values)) {
            work.cyclic ||= open !== row;
            return take(open.values);
        }
        const isLoop = work.open.filter((other) => other.table === parent).length > 1;
        const notNull = key.parentColumns.map((column) => term({ table: parent.name, column }, 'null', [], true));
        const added = this.full.has(parent) || isLoop
            ? undefined
            : this.#row({ table: parent, terms: [...wanted, ...notNull, ...(required ?? [])] }, work);
        if (added && isFixed && !required)
            added.optional = true;
        return take(added?.values ?? reused) || (mayBeNull && leaveOut());
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/row-writer.js



const MOST_REFUSALS = { check: 24, value: 14, unique: 3, key: 2, other: 4 };
const JOBS_AT_ONCE = 20;
const NO_VALUES = 'smt found no values that its constraints accept';
/** Sends rows to the server, and learns from its refusals. */
class RowWriter {
    ask;
    builder;
    deferred;
    /** The ways that have led to legal rows. */
    #learned = new Map();
    /** A set is often undone and added again, and then has the same rows. */
    #accepted = new Map();
    constructor(ask, builder, deferred) {
        this.ask = ask;
        this.builder = builder;
        this.deferred = deferred;
    }
    job(specs) {
        return { specs, refusals: new Map(), tries: 0, state: 'waiting', reason: NO_VALUES, built: [] };
    }
    #attempts(job, purpose) {
        const [first] = job.specs;
        // Only the server knows which values belong to a hash partition.
        const modulus = Number(/satisfies_hash_partition\([^,]*, (\d+)/.exec(first?.partition?.checks[0]?.sql ?? '')?.[1] ?? 0);
        const attempts = [];
        for (let at = 0; at <= Math.min(3 * modulus, 100); at++) {
            if (first && at > 0)
                this.builder.renumber(first);
            const refusals = new Map([...this.#learned, ...job.refusals]);
            const before = job.tries === 0 ? this.#accepted.get(job.specs) : undefined;
            job.built = before ?? job.specs.flatMap((spec) => this.builder.build(spec, refusals) ?? []);
            if (job.built.length < job.specs.length)
                return [];
            const steps = job.built.flatMap((rows) => insertSteps(rows, first?.plain !== undefined, purpose !== 'trial'));
            attempts.push({ steps, isFallback: at > 0, undo: purpose === 'trial' });
        }
        return attempts;
    }
    /** The rows of a plain job can be parents of the jobs after it. */
    async #build(jobs, purpose) {
        const { known } = this.builder;
        return jobs.map((job) => {
            const attempts = this.#attempts(job, purpose);
            const { table, values } = (attempts.length === 1 && job.specs[0]?.plain !== undefined && job.built[0]?.main) || {};
            if (table && values)
                known.set(table, [...(known.get(table) ?? []), values]);
            return attempts;
        });
    }
    /** Tries each job once. While the server runs some, the next are built. */
    async round(jobs, purpose, before = []) {
        const planned = [];
        const outcomes = [];
        let ready = before.map((step) => ({ steps: [step] }));
        for (let at = 0; at < jobs.length || ready.length > 0; at += JOBS_AT_ONCE) {
            const [ran, built] = await Promise.all([
                runAttempts(this.ask, ready, this.deferred),
                this.#build(jobs.slice(at, at + JOBS_AT_ONCE), purpose),
            ]);
            outcomes.push(...ran);
            planned.push(...built);
            ready = built.flat();
        }
        outcomes.splice(0, before.length);
        const changed = new Set();
        for (const [at, job] of jobs.entries()) {
            const outcome = outcomes.splice(0, planned[at]?.length).findLast(Boolean);
            if (outcome)
                this.#settle(job, outcome, purpose, changed);
            else
                job.state = 'refused';
        }
    }
    /** `changed` collects the tables whose rows are not as their children expected. */
    #settle(job, outcome, purpose, changed) {
        const { table, values } = job.built[0].main;
        const { known } = this.builder;
        if (!outcome.refusal) {
            job.state = 'added';
            if (purpose === 'set')
                this.#accepted.set(job.specs, job.built);
            if (purpose === 'plain' && !job.specs[0]?.partition)
                for (const entry of job.refusals)
                    this.#learned.set(...entry);
            for (const [at, value] of JSON.parse(outcome.value ?? '[]').entries()) {
                const column = keyColumns(table)[at] ?? '';
                if (values.get(column) !== value)
                    changed.add(table);
                values.set(column, value);
            }
            return;
        }
        known.set(table, known.get(table)?.filter((other) => other !== values) ?? []);
        const { refusal } = outcome;
        const missesParent = refusal.code === '23503' && table.foreignKeys.some(({ parent }) => changed.has(parent));
        if (purpose === 'plain')
            changed.add(table);
        // Later refusals may be about the odd values that are tried after the first.
        if (job.tries++ === 0 || refusal.code.startsWith('23'))
            job.reason = refusal.message;
        if (missesParent && job.tries < 30)
            return;
        const cause = this.#cause(job, refusal, purpose);
        const count = (job.refusals.get(cause ?? '') ?? this.#learned.get(cause ?? '') ?? 0) + 1;
        if (!cause || count > (MOST_REFUSALS[cause.split(' ')[0] ?? ''] ?? 0))
            job.state = 'refused';
        else
            job.refusals.set(cause, count);
        if (!cause?.startsWith('check') || refusal.constraint === '' || purpose !== 'plain')
            job.specs.forEach((spec) => this.builder.renumber(spec));
    }
    /** Undefined if another try cannot help, or would hide what the refusal shows. */
    #cause({ specs, built, refusals }, { code, constraint, message }, purpose) {
        const { table, values } = built[0].main;
        const tables = [...new Set([table, ...built.flatMap(({ rows }) => rows.map((row) => row.table))])];
        const fixed = specs.flatMap(({ terms, duplicate }) => [
            ...terms.flatMap(({ column, test, not }) => (!not && (test === 'in' || test === 'null') ? column : [])),
            ...(duplicate?.columns ?? []),
        ]);
        const isFixed = (columns = ['']) => columns.every((column) => fixed.includes(column));
        if (code === '23514')
            return isFixed(table.checks.find(({ name }) => name === constraint)?.columns) ? undefined : `check ${constraint}`;
        if (code === '23503')
            return `key ${(tables.find(({ foreignKeys }) => foreignKeys.some(({ name }) => name === constraint)) ?? table).name}`;
        for (const owner of code === '23505' || code === '23P01' ? tables : []) {
            const { columns } = owner.uniqueKeys.find(({ name }) => name === constraint) ?? {};
            if (!columns)
                continue;
            // A default that collides is what a trial is there to find.
            const hasDefault = purpose === 'trial' && columns.some((column) => table.columns.get(column)?.sequence && !values.has(column));
            return owner === table && (hasDefault || isFixed(columns)) ? undefined : `unique ${owner.name}`;
        }
        if (purpose === 'set')
            return undefined;
        // An error about a value often quotes it.
        const [column] = [...values].find(([name, value]) => table.columns.get(name)?.type.family === 'text' && message.includes(`"${value}"`)) ?? [];
        const tried = refusals.get(`value ${table.name}.${column}`) ?? 0;
        return column !== undefined && tried < (MOST_REFUSALS['value'] ?? 0)
            ? `value ${table.name}.${column}`
            : `other ${table.name}`;
    }
}

// EXTERNAL MODULE: ./build/js/dialects/postgres/literals.js
var literals = __webpack_require__(85492);
// EXTERNAL MODULE: ./build/js/dialects/postgres/split.js
var split = __webpack_require__(29758);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/script-trees.js




const ROUTINE = /^CREATE\s+(OR\s+REPLACE\s+)?(?=FUNCTION|PROCEDURE)/i;
const CACHED_SCRIPTS = 500;
/** A rehearsal fills tables several times for the same scripts. */
const cache = new Map();
function statementsOf(text) {
    try {
        return (0,split/* split */.l)({ file: '', line: 1, text }).map((statement) => statement.text);
    }
    catch {
        return [text];
    }
}
async function codeOf(sql) {
    const tokens = ROUTINE.test(sql) ? (0,literals/* codeTokens */.eT)(sql) : [];
    const body = (0,literals/* bodyOf */.EN)(tokens);
    if (body && (0,literals/* languageOf */.eX)(tokens) === 'sql')
        return (0,parser/* parseTrees */.$Z)((0,literals/* valueOf */.RP)(body));
    const { trees, dynamic } = await (0,parser/* parseCode */.Xp)(sql.replace(ROUTINE, 'CREATE OR REPLACE '));
    for (const expression of dynamic) {
        const [[, value] = []] = (0,parser/* nodesOf */.Nh)(await (0,parser/* parseTrees */.$Z)(`SELECT ${expression}`), ['val']);
        trees.push(...(await (0,parser/* parseTrees */.$Z)(constantOf(value) ?? 'SELECT')));
    }
    return trees;
}
function namesUsed(trees) {
    return (0,parser/* nodesOf */.Nh)(trees, ['relname', 'schemaname', 'FuncCall', 'funccall']).map(([, node]) => (typeof node === 'string' ? node : functionName(node)).toLowerCase());
}
async function parse(text) {
    const [run, own] = [[], []];
    const routines = new Map();
    for (const sql of statementsOf(text)) {
        const [tree] = ROUTINE.test(sql) ? await (0,parser/* parseTrees */.$Z)(sql) : [];
        const name = tree && 'CreateFunctionStmt' in tree ? (0,parser/* nameParts */.IN)(tree.CreateFunctionStmt.funcname).at(-1) : undefined;
        const trees = await codeOf(sql);
        if (/^(UPDATE|DELETE)\b/i.test(sql))
            own.push(...trees);
        if (name)
            routines.set(name.toLowerCase(), trees);
        // A view reads no row when it is created.
        else
            run.push(...trees.filter((statement) => !('ViewStmt' in statement)));
    }
    const names = namesUsed(run);
    const called = namesUsed([...routines].flatMap(([name, trees]) => (names.includes(name) ? trees : [])));
    return { trees: [...run, ...[...routines.values()].flat()], own, names: [...new Set([...names, ...called])] };
}
function parseScript(text) {
    const found = cache.get(text) ?? parse(text);
    if (cache.size >= CACHED_SCRIPTS)
        cache.clear();
    cache.set(text, found);
    return found;
}

// EXTERNAL MODULE: ./build/js/core/wording.js
var wording = __webpack_require__(77852);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/extremes.js



const LONG_TEXT = 1000;
const extreme = (kind, text, value) => ({ kind, text, value });
function ofText(type, others, n) {
    const most = maxLength(type);
    const limits = [...new Set(others.map(maxLength))]
        .filter((limit) => limit < Math.min(most, 100_000))
        .sort((a, b) => b - a);
    const longest = Math.min(most, Math.max(LONG_TEXT, (limits[0] ?? 0) + 1));
    const long = (length) => `${n}`.padEnd(length, 'x').slice(0, length);
    return [
        ...limits.map((limit, at) => extreme('large', `is longer than ${limit}`, long(at === 0 ? longest : limit + 1))),
        ...(limits.length > 0 ? [] : [extreme('large', `is ${(0,wording/* grouped */.zD)(longest)} characters long`, long(longest))]),
        extreme('precise', 'has mixed case, spaces and non-ASCII characters', ` É${n} aB'ß, `.slice(most < 4 ? 1 : 0).slice(0, most)),
        // A shorter type cuts these without an error.
        ...limits.slice(-1).map((limit) => ({
            __proto__: Object.prototype, ...extreme('precise', `has spaces past ${(0,wording/* count */.U9)(limit, 'character')}`, long(limit).padEnd(limit + 1)),
            isPadded: true,
        })),
        extreme('empty', 'is empty', ''),
    ];
}
function ofNumber(type, others, n) {
    const zero = extreme('empty', 'is zero', '0');
    const largest = (one) => {
        if (one.family === 'integer')
            return String(largestInteger(one));
        const [whole, scale] = (one.family === 'numeric' && digitsOf(one)) || [];
        return whole === undefined
            ? undefined
            : '9'.repeat(Math.max(whole + Math.min(scale ?? 0, 0), 0)).padEnd(whole, '0') || '0';
    };
    const top = largest(type) ?? '123456789012345678901234';
    const limit = others.flatMap((other) => largest(other) ?? []).find((other) => BigInt(other) < BigInt(top));
    const above = /^(9+|0)$/.test(limit ?? '') ? `is at least ${BigInt(limit ?? 0) + 1n}` : `is above ${limit}`;
    const large = extreme('large', limit ? above : 'is very large', top);
    // One set is enough to tell that a narrower type fails.
    const bottom = limit ? '-1' : type.family === 'integer' ? String(-BigInt(top) - 1n) : `-${top}`;
    const ends = [large, extreme('small', limit ? 'is negative' : 'is far below zero', bottom), zero];
    if (type.family === 'integer')
        return ends;
    const scaleOf = (one) => one.family === 'integer' ? 0 : (digitsOf(one)?.[1] ?? (one.name === 'float4' ? 5 : 12));
    const scale = scaleOf(type);
    const fewer = others.map(scaleOf).find((other) => other < scale);
    const text = fewer === undefined
        ? `has ${scale} decimal places`
        : fewer
            ? `has more than ${fewer} decimal places`
            : 'has a fraction';
    const whole = Math.trunc(Number(plainValue(type, n % 9)));
    return scale > 0 ? [...ends, extreme('precise', text, `${whole}.${'7'.padStart(scale, '123456789')}`)] : ends;
}
/** The values at the edges of a type. `others` are the types that the scripts give to the column. */
function extremesOf(type, others, n) {
    const plain = plainValue(type, n) ?? '';
    const fraction = 'has a fraction of a second';
    switch (type.family) {
        case 'text':
            return ofText(type, others.filter(({ family }) => family === 'text'), n);
        case 'integer':
        case 'numeric':
        case 'float':
            return ofNumber(type, others.filter(({ family }) => family === 'integer' || family === 'numeric'), n);
        case 'date':
        case 'timestamp':
            return [
                extreme('large', 'is far in the future', plain.replace(/^\d+-\d+/, '2999-12')),
                extreme('small', 'is before 1970', plain.replace(/^\d+-\d+/, '1960-01')),
                ...(type.family === 'date' ? [] : [extreme('precise', fraction, `${plain}.123456`)]),
            ];
        case 'time':
            return [extreme('precise', fraction, `${plain}.123456`), extreme('empty', 'is midnight', '00:00')];
        case 'interval':
            return [
                extreme('precise', fraction, `1 mon ${n} days 00:00:01.123456`),
                extreme('small', 'is negative', `-${plain}`),
            ];
        case 'json':
            return [
                extreme('precise', 'has nested values', `{"z": [1.50, null, {"É": "a\\"b"}],  "v": ${n}, "y": null}`),
                extreme('empty', 'is an empty object', '{}'),
                extreme('small', 'is an array', `[${n}]`),
            ];
        case 'array': {
            const [element = type] = type.parts;
            const inner = extremesOf(element, others.flatMap(({ parts }) => parts), n).filter(({ kind }) => kind === 'large');
            const items = [n + 1, n, n].map((at) => plainValue(element, at));
            return [
                extreme('precise', 'has several elements', arrayOf(items)),
                extreme('empty', 'is empty', '{}'),
                extreme('small', 'has a NULL element', arrayOf([plainValue(element, n), null])),
                ...inner.map(({ text, value }) => extreme('large', `has an element that ${text}`, arrayOf([value]))),
                ...element.labels.slice(0, 1).map(() => extreme('large', 'has every label', arrayOf(element.labels))),
            ];
        }
        case 'range':
            return type.name.endsWith('multirange')
                ? [extreme('empty', 'is empty', '{}')]
                : [
                    extreme('empty', 'is empty', 'empty'),
                    extreme('small', 'has no lower bound', `(,"${plainValue(type.parts[0] ?? type, 1)}")`),
                ];
        case 'composite':
            return [extreme('empty', 'has NULL fields', compositeOf(type.parts.map(() => null)))];
        default:
            if (type.name === 'inet')
                return [extreme('large', 'is an IPv6 address', `2001:db8::${n % 9999}/64`)];
            return type.name === 'bytea'
                ? [extreme('precise', 'has bytes that are not text', '\\x00ff80'), extreme('empty', 'is empty', '')]
                : [];
    }
}
/** A text that the type reads, and prints in another way. */
function unusualForm(type, n) {
    if (/integer|numeric|float/.test(type.family))
        return `00${plainValue(type, n)}`;
    if (type.name === 'uuid')
        return plainValue(type, n)?.toUpperCase();
    return { boolean: 'yes', json: `{"z":1,"v":${n}}`, date: '2024-1-2', timestamp: '2024-01-02T03:04' }[type.family];
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/script-values.js


const MOST_CONSTANTS = 20;
/** These hours do not exist in North America, Europe and Australia. */
const SKIPPED_HOURS = ['2024-03-10 02:30', '2024-03-31 02:30', '2024-03-31 01:30', '2024-10-06 02:30'];
/** In UTC: the first of the two hours that have the same name in Europe, North America, Australia and New Zealand. */
const REPEATED_HOURS = [
    '2024-10-27 00:30',
    ...['05', '06', '07', '08'].map((hour) => `2024-11-03 ${hour}:30`),
    '2024-04-06 15:30',
    '2024-04-06 13:30',
];
const STRIPS_TEXT = /\b([blr]?trim|translate|regexp_replace)\s*\(/i;
const MOST_STRIPPED = 6;
const value = (text, content) => ({ kind: 'precise', text, value: content });
/** An object with a value at each key, and at each path such as `{a,b}`. */
function objectWith(constants) {
    const root = Object.create(null);
    for (const constant of constants) {
        const path = /^\{([\w\s,.-]+)\}$/.exec(constant)?.[1]?.split(/\s*,\s*/) ?? [constant];
        let node = root;
        for (const key of path.slice(0, -1)) {
            const child = node[key];
            node = node[key] = typeof child === 'object' ? child : Object.create(null);
        }
        node[path.at(-1) ?? ''] ??= '1';
    }
    return root;
}
function script_values_ofText(type, sql, strings) {
    const stripped = STRIPS_TEXT.test(sql) ? strings.filter((text) => /^.{1,20}$/.test(text)) : [];
    return [
        value('has double quotes', '"a" b"'),
        value('has a backslash', 'a\\z'),
        value('has < and &', 'a<b&c'),
        value('has a line break', 'a\n\tb'),
        ...stripped.slice(0, MOST_STRIPPED).map((text) => value(`starts and ends with '${text}'`, `${text}1${text}`)),
    ].filter((one) => one.value.length <= maxLength(type));
}
function ofTime({ family, name }, sql, isUsed) {
    const zones = [...sql.matchAll(/\btime\s*zone\s*(?:=|TO|\()?\s*'([^']*)'/gi)].map(([, zone]) => zone);
    const isOnlyUtc = zones.length > 0 && zones.every((zone) => zone === 'UTC');
    const changesZone = !isOnlyUtc && (/\bAT\s+TIME\s+ZONE\b|\btimezone\s*\(/i.test(sql) || (isUsed && /\btimestamp/i.test(sql)));
    const skipped = changesZone && name === 'timestamp' ? SKIPPED_HOURS : [];
    const repeated = changesZone && name === 'timestamptz' ? REPEATED_HOURS : [];
    return [
        ...(/\b(mon(th)?|year)s?\b/i.test(sql) ? ['2024-01-31', '2024-02-29'] : []).map((day) => value(`is ${day}`, day)),
        ...(isUsed && family === 'timestamp' ? [value('is late on 31 December', '2024-12-31 23:45:56')] : []),
        ...skipped.map((time) => value(`is ${time}, an hour that some time zones skip`, time)),
        ...repeated.map((time) => value(`is ${time} UTC, an hour that some time zones repeat`, `${time}+00`)),
    ];
}
/**
 * Values that already have what the scripts add or remove, and those that their quoting or their calendar arithmetic
 * may not undo. `isUsed` is whether a script computes something from the column.
 */
function scriptValues(type, sql, isUsed) {
    const { family, parts } = type;
    if (!isUsed && !/\b(UPDATE|USING)\b/i.test(sql))
        return [];
    const strings = [...new Set([...sql.matchAll(/'((?:[^']|'')*)'/g)].map(([, text = '']) => text))];
    const constants = strings.filter((text) => /^[{\w][\w\s,.{}-]*$/.test(text)).slice(0, MOST_CONSTANTS);
    if (family === 'json' && constants.length > 0 && /jsonb_(set|insert)|#-|[^-]-\s*'|\|\|/i.test(sql))
        return [value('has the keys that the scripts name', JSON.stringify(objectWith(constants)))];
    if (family === 'array' && parts[0]?.family === 'text' && constants.length > 0)
        return [value('has all the elements that the scripts name', arrayOf(constants))];
    if (family === 'text')
        return isUsed ? script_values_ofText(type, sql, strings) : [];
    if (family === 'time')
        return isUsed ? [value('is late in the evening', '23:45:56')] : [];
    return family === 'date' || family === 'timestamp' ? ofTime(type, sql, isUsed) : [];
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/column-values.js








/** Far from the numbers of other rows. */
const EXTREME_ROW = 140;
/** Texts that a cast reads, and prints in another way. A check or the type may ask for a number of digits. */
function unusualForms(cast, table, column, n) {
    const usual = unusualForm(cast, n);
    if (usual === undefined || !usual.startsWith('00'))
        return usual === undefined ? [] : [usual];
    const terms = table.checks.flatMap(({ alternatives: [first = []] }) => termsFor(column, first, new Map()));
    const [legal] = terms.length > 0 ? valuesFor(column.type, terms, n) : [];
    const length = legal?.length ?? Math.min(usual.length, maxLength(column.type));
    return length === usual.length ? [usual] : [usual, '0'.padEnd(length, '7')];
}
/** A script that computes with a value may overflow long before the limit of its new type. */
function withoutLimit(facts, column, extreme) {
    const isComputed = ({ sources, expression }) => sources.includes(column) && (0,parser/* nodesIn */.vx)(expression, 'A_Expr').length > 0;
    const isNumber = /integer|numeric|float/.test(column.type.family);
    return extreme.kind === 'large' && isNumber && facts.derivations.some(isComputed)
        ? { __proto__: Object.prototype, ...extreme, text: 'is very large' }
        : extreme;
}
/** The extremes that the schema and the scripts allow in a column. */
function legalExtremes(facts, sql, table, column, row = EXTREME_ROW) {
    const { type, sequence } = column;
    const n = cellNumber(table, { __proto__: Object.prototype, ...column, sequence: undefined }, row);
    const ofType = extremesOf(type, facts.types.get(column.column) ?? [], n).map((one) => withoutLimit(facts, column, one));
    const isUsed = facts.derivations.some(({ sources }) => sources.includes(column));
    const extremes = [...ofType, ...scriptValues(type, sql, isUsed)];
    const isId = sequence !== undefined || table.foreignKeys.some(({ columns }) => columns.includes(column.column));
    // An id leaves room for the next ones.
    if (isId)
        return extremes.flatMap((one) => {
            if (one.kind === 'large')
                return { __proto__: Object.prototype, ...one, value: one.value.replace(/^(\d{2,})\d{3}$/, '$1000') };
            return one.kind === 'precise' && facts.isRewritten(column) ? one : [];
        });
    // What a script's check or cast refuses has a set already.
    const expected = facts.expectations.filter(({ kind }) => kind === 'check' || kind === 'cast').map(({ met }) => met);
    const isOwn = (one) => one.table === table.name && one.column === column.column && !one.other && !one.path;
    const allows = (value) => [...expected, ...table.checks.map(({ alternatives }) => alternatives)].every((alternatives) => alternatives.length === 0 || alternatives.some((terms) => accepts(type, terms.filter(isOwn), value)));
    const cast = expected.flat(2).find((one) => isOwn(one) && one.type)?.type;
    const patterns = [...expected, ...table.checks.map(({ alternatives }) => alternatives)]
        .flatMap(([terms = []]) => terms)
        .filter((one) => isOwn(one) && one.test === 'matches' && !one.not);
    const [sample] = patterns.length > 0 ? valuesFor(type, patterns, n) : [];
    const legal = extremes
        .map((one) => sample && one.kind === 'large' ? { __proto__: Object.prototype, ...one, value: sample.padStart(one.value.length, sample[0]) } : one)
        .filter(({ value }) => allows(value));
    const unusual = cast ? unusualForms(cast, table, column, n) : [];
    return [
        ...legal,
        ...unusual.map((value) => ({ kind: 'precise', text: `is written like '${value}'`, value })),
    ];
}
/** Each value of a check's list, and the last value before each of its bounds. */
function edgesOf(column, checks) {
    const { type } = column;
    const terms = checks.flatMap(({ alternatives }) => alternatives.flat());
    const own = terms.filter((one) => one.column === column.column && !one.other && !one.shown && !one.path);
    return own.flatMap((one) => {
        if (one.test === 'in')
            return one.not ? [] : one.values.map((value) => ({ __proto__: Object.prototype, ...one, values: [value] }));
        if (one.test !== '<' && one.test !== '>')
            return [];
        const [bound = ''] = one.values;
        const step = (one.measure ? 1 : (stepsOf(type).at(-1) ?? 1)) * (one.test === '<' ? -1 : 1);
        const inside = one.measure ? Number(bound) + step : toNumber(type, bound) + step;
        if (Number.isNaN(inside))
            return [];
        return [
            {
                __proto__: Object.prototype, ...one,
                test: 'in',
                not: false,
                values: [one.not ? bound : one.measure ? String(inside) : fromNumber(type, inside)],
            },
        ];
    });
}
/** Each label, and the edges of the checks. */
function allowedValues(table, column, isNamed) {
    const { type } = column;
    const labels = type.family === 'boolean' && isNamed ? ['true', 'false'] : type.labels;
    const edges = edgesOf(column, table.checks);
    return [...labels.map((label) => hasValue(column, label)), ...edges].slice(0, isNamed ? undefined : 12);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/describe.js

const LONGEST_SHOWN = 60;
/** A long value is left out and not cut, since a part of a secret would not be masked. */
function shownValue(value) {
    if (value.length > LONGEST_SHOWN || value.includes('\n'))
        return 'a value that the script names';
    return /^(-?\d+(\.\d+)?|true|false)$/.test(value) ? value : `'${value}'`;
}
/** "users.email", or "users (org, email)". */
function shownColumns(columns) {
    const names = columns.map(({ shown }) => shown).join(', ');
    return `${columns[0]?.table}${columns.length > 1 ? ` (${names})` : `.${names}`}`;
}
function shownColumn(facts, name) {
    return `${name.table}.${facts.column(name)?.shown ?? name.column}`;
}
function describeTerm(facts, term) {
    const { test, not, values, path = [], measure, other, shown } = term;
    const column = shownColumn(facts, term);
    if (test === 'null' && path.length > 0)
        return `${column} ${not ? 'has' : 'lacks'} the key '${path.join('.')}'`;
    if (test === 'null')
        return `${column} ${not ? 'is set' : 'has a NULL'}`;
    const subject = `${measure ? `the ${measure === 'length' ? measure : 'JSON type'} of ` : ''}${[column, ...path].join('.')}`;
    const object = other ? shownColumn(facts, other) : (0,wording/* listOf */.c3)(values.map(shownValue));
    if (shown)
        return `${subject} is ${not ? 'not ' : ''}${shown}`;
    if (test === 'contains')
        return `${subject} ${not ? 'lacks' : 'contains'} ${object}`;
    if (test === '<')
        return `${subject} is ${not ? 'at least' : 'below'} ${object}`;
    if (test === '>')
        return `${subject} is ${not ? 'at most' : 'above'} ${object}`;
    if (values.length > 1)
        return `${subject} is ${not ? 'none' : 'one'} of ${object}`;
    return `${subject} is ${not ? 'not ' : ''}${object}`;
}
/** A clause that can follow "if" or "once". */
function describe(facts, terms) {
    return [...new Set(terms.map((term) => describeTerm(facts, term)))].join(' and ');
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/boundaries.js





const MOST_PARTITIONS = 24;
/** Where two partitions meet, a row only moves. So the edges that no other partition names come first. */
function addPartitionEdges(sets, table, column) {
    const boundsOf = ({ checks }) => checks.flatMap(({ alternatives }) => alternatives.flat()).flatMap(({ values }) => values);
    const uses = new Map();
    for (const bound of table.partitions.flatMap(boundsOf))
        uses.set(bound, (uses.get(bound) ?? 0) + 1);
    const outer = table.partitions.filter((partition) => boundsOf(partition).some((bound) => uses.get(bound) === 1));
    for (const { checks } of outer.slice(0, MOST_PARTITIONS))
        for (const edge of edgesOf(column, checks))
            sets.add('value', describe(sets.facts, [edge]), [column], [{ table, terms: [edge] }]);
}
/** For a check such as `ends >= starts`: a row in which the two are as close as it allows. */
function addClosestPairs(sets, table, column) {
    for (const { column: name, other, test, not } of table.checks.flatMap(({ alternatives }) => alternatives.flat())) {
        const [left, right] = [name, other?.column ?? ''].map((each) => table.columns.get(each));
        if (!left || !right || (left !== column && right !== column) || (test !== '<' && test !== '>'))
            continue;
        const start = plainValue(right.type, cellNumber(table, { __proto__: Object.prototype, ...right, sequence: undefined }, EXTREME_ROW)) ?? '';
        const step = not ? 0 : (stepsOf(left.type).at(-1) ?? 1) * (test === '<' ? -1 : 1);
        const close = toNumber(right.type, start) + step;
        if (Number.isNaN(close))
            continue;
        const relation = not ? 'equals' : `is just ${test === '<' ? 'below' : 'above'}`;
        const terms = [hasValue(right, start), hasValue(left, fromNumber(left.type, close))];
        sets.add('value', `${shownColumns([left])} ${relation} ${shownColumns([right])}`, [left, right], [{ table, terms }]);
    }
}
/** Plans the rows that a small change of this column takes outside of what the schema allows. */
function addBoundarySets(sets, table, column) {
    if (table.partitionKey.includes(column.column))
        addPartitionEdges(sets, table, column);
    addClosestPairs(sets, table, column);
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/collisions.js




const INTERVAL = parseType('interval');
const collisions_LONG_TEXT = 300;
function textPairs(type, expression) {
    const most = Math.min(maxLength(type), collisions_LONG_TEXT);
    const ending = (what, a, b) => ({
        text: `values that differ only in ${what}`,
        from: (value) => [value + a, value + b],
    });
    const replaced = (0,parser/* nodesIn */.vx)(expression, 'FuncCall').flatMap((call) => {
        const [, old, now] = functionName(call) === 'replace' ? (call.args ?? []).map(constantOf) : [];
        return old && now !== undefined ? ending(`'${old}' for '${now}'`, `${old}1`, `${now}1`) : [];
    });
    return [
        // These come first, since what cuts a text makes the other pairs the same too.
        { text: 'values that start alike', from: (value) => [value.padEnd(most, '1'), value.padEnd(most - 1, '1') + '2'] },
        {
            text: 'values that end alike',
            from: (value) => [value.padStart(most, '1'), '2' + value.padStart(most - 1, '1')],
        },
        ending('spaces at the end', '', ' '),
        ...replaced,
        ending('punctuation', ' 1', '-1'),
        ending('accents', 'e', 'é'),
    ];
}
/** What arithmetic or concatenation with constants makes of a column's value. Undefined for any other expression. */
function evaluate(node, type, value) {
    if (node && 'ColumnRef' in node)
        return value;
    if (!node || !('A_Expr' in node))
        return constantOf(node);
    const { name, lexpr, rexpr } = node.A_Expr;
    const operator = (0,parser/* nameParts */.IN)(name).join();
    const [left, right] = [lexpr ? evaluate(lexpr, type, value) : '0', evaluate(rexpr, type, value)];
    if (left === undefined || right === undefined)
        return undefined;
    if (type.family === 'text')
        return operator === '||' ? left + right : undefined;
    const isTime = type.family === 'date' || type.family === 'timestamp';
    const step = /^\d+$/.test(right) ? `${right} days` : right;
    const [a, b] = [toNumber(type, left), isTime ? toNumber(INTERVAL, step) : toNumber(type, right)];
    const result = { '+': a + b, '-': a - b, '*': a * b }[operator] ?? NaN;
    return Number.isFinite(result) ? fromNumber(type, result) : undefined;
}
function pairsOf(source, { expression, target, sources }) {
    const { type } = source;
    if ('ColumnRef' in expression && (target?.type.sql ?? type.sql) === type.sql)
        return [];
    // A key that is not deferrable is checked after each row, so a row can run into one that has not moved yet.
    const sample = type.family === 'date' || type.family === 'timestamp' ? '2020-01-01' : '1';
    const moves = source === target && sources.length === 1 && evaluate(expression, type, sample) !== undefined;
    if (moves)
        return [
            {
                text: 'a value that the update gives to another row',
                from: (value) => [value, evaluate(expression, type, value) ?? value],
            },
        ];
    if (type.family === 'text')
        return textPairs(type, expression);
    if (!/^(integer|numeric|float|date|timestamp|time)$/.test(type.family))
        return [];
    const next = (value) => type.family.startsWith('time')
        ? `${value}.001`
        : fromNumber(type, toNumber(type, value) + (stepsOf(type).at(-1) ?? 1));
    const close = { text: 'values that are close together', from: (value) => [value, next(value)] };
    const opposite = { text: 'values that differ only in sign', from: (value) => [value, `-${value}`] };
    const dropsSign = (0,parser/* nodesIn */.vx)(expression, 'FuncCall').some((call) => functionName(call) === 'abs');
    return dropsSign ? [close, opposite] : [close];
}
/** Finds the rows that may end up with the same unique key, though they do not have it now. */
function collisionsOf(facts) {
    return facts.derivations.flatMap((derivation) => {
        const { relation, name, target, sources } = derivation;
        const table = facts.table(sources[0]?.table);
        if (!table)
            return [];
        const old = (facts.table(target?.table)?.uniqueKeys ?? []).map(({ columns }) => ({ columns, terms: [] }));
        const added = facts.newUniqueKeys.filter((key) => facts.root.isSameTable(key.relation, relation));
        const isOwn = (column) => facts.root.isSameColumn(column, name);
        const sourcesOf = (column) => isOwn(column)
            ? sources
            : (facts.derivations.find((other) => other.relation === relation && other.name === column)?.sources ??
                [table.columns.get(column) ?? []].flat());
        const own = sources.filter((source) => source.table === table.name);
        const isReference = ({ column }) => table.foreignKeys.some((key) => key.columns.includes(column));
        const pairs = own
            .filter((source) => !isReference(source) && !source.sequence)
            .flatMap((source) => pairsOf(source, derivation).map((pair) => ({ __proto__: Object.prototype, ...pair, column: source.column })));
        return [...old, ...added]
            .filter(({ columns }) => columns.some(isOwn))
            .map((key) => {
            const columns = key.columns.flatMap(sourcesOf).filter((source) => source.table === table.name);
            const terms = [...derivation.terms, ...key.terms].filter((one) => one.table === table.name);
            const nulls = (0,parser/* nodesIn */.vx)(derivation.expression, 'CoalesceExpr').length > 0;
            return { table, columns: [...new Set(columns.map(({ column }) => column))], terms, nulls, pairs };
        });
    });
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/milder.js



/** Each is just past a usual limit, or at it. */
const LENGTHS = [255, 101, 51, 21];
/** Primes, so that a division leaves a remainder. */
const SIZES = [10000000019n, 10000019n, 100003n, 1009n, 7n];
const FRACTIONS = ['1237', '123', '13', '5'];
const exactly = (value) => ({ text: `is ${value}`, value });
function milder_ofText(type, { kind, value }, n) {
    if (kind === 'large')
        return LENGTHS.filter((length) => length < value.length).map((length) => ({
            text: `is ${(0,wording/* grouped */.zD)(length)} characters long`,
            value: value.slice(0, length),
        }));
    if (kind !== 'precise')
        return [];
    return [
        { text: 'has mixed case', value: `aB${n}` },
        { text: 'has spaces', value: ` a ${n} ` },
        { text: 'has a non-ASCII character', value: `é${n}` },
        { text: 'has punctuation', value: `a'${n},` },
    ].map((one) => ({ __proto__: Object.prototype, ...one, value: one.value.slice(0, maxLength(type)) }));
}
function milder_ofNumber({ kind, value }) {
    const [, sign = '', whole = '0', fraction = ''] = /^(-?)(\d+)\.?(\d*)$/.exec(value) ?? [];
    return kind === 'precise'
        ? FRACTIONS.filter(({ length }) => length < fraction.length).map((digits) => exactly(`${whole}.${digits}`))
        : SIZES.filter((size) => size < BigInt(whole)).map((size) => exactly(`${sign}${size}`));
}
/**
 * Values of the same sort as an extreme, and nearer to the plain ones. An up may refuse the extreme only for its size,
 * as `-n` refuses the lowest integer. The round trip must still have a negative number then.
 */
function milderThan(extreme, type, n) {
    const { kind, value, isPadded } = extreme;
    switch (type.family) {
        case 'text':
            return isPadded ? [] : milder_ofText(type, extreme, n);
        case 'integer':
        case 'numeric':
        case 'float':
            return milder_ofNumber(extreme);
        case 'date':
        case 'timestamp':
            return kind === 'large' ? [{ text: 'is in 2037', value: value.replace(/^\d+/, '2037') }] : [];
        case 'array': {
            const elements = [n + 1, n].map((at) => plainValue(type.parts[0] ?? type, at));
            return kind === 'precise' ? [{ text: 'has two different elements', value: arrayOf(elements) }] : [];
        }
        default:
            return [];
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/column-sets.js






const COMBINED = {
    large: 'very long or large values',
    small: 'negative or unusual values',
    precise: 'fractions, mixed case or non-ASCII characters',
    empty: 'zeros or empty values',
};
/** A set like one of a single row, with another value in that row. */
function withOneValue({ condition, specs }, text, column, value) {
    return {
        condition: { __proto__: Object.prototype, ...condition, columns: [column.shown], text },
        once: text,
        key: `${condition.text}\n${text}`,
        specs: specs.map((spec) => ({ __proto__: Object.prototype, ...spec, terms: [hasValue(column, value)] })),
    };
}
const MOST_PATTERNS = 12;
/** A condition such as `a IS NOT NULL OR b IS NOT NULL` leaves out the rows that have only some other value, or none. */
function addNullPatterns(sets, table, named) {
    const optional = named.filter(({ notNull }) => !notNull);
    if (optional.length < 2)
        return;
    for (const kept of [undefined, ...optional.slice(0, MOST_PATTERNS)]) {
        const columns = optional.filter((column) => column !== kept);
        const text = `${table.name} has a row with NULL in ${(0,wording/* listOf */.c3)(columns.map(({ shown }) => shown), columns.length)}`;
        if (columns.length > 1)
            sets.add('value', text, columns, [{ table, terms: columns.map((one) => hasValue(one, null)) }]);
    }
}
/** Plans rows with NULLs and extremes: a set for each column that the scripts name, and shared ones for the others. */
function addColumnSets(sets, sql, table, named, isChanged) {
    const all = [...table.columns.values()];
    // A check that refuses one value of a combined row would refuse them all.
    const isChecked = ({ column }) => isVersion(table.name, column) ||
        table.partitionKey.includes(column) ||
        table.checks.some(({ columns }) => columns.includes(column));
    const single = (kind, text, column, value) => sets.add(kind, `${shownColumns([column])} ${text}`, [column], [{ table, terms: [hasValue(column, value)] }]);
    const alone = [...named, ...(isChanged ? all.filter((column) => !named.includes(column) && isChecked(column)) : [])];
    const combined = isChanged ? all.filter((column) => !alone.includes(column)) : [];
    const together = (kind, what, cells) => {
        const columns = cells.map(([column]) => column);
        const text = `${table.name} has ${what} in ${(0,wording/* listOf */.c3)(columns.map(({ shown }) => shown))}`;
        if (cells.length > 0)
            sets.add(kind, text, columns, [{ table, terms: cells.map(([column, value]) => hasValue(column, value)) }]);
        const set = sets.get(text);
        if (!set || cells.length < 2)
            return;
        set.isCombined = true;
        set.milder = cells.map(([column, value]) => withOneValue(set, `${table.name} has ${what} in ${column.shown}`, column, value));
    };
    for (const column of alone)
        if (!column.notNull)
            single('null', 'has a NULL', column, null);
    if (sets.facts.movesValues)
        addNullPatterns(sets, table, named);
    const optional = combined.filter(({ notNull }) => !notNull);
    if (optional.length === 1)
        single('null', 'has a NULL', optional[0], null);
    else
        together('null', 'NULLs', optional.map((column) => [column, null]));
    const isKey = ({ column, sequence }) => sequence !== undefined || table.foreignKeys.some(({ columns }) => columns.includes(column));
    const free = combined.filter((column) => !isKey(column));
    const extremes = free.map((column) => ({ column, found: legalExtremes(sets.facts, sql, table, column) }));
    for (const [kind, what] of Object.entries(COMBINED))
        together('value', what, extremes.flatMap(({ column, found }) => found
            .filter((one) => one.kind === kind)
            .slice(0, 1)
            .map(({ value }) => [column, value])));
    for (const column of alone)
        for (const extreme of legalExtremes(sets.facts, sql, table, column)) {
            const shown = shownColumns([column]);
            single('value', extreme.text, column, extreme.value);
            const set = sets.get(`${shown} ${extreme.text}`);
            if (!set)
                continue;
            set.isPadded = extreme.isPadded;
            set.milder = milderThan(extreme, column.type, EXTREME_ROW).map(({ text, value }) => withOneValue(set, `${shown} ${text}`, column, value));
        }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/deletes.js
const MOST_BLOCKING = 8;
/** The keys that stop a DELETE from a table, or its cascade. */
function blockingKeys(facts, table) {
    const reached = new Set([table, ...facts.cascadesFrom(table).map((key) => key.table)]);
    return [...reached]
        .flatMap((each) => facts.keysTo(each))
        .filter(({ cascades }) => !cascades)
        .slice(0, MOST_BLOCKING);
}
function columnsOf({ condition }, table) {
    return [...table.columns.values()].filter(({ shown }) => condition.table === table.name && condition.columns.includes(shown));
}
function addHeld(sets, set, spec, key) {
    const where = key.parent === spec.table ? 'in a row' : `in a row with one in ${key.parent.name}`;
    const text = `${set.condition.text} ${where} that ${key.table.name} refers to`;
    sets.add('value', text, columnsOf(set, spec.table), [{ __proto__: Object.prototype, ...spec, children: [], blockedBy: key }]);
}
/** The row that a DELETE picks out can be deleted. Beside it come sets in which a key holds that row. */
function addHeldMatches(sets, set, table) {
    const deleted = set.specs.find((spec) => spec.table === table);
    if (!deleted)
        return;
    const keys = sets.facts.keysTo(table);
    if (keys.length > 0)
        deleted.children = keys.filter(({ cascades }) => cascades);
    for (const key of blockingKeys(sets.facts, table))
        addHeld(sets, set, { __proto__: Object.prototype, ...deleted, sameAs: deleted }, key);
}
/** A DELETE may pick out duplicates, or rows without a partner. A key may hold those too, and a group may have three. */
function addSetsForDeletes(sets) {
    const { facts } = sets;
    for (const set of sets.all) {
        const [spec] = set.specs;
        if (!spec || spec.blockedBy || !facts.deletedFrom.has(spec.table))
            continue;
        const { table, duplicate, isChildless } = spec;
        if (!duplicate && !isChildless)
            continue;
        for (const key of blockingKeys(facts, table))
            if (duplicate || !facts.joins.has(key))
                addHeld(sets, set, spec, key);
        if (!duplicate || duplicate.upper || duplicate.pair)
            continue;
        const triple = { __proto__: Object.prototype, ...spec, duplicate: { __proto__: Object.prototype, ...duplicate, isTriple: true } };
        sets.add('duplicate', `${set.condition.text} in three rows`, columnsOf(set, table), [triple]);
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/long-values.js


/** A B-tree entry holds about 2,700 bytes after compression, so this must not compress. */
const TOO_LONG_TO_INDEX = (0,external_node_crypto_.createHash)('shake256', { outputLength: 2400 }).update('smt').digest('base64');
const FREE_TEXT = /body|content|descr|comment|message|note|text|summary|bio|html|payload|data|query|error|ur[li]$/i;
function isUnlimited({ type }) {
    if (type.family === 'text')
        return maxLength(type) >= TOO_LONG_TO_INDEX.length;
    return type.family === 'json' || type.family === 'array' || type.name === 'bytea';
}
/** Whether a table's long values, if it has any, are likely to be in this column. Those in `email text` never are. */
function mayHoldLongValues(table, column) {
    if (!isUnlimited(column))
        return false;
    const isOnlyOne = [...table.columns.values()].filter(isUnlimited).length === 1;
    return isOnlyOne || column.type.family !== 'text' || FREE_TEXT.test(column.column);
}
function longValue({ type }) {
    if (type.family === 'array')
        return `{"${TOO_LONG_TO_INDEX}"}`;
    return type.family === 'json' ? `"${TOO_LONG_TO_INDEX}"` : TOO_LONG_TO_INDEX;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/set-list.js
/** For each table. The sets are planned in the order of their use. */
const MOST_SETS = 400;
/** The sets that are planned so far, each under the text of its condition. */
class SetList {
    facts;
    #sets = new Map();
    #counts = new Map();
    incomplete = new Set();
    constructor(facts) {
        this.facts = facts;
    }
    get all() {
        return [...this.#sets.values()];
    }
    get size() {
        return this.#sets.size;
    }
    get(text) {
        return this.#sets.get(text);
    }
    has(text) {
        return this.#sets.has(text);
    }
    add(kind, text, columns, specs) {
        const table = this.facts.table(columns[0]?.table) ?? specs[0]?.table;
        if (!table || specs.length === 0 || this.#sets.has(text))
            return;
        if ((this.#counts.get(table) ?? 0) >= MOST_SETS) {
            this.incomplete.add(table.name);
            return;
        }
        this.#counts.set(table, (this.#counts.get(table) ?? 0) + 1);
        const own = columns.filter((column) => column.table === table.name);
        const touches = (rule) => own.some(({ column }) => rule.columns.includes(column));
        const rules = kind === 'duplicate'
            ? table.uniqueKeys.filter(touches).map((key) => `${key.columns.join()} ${key.isPlain}`)
            : [
                ...table.checks.filter(touches).map(({ sql }) => sql),
                ...(kind === 'null' ? [] : own.map(({ type }) => type.sql)),
            ];
        // A row without a partner in a joined table is a condition of its own, so the other sets have partners.
        for (const spec of specs)
            spec.children ??= [...this.facts.joins].filter((key) => key.parent === spec.table && key.table !== spec.table);
        const condition = { kind, table: table.name, columns: [...new Set(own.map(({ shown }) => shown))], text };
        this.#sets.set(text, { condition, once: text, key: [text, ...rules].join('\n'), specs });
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/unvalidated.js


const UNVALIDATED = `SELECT conrelid, conname, pg_get_constraintdef(oid) FROM pg_constraint
  WHERE conrelid = ANY ($1::oid[]) AND NOT convalidated AND conislocal AND contype IN ('c', 'f') ORDER BY conname`;
async function readUnvalidated(ask, tables) {
    const [rows = []] = await ask([
        { text: UNVALIDATED, values: [`{${tables.map(({ relation }) => relation.oid).join()}}`] },
    ]);
    return tables.flatMap((table) => rows
        .filter(([oid]) => oid === table.relation.oid)
        .map(([, name, definition]) => [
        table,
        { name: name ?? '', definition: definition ?? '' },
    ]));
}
/** A row that is older than a NOT VALID constraint may break it. A statement that writes that row again then fails. */
function addOlderRow(sets, table, breaks) {
    const check = table.checks.find(({ name }) => name === breaks.name);
    const orphan = table.foreignKeys.find(({ name }) => name === breaks.name);
    // The server checks the keys of a row that its own transaction inserted at every UPDATE, unlike those of an old row.
    if (orphan && sets.facts.updated.has(table))
        return;
    const columns = (check ?? orphan)?.columns.flatMap((name) => table.columns.get(name) ?? []) ?? [];
    const unused = columns.flatMap((column) => (column.type.family === 'integer' ? hasValue(column, UNUSED_ID) : []));
    const spec = { table, terms: check ? (check.violations[0] ?? []) : unused, orphan, breaks };
    const text = `${table.name} has an older row that breaks ${breaks.name}, which is NOT VALID`;
    sets.add('value', text, columns, [spec]);
    const set = sets.get(text);
    if (set)
        set.isOnlyOld = true;
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/sets.js











const MOST_MATCHES = 150;
const REFERENCED_ROW = EXTREME_ROW + 1;
/** Plans the rows that go beyond the plain ones. */
class SetPlanner {
    facts;
    words;
    tables;
    sql;
    #sets;
    constructor(facts, 
    /** The names in the scripts, in lower case. */
    words, tables, sql) {
        this.facts = facts;
        this.words = words;
        this.tables = tables;
        this.sql = sql;
        this.#sets = new SetList(facts);
    }
    /** The tables for which the limits left out some rows. */
    get incomplete() {
        return this.#sets.incomplete;
    }
    /** `changed` are the tables of the request, and `read` those that the scripts use besides. */
    plan(changed, read, unvalidated) {
        const { expectations, groups, matches, joins } = this.facts;
        for (const { kind, broken } of expectations)
            for (const terms of broken)
                this.#matching(kind, terms);
        for (const group of groups)
            this.#duplicates(group);
        for (const key of this.tables.flatMap(({ foreignKeys }) => foreignKeys))
            if (key.assumed)
                this.#orphans(key);
        for (const key of joins)
            this.#childless(key);
        for (const collision of collisionsOf(this.facts))
            this.#collisions(collision);
        for (const derivation of this.facts.derivations)
            this.#withoutSource(derivation);
        for (const { kind, broken } of expectations)
            if (kind === 'null')
                for (const terms of broken)
                    this.#unmatched(terms);
        const picked = matches.flatMap(({ terms, deletes }) => this.#eachConstant(terms).map((one) => ({ terms: one, deletes })));
        const limit = this.#sets.size + MOST_MATCHES;
        for (const { terms, deletes } of picked) {
            if (this.#sets.size < limit)
                this.#matching('value', terms, deletes);
            else if (!this.#sets.has(describe(this.facts, terms)))
                for (const { table } of terms)
                    this.incomplete.add(table);
        }
        for (const table of [...changed, ...read])
            this.#columns(table, changed.includes(table));
        for (const table of changed)
            this.#referencedPartitions(table);
        for (const { terms } of matches)
            for (const near of this.#nearMisses(terms))
                this.#matching('value', near);
        for (const terms of this.facts.taken.slice(0, MOST_MATCHES))
            this.#taken(terms);
        for (const { column, terms } of this.facts.indexed)
            this.#tooLong(column, terms);
        for (const [table, constraint] of unvalidated)
            addOlderRow(this.#sets, table, constraint);
        if (this.facts.movesValues)
            for (const table of [...changed, ...read])
                this.#partsOfKeys(table);
        addSetsForDeletes(this.#sets);
        return this.#sets.all;
    }
    /** One row for each table that the terms are about. Where a key ties two of them, one is the other's parent. */
    specsFor(terms) {
        const tables = [...new Set(terms.flatMap(({ table }) => this.facts.table(table) ?? []))];
        const about = ({ name }) => terms.filter(({ table }) => table === name);
        const specs = new Map(tables.map((table) => [table, { table, terms: about(table), parents: new Map() }]));
        for (const key of this.facts.joins) {
            const child = specs.get(key.table);
            if (!child || key.table === key.parent || specs.get(key.parent)?.parents?.size !== 0)
                continue;
            child.parents?.set(key, about(key.parent));
            specs.delete(key.parent);
        }
        return [...specs.values()];
    }
    #matching(kind, terms, deletes) {
        const columns = terms.flatMap((one) => this.facts.column(one) ?? []);
        const asksForNull = ({ test, not, path }) => test === 'null' && !not && !path;
        if (terms.some((one) => asksForNull(one) && this.facts.column(one)?.notNull))
            return;
        // The plain rows are like that.
        if (terms.every(({ test, not, path }) => test === 'null' && not && !path) && kind === 'value')
            return;
        const text = describe(this.facts, terms);
        const specs = this.specsFor(terms);
        this.#sets.add(kind === 'value' && terms.every(asksForNull) ? 'null' : kind, text, columns, specs);
        const set = this.#sets.get(text);
        if (set && deletes)
            addHeldMatches(this.#sets, set, deletes);
    }
    #eachConstant(terms) {
        const lists = terms.filter(({ test, not, values }) => test === 'in' && !not && values.length > 1);
        const longest = Math.min(Math.max(1, ...lists.map(({ values }) => values.length)), MOST_MATCHES + 1);
        return Array.from({ length: longest }, (_, at) => terms.map((one) => (lists.includes(one) ? { __proto__: Object.prototype, ...one, values: [one.values[at % one.values.length] ?? ''] } : one)));
    }
    /** Rows that a condition only just takes or leaves: on a bound, and on the other side of one comparison. */
    #nearMisses(terms) {
        return terms.slice(0, 4).flatMap((one) => {
            const rest = terms.filter((other) => other !== one);
            if (one.test !== '<' && one.test !== '>')
                return one.not || rest.length > 0 ? [[...rest, { __proto__: Object.prototype, ...one, not: !one.not }]] : [];
            if (one.shown)
                return [];
            return [
                [...rest, { __proto__: Object.prototype, ...one, test: 'in', not: false }],
                [...rest, { __proto__: Object.prototype, ...one, test: one.not ? one.test : one.test === '<' ? '>' : '<', not: false }],
            ];
        });
    }
    #duplicates({ table, columns: names, terms, nulls }) {
        const columns = names.flatMap((name) => table.columns.get(name) ?? []);
        if (columns.length === 0)
            return;
        const subject = shownColumns(columns);
        const add = (what, more, upper) => this.#sets.add('duplicate', `${subject} has ${what}${this.#where(terms)}`, columns, [
            { table, terms: [...terms, ...more], duplicate: { columns: names, upper } },
        ]);
        if (!table.uniqueKeys.some((key) => key.isPlain && key.columns.every((name) => names.includes(name))))
            add('duplicates', []);
        const isFreeText = ({ type, column }) => type.family === 'text' && !table.foreignKeys.some((key) => key.columns.includes(column));
        if (columns.some(isFreeText))
            add('values that differ only in case', [], true);
        const optional = columns.find(({ notNull }) => !notNull);
        if (nulls && optional)
            add('duplicates with a NULL', [hasValue(optional, null)]);
    }
    /** Rows that differ in one column of a key, which a join or a grouping that forgets this column takes for one. */
    #partsOfKeys(table) {
        for (const { columns: all } of table.uniqueKeys.filter(({ isPlain, columns }) => isPlain && columns.length > 1))
            for (const left of all)
                this.#duplicates({ table, columns: all.filter((name) => name !== left), terms: [], nulls: false });
    }
    #collisions({ pairs, ...group }) {
        const { table, columns, terms } = group;
        this.#duplicates(group);
        for (const pair of pairs) {
            const column = table.columns.get(pair.column);
            const text = `${shownColumns([column])} has ${pair.text}`;
            this.#sets.add('duplicate', text, [column], [{ table, terms, duplicate: { columns, pair } }]);
        }
    }
    /** A row that a statement picks out, and that has nothing to compute the value from. */
    #withoutSource({ sources, terms }) {
        const isFree = (source) => !source.notNull && !terms.some(({ table, column }) => table === source.table && column === source.column);
        const nulls = sources.filter(isFree).map((source) => hasValue(source, null));
        if (nulls.length > 0 && nulls.length + terms.length > 1)
            this.#matching('value', [...terms, ...nulls]);
    }
    /** A backfill from another table leaves the NULL in a row that has no partner there. */
    #unmatched(terms) {
        const column = terms[0] && this.facts.column(terms[0]);
        if (!column || column.notNull || !this.facts.derivations.some(({ target }) => target === column))
            return;
        for (const key of this.facts.joins) {
            const own = key.columns.flatMap((name) => key.table.columns.get(name) ?? []);
            if (key.parent.name === column.table)
                this.#childless(key, terms);
            else if (key.table.name === column.table && key.assumed)
                this.#orphans(key, terms);
            else if (key.table.name === column.table)
                this.#matching('null', [...terms, ...own.map((one) => hasValue(one, null))]);
        }
    }
    #where(terms) {
        return terms.length > 0 ? ` where ${describe(this.facts, terms)}` : '';
    }
    /** A row that has the key of one that a script inserts. */
    #taken(terms) {
        const text = describe(this.facts, terms);
        const table = this.facts.table(terms[0]?.table);
        if (!table || this.#sets.has(text))
            return;
        this.#matching('value', terms);
        const set = this.#sets.get(text);
        if (!set)
            return;
        // The application would have to write to the table. Without a target, one that migrations fill counts as theirs.
        set.isLikelyOn = (size) => (size ? (size.rows ?? Infinity) > table.rowCount : table.rowCount === 0);
        set.condition = { __proto__: Object.prototype, ...set.condition, kind: 'duplicate', text: `${table.name} already has a row where ${text}` };
    }
    #tooLong(name, terms) {
        const [table, column] = [this.facts.table(name.table), this.facts.column(name)];
        if (!table || !column || !mayHoldLongValues(table, column))
            return;
        const text = `${shownColumns([column])} has a value that is too long to index (about 2,700 bytes)`;
        this.#sets.add('size', text, [column], [{ table, terms: [...terms, hasValue(column, longValue(column))] }]);
        const set = this.#sets.get(text);
        if (set)
            set.isLikelyOn = (size) => size?.hasLongValues === true;
    }
    /** A changed key leaves behind the rows that refer to it. */
    #referenced(table, column) {
        const shown = shownColumns([column]);
        for (const key of this.facts.keysTo(table).filter(({ parentColumns }) => parentColumns.includes(column.column))) {
            const add = (text, more) => this.#sets.add('value', text, [column], [{ table, terms: [], children: [key], ...more }]);
            for (const { kind, text, value } of legalExtremes(this.facts, this.sql, table, column, REFERENCED_ROW))
                if (kind === 'precise')
                    add(`${shown} ${text} in a row that ${key.table.name} refers to`, { terms: [hasValue(column, value)] });
            if (column.type.name === 'citext')
                add(`${key.table.name} refers to ${shown} with a value in another case`, { upperInChildren: column.column });
        }
    }
    /** A partition cannot be detached while a row refers to it. */
    #referencedPartitions(table) {
        for (const partition of table.partitions.filter(({ relation }) => this.words.has(relation.relname.toLowerCase())))
            for (const key of this.facts.keysTo(table)) {
                const text = `${key.table.name} has a row that refers to ${partition.relation.name}`;
                this.#sets.add('value', text, [], [{ table, terms: [], partition, children: [key] }]);
            }
    }
    #orphans(key, terms = []) {
        const { table, parent } = key;
        const columns = key.columns.flatMap((name) => table.columns.get(name) ?? []);
        const subject = shownColumns(columns);
        const unused = columns.flatMap((column) => (column.type.family === 'integer' ? hasValue(column, UNUSED_ID) : []));
        this.#sets.add('orphan', `${subject} has a value that is not in ${parent.name}${this.#where(terms)}`, columns, [
            { table, terms: [...unused, ...terms], orphan: key },
        ]);
    }
    #childless({ table, parent, parentColumns }, terms = []) {
        const columns = parentColumns.flatMap((name) => parent.columns.get(name) ?? []);
        const children = [...this.facts.joins].filter((key) => key.parent === parent && key.table !== parent && key.table !== table);
        this.#sets.add('value', `${parent.name} has a row with no match in ${table.name}${this.#where(terms)}`, columns, [
            { table: parent, terms, children, isChildless: true },
        ]);
    }
    #columns(table, isChanged) {
        const all = [...table.columns.values()];
        const isNamed = ({ column, type }) => [column, ...type.domains, ...(type.family === 'enum' ? [type.name] : [])].some((name) => this.words.has(name.toLowerCase()));
        const named = all.filter(isNamed);
        addColumnSets(this.#sets, this.sql, table, named, isChanged);
        for (const column of named)
            if (this.facts.isRewritten(column))
                this.#referenced(table, column);
        for (const column of isChanged ? [...named, ...all.filter((other) => !isNamed(other))] : named)
            for (const one of allowedValues(table, column, isNamed(column)))
                this.#matching('value', [one]);
        for (const column of all)
            if (this.facts.isWritten(column))
                addBoundarySets(this.#sets, table, column);
        // Where a script makes columns unique, duplicates in a part of them tell nothing more.
        const isGrouped = ({ column }) => this.facts.groups.some((group) => group.table === table && group.columns.includes(column));
        for (const { column } of named.filter((one) => !isGrouped(one) && !/boolean|enum/.test(one.type.family)))
            this.#duplicates({ table, columns: [column], terms: [], nulls: false });
        const isUnique = ({ column }) => table.uniqueKeys.some(({ columns }) => columns.includes(column));
        const repeated = all.filter((column) => !column.sequence && !isUnique(column)).map(({ column }) => column);
        // Only a table without a key can have two rows that are the same.
        if (isChanged &&
            table.uniqueKeys.length === 0 &&
            repeated.length === all.length &&
            this.facts.groups.every((group) => group.table !== table))
            this.#sets.add('duplicate', `${table.name} has two rows that are the same`, all, [
                { table, terms: [], duplicate: { columns: repeated } },
            ]);
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/generate/fill.js













const OUTSIDE = 'a row in it could reach outside the database, through a trigger, a function or a foreign table';
/** A trigger's cached plans fail once a column has another type, and a real migration would not have them. */
const DISCARD_PLANS = { text: 'DISCARD PLANS' };
const REFERENCES = /\bREFERENCES\s+[\w."]+/gi;
const fill_MOST_PARTITIONS = 100;
const MOST_NEEDED = 100;
/** How often the rows of a set, or of a table that has some already, are tried. */
const FEW_TRIES = 4;
function isRequired({ table, columns, assumed }) {
    return !assumed && columns.every((name) => table.columns.get(name)?.notNull);
}
/** Parents come first. A cycle is cut at a key that can be NULL, if it has one. */
function parentsFirst(tables) {
    const ordered = new Set();
    const waiting = new Set(tables);
    const isReady = (table, onlyRequired) => table.foreignKeys.every((key) => key.parent === table || ordered.has(key.parent) || (onlyRequired && !isRequired(key)));
    while (waiting.size > 0) {
        const rest = [...waiting];
        const ready = rest.filter((table) => isReady(table, false));
        const isParent = (table) => rest.some(({ foreignKeys }) => foreignKeys.some(({ parent }) => parent === table));
        const cut = rest.find((table) => isParent(table) && isReady(table, true)) ?? rest.find(isParent);
        for (const table of ready.length > 0 || !cut ? ready : [cut]) {
            ordered.add(table);
            waiting.delete(table);
        }
    }
    return [...ordered];
}
class PostgresFiller {
    ask;
    plan;
    builder;
    writer;
    tables;
    sets;
    rareSets;
    untried;
    backfilled;
    constructor(ask, plan, builder, writer) {
        this.ask = ask;
        this.plan = plan;
        this.builder = builder;
        this.writer = writer;
        this.tables = plan.tables.map(({ name }) => name);
        this.sets = plan.sets.filter(({ isLikelyOn }) => !isLikelyOn);
        this.rareSets = plan.sets.flatMap(({ isLikelyOn, ...set }) => (isLikelyOn ? { __proto__: Object.prototype, ...set, isLikelyOn } : []));
        this.untried = plan.untried;
        this.backfilled = plan.backfilled;
    }
    /** Leaves the database as a new session would find it once the rows are there. */
    async #finish(refresh) {
        const { views, changesTypes } = this.plan;
        const attempts = views.map(({ sql }) => ({
            steps: [{ mode: 'run', sql: `REFRESH MATERIALIZED VIEW ${sql}` }],
        }));
        if (refresh)
            await runAttempts(this.ask, attempts);
        if (changesTypes)
            await this.ask([DISCARD_PLANS]);
    }
    async addPlain() {
        const { builder, writer, plan } = this;
        const open = plan.tables.filter(({ reachesOutside }) => !reachesOutside);
        builder.known.clear();
        builder.full.clear();
        const jobs = new Map(open.map((table) => [table, plan.plain.filter((spec) => spec.table === table).map((spec) => writer.job([spec]))]));
        const inState = (table, wanted) => jobs.get(table)?.filter(({ state }) => state === wanted) ?? [];
        await writer.round([...jobs.values()].flat(), 'plain', sequenceSteps(open));
        for (;;) {
            for (const table of open) {
                const added = inState(table, 'added').length;
                for (const job of inState(table, 'waiting'))
                    if (added > 0 && (job.triesLeft ??= FEW_TRIES) === 0)
                        job.state = 'refused';
                if (inState(table, 'waiting').length === 0 && added < PLAIN_ROWS)
                    builder.full.add(table);
            }
            const waits = (table) => inState(table, 'waiting').length > 0;
            const mayRun = (table, at) => !table.foreignKeys.some(({ parent }) => open.indexOf(parent) < at && waits(parent));
            // One row finds the way for the others.
            const next = open
                .filter(mayRun)
                .flatMap((table) => inState(table, 'waiting').slice(0, inState(table, 'added').length > 0 ? undefined : 1));
            if (next.length === 0)
                break;
            await writer.round(next, 'plain');
            for (const job of next) {
                const { table } = job.specs[0];
                if (job.triesLeft)
                    job.triesLeft--;
                for (const other of inState(table, 'waiting')) {
                    if (other === job || next.includes(other))
                        continue;
                    if (job.state === 'refused' && other.specs[0]?.plain !== undefined)
                        other.state = 'refused';
                    if (job.state === 'added')
                        other.refusals.clear();
                }
            }
        }
        await this.#finish(true);
        // A migration or a trigger may have added rows, where smt could not.
        const refused = open.filter((table) => inState(table, 'added').length === 0);
        const probes = refused.map(({ relation }) => ({
            steps: [{ mode: 'read', sql: `SELECT 1 FROM ${relation.sql} LIMIT 1` }],
        }));
        const outcomes = await runAttempts(this.ask, probes);
        const empty = refused.filter((_, at) => outcomes[at]?.refusal);
        const reasonOf = (table) => {
            const hasNone = (parent) => parent.reachesOutside || empty.slice(0, empty.indexOf(table)).includes(parent);
            const key = table.foreignKeys.find((one) => isRequired(one) && hasNone(one.parent));
            return key ? `it needs a row in ${key.parent.name}, which took none` : (jobs.get(table)?.[0]?.reason ?? '');
        };
        return new Map([
            ...plan.tables
                .filter(({ reachesOutside }) => reachesOutside)
                .map(({ name }) => [name, OUTSIDE]),
            ...empty.map((table) => [table.name, reasonOf(table)]),
        ]);
    }
    async #addAll(jobs, before = []) {
        for (let tries = 0; tries < FEW_TRIES; tries++) {
            const waiting = jobs.filter(({ state }) => state === 'waiting');
            if (waiting.length > 0)
                await this.writer.round(waiting, 'set', tries === 0 ? before : []);
        }
    }
    async add(sets) {
        const wanted = new Set(sets.map(({ key }) => key));
        const planned = this.plan.sets.flatMap((set) => [set, ...(set.milder ?? [])]).filter(({ key }) => wanted.has(key));
        const jobs = new Map(planned.map(({ key, specs }) => [key, [this.writer.job(specs)]]));
        const isAdded = ({ key }) => jobs.get(key)?.some(({ state }) => state === 'added') ?? false;
        const hasPlainRows = this.builder.known.size > 0;
        await this.#addAll([...jobs.values()].flat(), hasPlainRows ? [] : sequenceSteps(this.plan.tables));
        // One value that is refused must not take the others of its row with it.
        const split = planned.filter((set) => set.isCombined && !isAdded(set));
        for (const { key, specs } of split)
            jobs.set(key, specs.flatMap((spec) => spec.terms.map((term) => this.writer.job([{ __proto__: Object.prototype, ...spec, terms: [term] }]))));
        await this.#addAll(split.flatMap(({ key }) => jobs.get(key) ?? []));
        if (planned.length > 0)
            await this.#finish(sets.some(isAdded));
        return sets.filter(isAdded);
    }
    async tryInsert() {
        const tables = this.plan.tables.filter(({ reachesOutside }) => !reachesOutside);
        const jobs = tables.map((table) => this.writer.job([{ table, terms: [], asApplication: true }]));
        const waiting = () => jobs.filter(({ state }) => state === 'waiting');
        while (waiting().length > 0)
            await this.writer.round(waiting(), 'trial');
        await this.#finish(false);
        return new Map(tables.flatMap(({ name }, at) => (jobs[at]?.state === 'refused' ? [[name, jobs[at].reason]] : [])));
    }
}
/** Reads the catalog as it is now. After DDL, the caller makes a new one. It is seeded, and never reads the target. */
async function planFill(ask, request) {
    const [graph, scripts] = await Promise.all([Relations.read(ask), Promise.all(request.scripts.map(parseScript))]);
    const requested = graph.all.filter(({ name, sql }) => request.tables.includes(name) || request.tables.includes(sql));
    const changed = [...new Set(requested.filter(({ kind }) => kind === 'r' || kind === 'p').map(rootOf))];
    const behindViews = requested.flatMap(({ kind, uses }) => (kind === 'v' || kind === 'm' ? uses : []));
    const named = graph.tablesBehind(scripts.flatMap(({ names }) => names));
    const follows = ({ from, to }) => !request.writesNothing || (request.remade?.includes(to.name) === true && graph.usedBy(from).includes(to));
    const deletes = scripts.some(({ trees }) => (0,parser/* nodesIn */.vx)(trees, 'DeleteStmt').length > 0);
    const roots = graph.closure(changed, [...named, ...graph.tablesBehind(behindViews)], follows, deletes);
    const { tables, userTypes } = await readTables(ask, graph, roots);
    const facts = readScripts(tables, userTypes, scripts.flatMap(({ trees }) => trees));
    for (const tree of scripts.flatMap(({ own }) => own))
        readBackfill(facts, tree);
    const sql = request.scripts.join('\n');
    const planner = new SetPlanner(facts, new Set((0,access/* wordsOf */.Z9)(sql.toLowerCase())), tables, sql);
    const isChanged = ({ relation }) => changed.includes(relation);
    const targets = new Set((0,access/* wordsOf */.Z9)(sql.replace(REFERENCES, '').toLowerCase()));
    // Adding or dropping a foreign key locks its parent, but looks at no other column of it.
    const isOnlyLocked = ({ relation }) => request.writesNothing === true && !targets.has(relation.relname.toLowerCase()) && !graph.hasInheritance(relation);
    const checked = tables.filter((table) => isChanged(table) && !isOnlyLocked(table));
    const sets = planner.plan(checked, tables.filter((table) => !checked.includes(table) && named.includes(table.relation)), request.writesNothing ? [] : await readUnvalidated(ask, checked));
    const plain = tables.flatMap((table) => {
        const isWanted = ({ relation }) => Number(requested.includes(relation));
        const partitions = table.partitions
            .toSorted((a, b) => isWanted(b) - isWanted(a))
            .slice(0, isChanged(table) ? fill_MOST_PARTITIONS : 0);
        return [
            ...Array.from({ length: PLAIN_ROWS }, (_, number) => ({ table, terms: [], plain: number })),
            ...partitions.map((partition) => ({ table, terms: [], partition })),
        ];
    });
    const needed = [...new Map(facts.needed.map((terms) => [JSON.stringify(terms), terms])).values()].slice(0, MOST_NEEDED);
    plain.push(...needed.flatMap((terms) => planner.specsFor(terms)));
    const builder = new RowBuilder(facts);
    const hasTriggers = roots.some(({ uses }) => uses.length > 0);
    if (hasTriggers)
        await ask([DISCARD_PLANS]);
    const changesTypes = hasTriggers && request.scripts.some((script) => /\b(type|rename|drop)\b/i.test(script));
    const untried = [...planner.incomplete].map((table) => `the scripts name more values of ${table} than smt generates rows for, so some were left out`);
    const [views, { backfilled }] = [graph.viewsToRefresh(roots), facts];
    const plan = { tables: parentsFirst(tables), plain, sets, views, changesTypes, untried, backfilled };
    return new PostgresFiller(ask, plan, builder, new RowWriter(ask, builder, graph.deferred));
}

;// CONCATENATED MODULE: ./build/js/dialects/postgres/scratch/rows/not-valid.js


const NOT_VALID = `SELECT CASE contypid WHEN 0 THEN 'TABLE ' || conrelid::regclass::text ELSE 'DOMAIN ' || contypid::regtype::text END,
    quote_ident(conname), regexp_replace(pg_get_constraintdef(oid), ' NOT VALID$', '')
  FROM pg_constraint WHERE NOT convalidated AND conislocal AND conname::text IN ${(0,access/* listed */.KE)(1)}`;
/** Rows that are older than a NOT VALID constraint may break it. So one that the scripts validate is off while rows are added. */
async function planFillOfOlderRows({ read, ask }, request) {
    const names = (0,access/* wordsOf */.Z9)(request.scripts.filter((sql) => /\bVALIDATE\s+CONSTRAINT\b/i.test(sql)).join(' '));
    const [constraints = []] = names.length > 0 ? await read([{ text: NOT_VALID, values: [JSON.stringify(names)] }]) : [];
    if (constraints.length === 0)
        return planFill(ask, request);
    const additions = constraints.map(([owner, name, definition]) => `ALTER ${owner} ADD CONSTRAINT ${name} ${definition}`);
    const without = async (work) => {
        await ask(constraints.map(([owner, name]) => ({ text: `ALTER ${owner} DROP CONSTRAINT ${name}` })));
        const result = await work();
        await ask(additions.map((sql) => ({ text: `${sql} NOT VALID` })));
        return result;
    };
    const filler = await without(() => planFill(ask, { __proto__: Object.prototype, ...request, scripts: [...additions, ...request.scripts] }));
    return {
        tables: filler.tables,
        sets: filler.sets,
        rareSets: filler.rareSets,
        untried: filler.untried,
        backfilled: filler.backfilled,
        addPlain: () => without(() => filler.addPlain()),
        add: (sets) => without(() => filler.add(sets)),
        tryInsert: () => filler.tryInsert(),
    };
}


/***/ })

};
;