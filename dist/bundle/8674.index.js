"use strict";
exports.id = 8674;
exports.ids = [8674];
exports.modules = {

/***/ 28674:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  oracle: () => (/* binding */ oracle)
});

// EXTERNAL MODULE: ./build/js/dialects/plain-losses.js
var plain_losses = __webpack_require__(88730);
// EXTERNAL MODULE: ./build/js/dialects/oracle/names.js
var names = __webpack_require__(13587);
// EXTERNAL MODULE: ./build/js/core/directives.js
var directives = __webpack_require__(63844);
// EXTERNAL MODULE: ./build/js/core/excerpt.js
var excerpt = __webpack_require__(84349);
// EXTERNAL MODULE: ./build/js/core/program.js
var program = __webpack_require__(9268);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/script/commands.js
// The part in lower case may be left off, wholly or from its end. The last line of `refuse` is SQLcl's.
const COMMANDS = {
    remark: 'REMark',
    message: 'PAUse PROmpt',
    skip: 'BREak BTItle CLear COLumn COMPute DESCribe REPFooter REPHeader SET SHOw SPOol TIMIng TTItle UNDEFine WHENEVER',
    define: 'DEFine',
    exit: 'EXIT QUIT',
    exec: 'EXECute',
    include: 'STArt',
    refuse: `ACCept Append ARCHIVE ARGument ATTRibute Change CONFIG CONNect COPY DEL DISConnect EDit GET HELP
    HISTory HOst Input List OERR PASSWord PING PRInt RECOVER Run SAVe SHUTDOWN STARTUP STORE VARiable XQUERY
    CD DDL INFOrmation LB LIQUIBASE LOAD SCRIPT UNLOAD`,
};
const COMMAND_KINDS = new Map(Object.entries(COMMANDS).flatMap(([commandKind, names]) => names.split(/\s+/).flatMap((name) => {
    const optional = name.replace(/^[A-Z]+/, '').length;
    return Array.from({ length: optional + 1 }, (_, cut) => [
        name.slice(0, name.length - cut).toUpperCase(),
        commandKind,
    ]);
})));
const SQL_SET = /^SET (TRANSACTION|ROLE|CONSTRAINTS?) /;
/** Undefined for SQL and PL/SQL. `head` is asked only where the first word does not decide. */
function commandKindOf(word, head) {
    if (word === '@')
        return 'include';
    if (word === '!' || word === '$')
        return 'refuse';
    const name = word.toUpperCase();
    return name === 'SET' && SQL_SET.test(head()) ? undefined : COMMAND_KINDS.get(name);
}
/** A command's words and quoted values, up to a comment. */
function commandWords(command) {
    const words = command.match(/--.*|'[^']*'|"[^"]*"|[^\s;]+/g) ?? [];
    return words.filter((word) => word !== '-' && !word.startsWith('--'));
}
const ADVICE = [
    [/^(ACC|ARG)/i, 'Use a placeholder, and give its value under `replace` or `secrets` in smt.yml.'],
    [/^(CONN|DISC)/i, 'Remove it. To work in another schema, write ALTER SESSION SET CURRENT_SCHEMA.'],
    [/^(VAR|PRI)/i, 'Declare the variable in a PL/SQL block, and print it with DBMS_OUTPUT.'],
];
function adviceAgainst(command) {
    return ADVICE.find(([pattern]) => pattern.test(command))?.[1] ?? 'Remove it, or do its work in SQL or PL/SQL.';
}

// EXTERNAL MODULE: ./build/js/dialects/oracle/script/exec.js
var exec = __webpack_require__(26482);
// EXTERNAL MODULE: ./build/js/dialects/oracle/script/forced-views.js
var forced_views = __webpack_require__(13369);
// EXTERNAL MODULE: ./build/js/dialects/oracle/script/lexer.js
var lexer = __webpack_require__(45453);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/script/nesting.js
/**
 * Tracks the nesting of PL/SQL, to find the semicolon that ends a statement. When unsure, it assumes that the statement
 * continues, so that valid code is never split.
 */
class Nesting {
    kind;
    /** The constructs that wait for their END, the innermost last. */
    #open;
    #inHeading = false;
    #closing = false;
    #lost = false;
    /** A `block` is open from its first word. A `query` has functions in its WITH clause. */
    constructor(kind) {
        this.kind = kind;
        this.#open = kind === 'block' ? ['declarations'] : [];
    }
    /** Takes each word or symbol in upper case, with the one before it, and tells whether it is the statement's last semicolon. */
    endsWith(word, previous) {
        const open = this.#open;
        // Each branch of conditional compilation may close the same block.
        if (word === '$ELSE' || word === '$ELSIF')
            this.#lost = true;
        if (word === ';') {
            const ofDeclaration = this.#closing || this.#inHeading;
            if (this.#closing)
                open.pop();
            this.#closing = this.#inHeading = false;
            return !this.#lost && open.length === 0 && !(this.kind === 'query' && ofDeclaration);
        }
        // The END of a CASE expression never follows a semicolon.
        if (word === 'END')
            this.#closing = previous === ';' || previous === '$END';
        else if (previous === 'END' && /^(IF|LOOP|CASE)$/.test(word))
            this.#closing = false;
        else if (word === 'BEGIN')
            open.splice(open.at(-1) === 'declarations' ? -1 : open.length, 1, 'body');
        else if (open.at(-1) !== 'body')
            this.#declare(word, previous);
        return false;
    }
    #declare(word, previous) {
        const inQueryText = this.kind === 'query' && this.#open.length === 0 && previous !== 'WITH' && previous !== ';';
        const timingPoint = word === 'IS' && (previous === 'ROW' || previous === 'STATEMENT') && this.kind === 'block';
        // A call specification has no body, and ends at its semicolon.
        if (/^(LANGUAGE|EXTERNAL)$/.test(word) &&
            /^(IS|AS)$/.test(previous) &&
            this.kind === 'subprogram' &&
            this.#open.length === 1)
            this.#open.pop();
        else if (word === 'FUNCTION' || word === 'PROCEDURE')
            this.#inHeading = !inQueryText;
        else if (timingPoint || (this.#inHeading && (word === 'IS' || word === 'AS'))) {
            this.#open.push('declarations');
            this.#inHeading = false;
        }
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/script/split.js




const CREATE = '^CREATE (?:OR REPLACE )?(?:(?:NON)?EDITIONABLE )?';
const PLSQL = new RegExp(`^(DECLARE|BEGIN) |${CREATE}(FUNCTION|PROCEDURE|PACKAGE|TRIGGER|TYPE|LIBRARY) `);
const SUBPROGRAM = new RegExp(`${CREATE}(FUNCTION|PROCEDURE) `);
const ONE_SEMICOLON = new RegExp(`${CREATE}(TYPE (?!BODY )|LIBRARY )`);
const FOREIGN_CODE = new RegExp(`${CREATE}(AND (RESOLVE|COMPILE) )?(NOFORCE )?(JAVA|MLE MODULE) `);
const SLASH_LINE = /^[ \t]*\/[^\S\n]*$/gm;
/** Reserved words with which no statement of PL/SQL begins. */
const NEVER_PLSQL = /^(CREATE|ALTER|DROP|GRANT|REVOKE)$/;
const SQL_VERB = /^(INSERT|UPDATE|DELETE|MERGE|CREATE|ALTER|DROP|TRUNCATE|GRANT|REVOKE)$/i;
/** Java and JavaScript have quotes of their own, so only the slash is looked for. */
function foreignCode(text, start) {
    const slash = (0,lexer/* matchAt */.pF)(SLASH_LINE, text, start)?.index ?? text.length;
    return [{ kind: 'sql', start, end: start + text.slice(start, slash).trimEnd().length, foreign: true }, slash];
}
/** Whether `name` follows WITH FUNCTION, rather than a subquery or a column being called "function". */
function isFunctionName(text, name) {
    if (name?.kind !== 'word')
        return name?.kind === 'identifier';
    return !/^(AS|IS|IN|NOT|LIKE|BETWEEN)$/i.test(text.slice(name.start, name.end));
}
/** Undefined for a type or a library, which has only one semicolon. */
function nestingOf(head) {
    if (ONE_SEMICOLON.test(head))
        return undefined;
    return new Nesting(SUBPROGRAM.test(head) ? 'subprogram' : 'block');
}
function statement(text, start) {
    const head = (0,lexer/* headOf */.Uo)(text, start);
    if (FOREIGN_CODE.test(head))
        return foreignCode(text, start);
    const plsql = PLSQL.test(head) || text.startsWith('<<', start);
    const part = { kind: 'sql', start, end: start };
    let nesting = plsql ? nestingOf(head) : undefined;
    let [previous, ended] = ['', false];
    for (const token of (0,lexer/* tokensOf */.k8)(text, start)) {
        const own = token.kind === 'word' || token.kind === 'symbol' ? text.slice(token.start, token.end).toUpperCase() : '';
        if (token.kind === 'slash')
            return [part, token.end];
        if (token.kind === 'period') {
            // It ends a statement without running it, which is left to a slash.
            if ((0,lexer/* nextToken */.Fu)(text, token.end)?.kind !== 'slash')
                part.fault ??= { kind: 'set-aside', offset: token.start };
            return [part, token.end];
        }
        if (nesting && previous === 'LANGUAGE' && own === 'JAVASCRIPT')
            return foreignCode(text, start);
        if (token.kind === 'unclosed')
            part.fault ??= { kind: 'unclosed', offset: token.start };
        if (ended || (previous === ';' && (NEVER_PLSQL.test(own) || (own === '@' && (0,lexer/* startsLine */.QC)(text, token.start)))))
            part.fault ??= { kind: 'missing-slash', offset: token.start };
        if (previous === 'WITH' && /^(FUNCTION|PROCEDURE)$/.test(own) && isFunctionName(text, (0,lexer/* nextToken */.Fu)(text, token.end)))
            nesting ??= new Nesting('query');
        ended = nesting ? nesting.endsWith(own, previous) : own === ';';
        if (ended && !plsql)
            return [part, token.end];
        part.end = token.end;
        previous = own;
    }
    return [part, text.length];
}
/** Ends a command where a second one follows on its line, and finds SQL there, which SQL*Plus would not run. */
function cutAtSecond(text, part) {
    const line = text.slice(part.start, part.end);
    const isSet = /^SET\b/i.test(line);
    let previous = '';
    for (const { start, end } of (0,lexer/* tokensOf */.k8)(line)) {
        const word = line.slice(start, end);
        const commandKind = previous === ';' ? commandKindOf(word, () => (0,lexer/* headOf */.Uo)(line, start)) : undefined;
        if (commandKind && commandKind !== 'include' && commandKind !== 'exec') {
            part.end = part.start + start;
            return;
        }
        // The semicolon may be an option's value, as in SET COLSEP ; HEADING OFF.
        const follows = previous === ';' && word !== ';' && !/\b(COLSEP|SQLT\w*|CMDS\w*)\s+;\s*$/i.test(line.slice(0, start));
        if (follows || (isSet && SQL_VERB.test(word))) {
            part.fault = { kind: 'after-command', offset: part.start + start };
            return;
        }
        previous = word;
    }
}
/** A command ends with its line, unless the line ends in one hyphen. Several hyphens do not continue it. */
function command(text, { start }, kind) {
    let [from, end] = [start, (0,excerpt/* lineEnd */.kd)(text, start)];
    while (kind !== 'remark' && end < text.length && /[^-]-$/.test(text.slice(from, end).trimEnd().slice(-2)))
        [from, end] = [end, (0,excerpt/* lineEnd */.kd)(text, end + 1)];
    const part = { kind, start, end };
    if (kind === 'skip' || kind === 'define' || kind === 'exit')
        cutAtSecond(text, part);
    return [part, part.end];
}
/** Splits a script as SQL*Plus does, except that a slash after a finished statement does not run it again. */
function split(text) {
    const parts = [];
    for (let token = (0,lexer/* nextToken */.Fu)(text, 0); token;) {
        const { start, end, kind } = token;
        const word = text.slice(start, end);
        let next = end;
        if (kind !== 'slash' && kind !== 'period' && word !== ';') {
            const commandKind = commandKindOf(word, () => (0,lexer/* headOf */.Uo)(text, start));
            const [part, after] = commandKind ? command(text, token, commandKind) : statement(text, start);
            parts.push(part);
            next = after;
        }
        token = (0,lexer/* nextToken */.Fu)(text, next);
    }
    return parts;
}

// EXTERNAL MODULE: ./build/js/core/secrets.js
var secrets = __webpack_require__(49381);
;// CONCATENATED MODULE: ./build/js/dialects/oracle/script/substitution.js




const NAME = String.raw `[\p{L}\p{N}_]+`;
const DEFINITION = new RegExp(String.raw `^\w+\s+(${NAME})\s*=\s*(?:'((?:[^']|'')*)'|"((?:[^"]|"")*)"|([^\s'";]+))\s*;?\s*(?:--.*)?$`, 'u');
const USE_A_PLACEHOLDER = 'use a placeholder, and give its value under `replace` or `secrets` in smt.yml';
/** The character that ON, OFF or a character chooses in a SET command. */
function chosen(value, standard) {
    return /^ON$/i.test(value) ? standard : /^OFF$/i.test(value) ? null : value.replace(/^(['"])(.)\1$/, '$2');
}
/** The substitution variables of SQL*Plus, as far as the script's own text gives their values. */
class Substitution {
    script;
    #values = new Map();
    /** Those that a query sets, through COLUMN ... NEW_VALUE. */
    #computed = new Set();
    #prefix = '&';
    #escape = null;
    #terminator = '.';
    #scan = true;
    /** Until a script shows that it uses variables, an ampersand in quotes is text, as in 'R&D'. */
    #used;
    constructor(script, parts) {
        this.script = script;
        this.#used = parts.some(({ kind }) => kind === 'define');
    }
    /** Takes note of a SQL*Plus command. */
    follow(part) {
        if (part.kind === 'define')
            return this.#define(part);
        const [command = '', ...words] = commandWords(this.script.text.slice(part.start, part.end));
        for (const [index, word] of words.entries()) {
            const value = words[index + 1];
            if (/^UNDEF/i.test(command))
                this.#values.delete(word.toUpperCase());
            else if (value === undefined)
                break;
            else if (/^SET$/i.test(command))
                this.#set(word, value);
            else if (/^COL/i.test(command) && /^(NEW|OLD)_V/i.test(word))
                this.#computed.add(value.toUpperCase());
        }
    }
    #set(option, value) {
        if (/^DEF(I|IN|INE)?$/i.test(option)) {
            this.#prefix = chosen(value, '&');
            this.#used = true;
        }
        else if (/^SCAN$/i.test(option)) {
            this.#scan = /^ON$/i.test(value);
            this.#used = true;
        }
        else if (/^ESC(A|AP|APE)?$/i.test(option))
            this.#escape = chosen(value, '\\');
        else if (/^CON(C|CA|CAT)?$/i.test(option))
            this.#terminator = chosen(value, '.');
    }
    #define(part) {
        const command = this.fill(part).replace(/-[ \t]*\n/g, ' ');
        // Without a value, it only prints.
        if (/^\w+(\s+\w+)?\s*;?\s*$/.test(command))
            return;
        const [, name, single, double, bare] = DEFINITION.exec(command) ?? [];
        if (name === undefined) {
            const next = "Write DEFINE name = 'value' on a line of its own.";
            throw (0,excerpt/* scriptError */.mm)(this.script, part.start, 'This DEFINE does not give one name one value.', next);
        }
        this.#values.set(name.toUpperCase(), single?.replaceAll("''", "'") ?? double?.replaceAll('""', '"') ?? bare ?? '');
    }
    /** A part's text with its variables replaced. It throws where SQL*Plus would prompt for a value. */
    fill({ start, end, foreign }) {
        const text = this.script.text.slice(start, end);
        const prefix = this.#prefix;
        if (prefix === null || !this.#scan || !text.includes(prefix))
            return text;
        const [mark, escape, terminator] = [prefix, this.#escape, this.#terminator].map((character) => `(?:${(0,secrets/* anyOf */.EB)(character ?? []).source})`);
        const tokens = (0,lexer/* tokensOf */.k8)(text);
        let token = tokens.next().value;
        const pattern = new RegExp(`${escape}${mark}|${mark}{1,2}[ \\t]*(${NAME})${terminator}?`, 'gu');
        return text.replace(pattern, (written, name, at) => {
            if (name === undefined)
                return prefix;
            const computed = this.#computed.has(name.toUpperCase());
            const value = computed ? undefined : this.#values.get(name.toUpperCase());
            if (value !== undefined)
                return value;
            while (token && token.end <= at)
                token = tokens.next().value;
            const inComment = !token || token.start > at;
            if (inComment || (!this.#used && !computed && (foreign || token?.kind !== 'symbol')))
                return written;
            throw (0,excerpt/* scriptError */.mm)(this.script, start + at, `The substitution variable ${name} ${computed ? 'gets its value from a query' : 'has no value'}.`, computed
                ? `Read the value in a PL/SQL block, or ${USE_A_PLACEHOLDER}.`
                : `Write DEFINE ${name} = 'value' above it, or ${USE_A_PLACEHOLDER}. If the ${prefix} is plain text, write SET DEFINE OFF above it.`);
        });
    }
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/script/compile.js









const TO_SAVEPOINT = /^ROLLBACK (WORK )?TO /;
const PRIVATE_TABLE = /^CREATE PRIVATE TEMPORARY TABLE (\S+) /;
// Anything not listed is treated as DDL. That is the safe assumption, because DDL commits.
const ROLES = [
    [/^(INSERT|UPDATE|DELETE|MERGE|SELECT|WITH|LOCK|SAVEPOINT|EXPLAIN|SET CONSTRAINTS?) /, 'ordinary'],
    [TO_SAVEPOINT, 'ordinary'],
    [/^(DECLARE|BEGIN|CALL) /, 'procedural'],
    // Like a block, these need not commit, and a rollback may not undo them.
    [/^(ALTER SYSTEM |(DROP|TRUNCATE) TABLE ORA\$PTT_)/, 'procedural'],
    [/^(ALTER SESSION|SET ROLE) /, 'setting'],
    [/^SET TRANSACTION /, 'begin'],
    [/^COMMIT (?!(WORK )?FORCE )/, 'commit'],
    [/^ROLLBACK (?!(WORK )?FORCE )/, 'rollback'],
];
const REFUSED = [
    [
        /^ALTER SESSION SET CONTAINER /,
        'A script cannot leave the container that holds the ledger.',
        "Put that container's service in the URL.",
    ],
    [
        /^SET TRANSACTION READ ONLY /,
        'A transaction cannot be read-only, since smt records its progress in it.',
        'Remove this statement.',
    ],
];
const PLAIN_EXIT = /^(EXIT|QUIT|SUCCESS|0|SQL\.SQLCODE|COMMIT)$/i;
const SYNTAX_ERRORS = {
    unclosed: ['This quote or comment is never closed.', 'Close it.'],
    'missing-slash': ['The PL/SQL before this line has not ended.', 'End it with a / on a line of its own.'],
    'set-aside': ['A period ends a statement without running it.', 'Put a / in its place, or remove the statement.'],
    'after-command': [
        'This follows a SQL*Plus command on its line, where it would not run.',
        'Move it to a line of its own.',
    ],
};
function roleOf(text, head) {
    if ((0,exec/* isExec */.QV)(text) || text.startsWith('<<'))
        return 'procedural';
    if (text.startsWith('('))
        return 'ordinary';
    // One that ends with its transaction does not commit. One that outlasts it may.
    if (PRIVATE_TABLE.test(head))
        return /PRESERVE\s+DEFINITION/i.test(text) ? 'procedural' : 'ordinary';
    return ROLES.find(([pattern]) => pattern.test(head))?.[1] ?? 'standalone';
}
/** Gives null for a command that is skipped. */
function statementOf(script, part, substitution) {
    const { kind, start, end, fault } = part;
    const refuse = (message, next, offset = start) => {
        throw (0,excerpt/* scriptError */.mm)(script, offset, message, next);
    };
    let text = script.text.slice(start, end);
    if (fault)
        refuse(SYNTAX_ERRORS[fault.kind][0], SYNTAX_ERRORS[fault.kind][1], fault.offset);
    if (kind === 'include')
        refuse('This include was not read with its script.', "Put the file's text in its place.");
    if (kind === 'refuse')
        refuse(`smt does not run the SQL*Plus command ${/^\w+|./.exec(text)?.[0].toUpperCase()}.`, adviceAgainst(text));
    if (kind === 'skip' && /^SET\s+(SQLT\w*|CMDS\w*)\s+(?!["']?;["']?\s*$|ON\b|OFF\b)/i.test(text))
        refuse('smt supports only ; and / as statement terminators.', 'Remove this line, and end the statements with those.');
    if (kind === 'skip' && /\bEXITC\w*\s+OFF\b/i.test(text))
        refuse('smt always commits at the end of a script.', 'Remove this line, and write COMMIT or ROLLBACK.');
    if (kind === 'exit' && !commandWords(text).every((word) => PLAIN_EXIT.test(word)))
        refuse('This EXIT does more than end the script.', 'Write a plain EXIT. To fail, call RAISE_APPLICATION_ERROR.');
    if (kind === 'skip' || kind === 'define')
        substitution.follow(part);
    if (kind !== 'sql' && kind !== 'exec')
        return null;
    text = substitution.fill(part);
    if (kind === 'exec') {
        const next = 'Write the call on one line, end each line but its last with a hyphen, or use BEGIN ... END.';
        text = (0,exec/* trimExec */.GO)(text) ?? refuse('This EXEC is not complete where its line ends.', next);
    }
    const head = (0,lexer/* headOf */.Uo)(text);
    for (const [pattern, message, next] of REFUSED)
        if (pattern.test(head))
            refuse(message, next);
    const transient = PRIVATE_TABLE.exec(head)?.[1];
    const writtenLength = end - start;
    return {
        text,
        offset: start,
        ...(text.length !== writtenLength && { writtenLength }),
        role: roleOf(text, head),
        ...(transient && { transient }),
    };
}
function compile(script) {
    const parts = split(script.text);
    const substitution = new Substitution(script, parts);
    const statements = [];
    let ignoresErrors;
    let exit;
    for (const part of parts) {
        const text = script.text.slice(part.start, part.end);
        const [, action] = /^WHENEVER\s+SQLERROR\s+(\w+)/i.exec(text) ?? [];
        if (action)
            ignoresErrors = /^CONTINUE$/i.test(action) ? part : undefined;
        if (part.kind === 'exit')
            exit ??= part;
        const statement = statementOf(script, part, substitution);
        if (!statement)
            continue;
        if (ignoresErrors) {
            const next = 'Remove this line, and catch the errors that are expected in a PL/SQL block.';
            throw (0,excerpt/* scriptError */.mm)(script, ignoresErrors.start, 'WHENEVER SQLERROR CONTINUE is not supported: smt stops when a statement fails.', next);
        }
        if (exit) {
            const next = 'Remove the EXIT, or the statements after it.';
            throw (0,excerpt/* scriptError */.mm)(script, exit.start, 'SQL*Plus would not run the statements after this EXIT.', next);
        }
        statements.push(statement);
    }
    return (0,program/* arrangeAroundCommits */.o9)(script, [...statements, ...(0,forced_views/* viewChecks */.h)(statements)], (0,directives/* forcesNoTransaction */.qJ)(script, statements));
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/script/includes.js


const INCLUDE = /^(@@?|\w+)\s*(?:"([^"]*)"|'([^']*)'|([^\s;]*))\s*;?\s*([^]*)$/;
function findIncludes(script) {
    if (!/@|\bsta/i.test(script.text))
        return [];
    return split(script.text)
        .filter(({ kind }) => kind === 'include')
        .map(({ start, end }) => {
        const [, command, doubleQuoted, singleQuoted, bare, rest = ''] = INCLUDE.exec(script.text.slice(start, end)) ?? [];
        const path = (doubleQuoted ?? singleQuoted ?? bare ?? '').replaceAll('\\', '/');
        if (path === '' || /^\w+:\/\/|^\?|&/.test(path)) {
            const next = 'Write the path of a file in the repository, with no URL, ? or substitution variable.';
            throw (0,excerpt/* scriptError */.mm)(script, start, 'This include does not name a file that smt can read.', next);
        }
        if (rest !== '' && !rest.startsWith('--')) {
            const next = 'Use placeholders in that file, and give their values under `replace` in smt.yml.';
            throw (0,excerpt/* scriptError */.mm)(script, start, 'An included script cannot be given arguments.', next);
        }
        return {
            offset: start,
            length: end - start,
            path: /\.[^./]+$/.test(path) ? path : `${path}.sql`,
            from: command === '@@' ? 'script' : 'project',
        };
    });
}

;// CONCATENATED MODULE: ./build/js/dialects/oracle/dialect.js




const oracle = {
    name: 'oracle',
    terminator: '/',
    findIncludes: findIncludes,
    compile: compile,
    escapeSecret: names/* escapeSecret */.iZ,
    connect: async (target, options) => (await Promise.all(/* import() */[__webpack_require__.e(6364), __webpack_require__.e(4896)]).then(__webpack_require__.bind(__webpack_require__, 74896))).openSession(target, options),
    openScratch: async (request, options) => (await Promise.all(/* import() */[__webpack_require__.e(6364), __webpack_require__.e(4896), __webpack_require__.e(9084)]).then(__webpack_require__.bind(__webpack_require__, 99084))).openScratch(request, options),
    readLosses: (statement) => Promise.resolve((0,plain_losses/* readPlainLosses */.E)(statement, names/* modelName */.fD)),
};


/***/ }),

/***/ 13587:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QC: () => (/* binding */ displayName),
/* harmony export */   Rs: () => (/* binding */ storedName),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   fD: () => (/* binding */ modelName),
/* harmony export */   iZ: () => (/* binding */ escapeSecret)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39429);
/* harmony import */ var _script_lexer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45453);


const PLAIN = /^[A-Z][A-Z0-9_$#]*$/;
/** The name that the dictionary holds for one that is written in SQL. */
function storedName(written) {
    return /^"[^]*"$/.test(written) ? written.slice(1, -1) : written.toUpperCase();
}
/** Oracle has no way to write a double quote inside a name. */
function quoted(name) {
    if (!name.includes('"'))
        return `"${name}"`;
    throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-name', `Oracle allows no double quote in the name ${name}.`, 'Choose a name without one.');
}
/** A dictionary name as the schema model has it: in quotes only where SQL needs them. */
function displayName(name) {
    return PLAIN.test(name) ? name : `"${name}"`;
}
/** The model's name for a table or column that a statement names. The model knows no owners. */
function modelName(written) {
    return displayName(storedName(written.match(/"[^"]*"|[^."]+/g)?.at(-1) ?? written));
}
/** Escapes a secret for the quotes that its placeholder stands in. */
function escapeSecret(sql, offset, value) {
    for (const { kind, start, end } of (0,_script_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .tokensOf */ .k8)(sql)) {
        if (end <= offset)
            continue;
        if (start >= offset)
            break;
        if (kind === 'string')
            return value.replaceAll("'", "''");
        const closer = kind === 'identifier' ? '"' : kind === 'q-string' ? sql.slice(end - 2, end) : undefined;
        if (closer === undefined || !value.includes(closer))
            break;
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)('bad-secret', 'A secret contains the characters that end the quotes around its placeholder, and Oracle cannot escape them there.', 'Put the placeholder in plain single quotes, or choose another value.');
    }
    return value;
}


/***/ }),

/***/ 26482:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GO: () => (/* binding */ trimExec),
/* harmony export */   QV: () => (/* binding */ isExec),
/* harmony export */   Wh: () => (/* binding */ toSendable)
/* harmony export */ });
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45453);

const EXEC = /^EXEC(?:U|UT|UTE)?\b/i;
const OPENING = 'BEGIN ';
function isExec(text) {
    return EXEC.test(text);
}
/** An EXEC command without the comment and the semicolon that may follow it; null if it is not whole. */
function trimExec(command) {
    let [depth, end, count] = [0, 0, 0];
    for (const token of (0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .tokensOf */ .k8)(command)) {
        const first = command[token.start];
        if (token.kind === 'unclosed')
            return null;
        depth += first === '(' ? 1 : first === ')' ? -1 : 0;
        if (first !== ';')
            [end, count] = [token.end, count + 1];
    }
    return depth === 0 && count > 1 ? command.slice(0, end) : null;
}
/** The text to send for a statement, and by how many characters it shifts offsets in that statement. */
function toSendable(sql) {
    const keyword = EXEC.exec(sql)?.[0];
    if (keyword === undefined)
        return { text: sql, shift: 0 };
    const call = sql.slice(keyword.length).replace(/-(?=[ \t]*\n)/g, ' ');
    return { text: `${OPENING}${call}; END;`, shift: OPENING.length - keyword.length };
}


/***/ }),

/***/ 13369:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ viewChecks),
/* harmony export */   n: () => (/* binding */ isForcedView)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13587);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45453);
/* harmony import */ var _unit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97697);



const FORCED = /^CREATE (OR REPLACE )?FORCE (\w+ )*VIEW /;
/** CREATE FORCE VIEW may name what the script creates later. */
function isForcedView(sql) {
    return FORCED.test((0,_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .headOf */ .Uo)(sql));
}
/**
 * The statements that end a script, to check each of its forced views. As statements, they have their place in the
 * ledger's progress, so a run that resumes the script cannot miss them.
 */
function viewChecks(statements) {
    const checks = new Map();
    for (const { text, offset, role } of statements) {
        const view = role === 'standalone' && isForcedView(text) ? (0,_unit_js__WEBPACK_IMPORTED_MODULE_2__/* .unitOf */ .u)(text) : undefined;
        if (!view)
            continue;
        const name = (view.owner === null ? '' : `${(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(view.owner)}.`) + (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(view.name);
        checks.set(name, { text: `ALTER VIEW ${name} COMPILE`, offset, role, finalCheck: true });
    }
    return [...checks.values()];
}


/***/ }),

/***/ 45453:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fu: () => (/* binding */ nextToken),
/* harmony export */   QC: () => (/* binding */ startsLine),
/* harmony export */   Uo: () => (/* binding */ headOf),
/* harmony export */   k8: () => (/* binding */ tokensOf),
/* harmony export */   ne: () => (/* binding */ leadingTokens),
/* harmony export */   pF: () => (/* binding */ matchAt)
/* harmony export */ });
/* harmony import */ var _core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84349);

const SPACE = /\s+/y;
const WORD = /[\p{L}\p{N}_$#]+/uy;
const Q_OPENING = /n?q'(\S)/iuy;
const REST_IS_BLANK = /[^\S\n]*(?:\n|$)/y;
const TERMINATORS = { '/': 'slash', '.': 'period' };
const PAIRS = { '[': ']', '{': '}', '(': ')', '<': '>' };
function matchAt(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.exec(text);
}
function startsLine(text, at) {
    let before = at - 1;
    while (text[before] === ' ' || text[before] === '\t')
        before--;
    return before < 0 || text[before] === '\n';
}
function quoted(text, kind, start, body, closer) {
    let close = text.indexOf(closer, body);
    while (kind === 'string' && close !== -1 && text[close + 1] === "'")
        close = text.indexOf(closer, close + 2);
    return close === -1 ? { kind: 'unclosed', start, end: text.length } : { kind, start, end: close + closer.length };
}
/** The first token at or after an offset, past white space and comments. */
function nextToken(text, from) {
    let start = from;
    for (;;) {
        start += matchAt(SPACE, text, start)?.[0].length ?? 0;
        if (text.startsWith('--', start))
            start = (0,_core_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(text, start);
        else if (text.startsWith('/*', start)) {
            const close = text.indexOf('*/', start + 2);
            if (close === -1)
                return { kind: 'unclosed', start, end: text.length };
            start = close + 2;
        }
        else
            break;
    }
    const first = text[start];
    if (first === undefined)
        return undefined;
    if (first === "'")
        return quoted(text, 'string', start, start + 1, "'");
    if (first === '"')
        return quoted(text, 'identifier', start, start + 1, '"');
    const [opening, delimiter = ''] = matchAt(Q_OPENING, text, start) ?? [];
    if (opening)
        return quoted(text, 'q-string', start, start + opening.length, `${PAIRS[delimiter] ?? delimiter}'`);
    const word = matchAt(WORD, text, start)?.[0];
    if (word)
        return { kind: 'word', start, end: start + word.length };
    const terminator = TERMINATORS[first];
    const alone = terminator && startsLine(text, start) && matchAt(REST_IS_BLANK, text, start + 1) !== null;
    return { kind: alone ? terminator : 'symbol', start, end: start + 1 };
}
function* tokensOf(text, from = 0) {
    for (let token = nextToken(text, from); token; token = nextToken(text, token.end))
        yield token;
}
/** The first tokens of a statement. */
function leadingTokens(text, count, from = 0) {
    const tokens = [];
    for (const token of tokensOf(text, from)) {
        if (token.kind === 'slash' || text[token.start] === ';' || tokens.push(token) === count)
            break;
    }
    return tokens;
}
/** Enough of a statement's first words to tell its kind: in upper case, each followed by a space. */
function headOf(text, from = 0) {
    return leadingTokens(text, 8, from)
        .map(({ kind, start, end }) => (kind === 'word' ? `${text.slice(start, end).toUpperCase()} ` : '? '))
        .join('');
}


/***/ }),

/***/ 97697:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ unitOf)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13587);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45453);


const NAME = String.raw `("[^"]*"|[^\s".]+)`;
const UNIT = new RegExp(String.raw `^((CREATE|ALTER) (?:(?:OR|REPLACE|(?:NON)?EDITIONABLE|EDITIONING|NO|FORCE|NOFORCE|AND|RESOLVE|COMPILE) )*)` +
    String.raw `((?:PACKAGE|TYPE)(?: BODY)?|FUNCTION|PROCEDURE|TRIGGER|VIEW|LIBRARY|JAVA SOURCE|MLE MODULE) ` +
    String.raw `(?:IF (?:NOT )?EXISTS )?(?:NAMED )?(?:${NAME} \. )?${NAME}(.*)`, 'is');
/** A trigger's lines are counted from its block, not from its heading. */
function triggerBlock(sql) {
    for (const { start, end } of (0,_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .tokensOf */ .k8)(sql))
        if (/^(DECLARE|BEGIN|COMPOUND)$/i.test(sql.slice(start, end)))
            return start;
    return undefined;
}
function unitOf(sql) {
    const tokens = (0,_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .leadingTokens */ .ne)(sql, 20);
    const head = tokens.map(({ start, end }) => sql.slice(start, end)).join(' ');
    const [, lead = '', verb = '', written = '', owner, name, rest = ''] = UNIT.exec(head) ?? [];
    if (name === undefined)
        return undefined;
    const type = written.toUpperCase();
    const names = { owner: owner === undefined ? null : (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .storedName */ .Rs)(owner), name: (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .storedName */ .Rs)(name) };
    if (verb.toUpperCase() === 'CREATE') {
        const keyword = tokens[lead.split(' ').length - 1]?.start;
        const origin = type === 'TRIGGER' ? triggerBlock(sql) : /^(VIEW|JAVA|MLE)/.test(type) ? undefined : keyword;
        return { __proto__: Object.prototype, ...names, types: [type], origin };
    }
    const compiles = /^ COMPILE\b(?: DEBUG)?(?: (BODY|SPECIFICATION))?/i.exec(rest);
    if (!compiles)
        return undefined;
    const part = compiles[1]?.toUpperCase();
    return {
        __proto__: Object.prototype, ...names,
        types: [...(part === 'BODY' ? [] : [type]), ...(part === 'SPECIFICATION' ? [] : [`${type} BODY`])],
    };
}


/***/ }),

/***/ 88730:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readPlainLosses)
/* harmony export */ });
const TOKEN = /--.*|\/\*[^]*?\*\/|n?q'(?:\[[^]*?\]|\{[^]*?\}|\([^]*?\)|<[^]*?>|(\S)[^]*?\1)'|'(?:[^']|'')*'|(?:"[^"]*"|[\p{L}\p{N}_$#.])+|\S/giu;
const NAME = String.raw `((?:"[^"]*"|[^\s"(),])+)`;
const WHOLE_TABLE = [
    [new RegExp(`^TRUNCATE TABLE ${NAME}`, 'i'), 'truncate'],
    [new RegExp(`^(?!.* WHERE )DELETE (?:FROM )?${NAME}`, 'i'), 'delete-without-where'],
    [new RegExp(`^(?!.* WHERE )UPDATE ${NAME}`, 'i'), 'update-without-where'],
];
const DROP_TABLES = /^DROP TABLE (?:IF EXISTS )?(.*?)(?: (?:CASCADE|RESTRICT|PURGE)\b.*)?$/i;
const DROP_COLUMNS = new RegExp(String.raw `^ALTER TABLE (?:IF EXISTS )?${NAME} (?:DROP|SET UNUSED) (?!CONSTRAINT |PRIMARY |UNIQUE |FOREIGN |INDEX |UNUSED |(?:SUB)?PARTITION |SUPPLEMENTAL )(?:COLUMN )?(?:IF EXISTS )?(?:\( ([^)]*) \)|((?:\S+ , )*\S+))`, 'i');
/** Its tokens with one space between them, and without comments, strings or, if `flat`, what is in parentheses. */
function outline(text, flat) {
    let depth = 0;
    const tokens = (text.match(TOKEN) ?? []).filter((token) => {
        depth += token === '(' ? 1 : token === ')' ? -1 : 0;
        return !/^(--|\/\*|(n?q)?')/i.test(token) && (!flat || (depth === 0 && token !== ')'));
    });
    return tokens.join(' ');
}
/** The data that a statement destroys, read from its words, for dialects that have no parser here. */
function readPlainLosses({ text }, nameOf) {
    if (!/^(DROP|ALTER|TRUNCATE|DELETE|UPDATE)\b/i.test(text))
        return [];
    const flat = outline(text, true);
    const [, altered, listed, plain] = DROP_COLUMNS.exec(outline(text, false)) ?? [];
    return [
        ...(DROP_TABLES.exec(flat)?.[1]?.split(' , ') ?? []).map((table) => ({
            rule: 'drop-table',
            table: nameOf(table),
        })),
        ...((listed ?? plain)?.split(' , ') ?? []).map((column) => ({
            rule: 'drop-column',
            table: nameOf(altered ?? ''),
            subject: nameOf(column),
        })),
        ...WHOLE_TABLE.flatMap(([pattern, rule]) => (pattern.exec(flat)?.slice(1, 2) ?? []).map((table) => ({ rule, table: nameOf(table) }))),
    ];
}


/***/ })

};
;