"use strict";
exports.id = 712;
exports.ids = [712];
exports.modules = {

/***/ 61712:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCli: () => (/* binding */ runCli)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/commands/catalog.js
var catalog = __webpack_require__(66589);
// EXTERNAL MODULE: ./build/commands/result.js
var commands_result = __webpack_require__(4721);
// EXTERNAL MODULE: ./build/commands/secrets.js
var commands_secrets = __webpack_require__(94915);
// EXTERNAL MODULE: ./build/model/errors.js
var errors = __webpack_require__(38182);
// EXTERNAL MODULE: ./build/project/files.js
var files = __webpack_require__(27758);
// EXTERNAL MODULE: ./build/project/write.js
var write = __webpack_require__(44678);
// EXTERNAL MODULE: ./build/report/text.js
var report_text = __webpack_require__(8203);
;// CONCATENATED MODULE: ./build/report/render.js

const FORMATS = ['text', 'json', 'markdown', 'sarif'];
async function render(result, format, { useColour, prefix }) {
    switch (format) {
        case 'text':
            return (0,report_text/* renderText */.S)(result, useColour);
        case 'json':
            return (await __webpack_require__.e(/* import() */ 522).then(__webpack_require__.bind(__webpack_require__, 57522))).renderJson(result);
        case 'markdown':
            return (await __webpack_require__.e(/* import() */ 690).then(__webpack_require__.bind(__webpack_require__, 34690))).renderMarkdown(result);
        case 'sarif':
            return (await __webpack_require__.e(/* import() */ 375).then(__webpack_require__.bind(__webpack_require__, 85375))).renderSarif(result.findings, prefix);
    }
}

// EXTERNAL MODULE: ./build/text/printable.js
var printable = __webpack_require__(8372);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./build/commands/options.js
var options = __webpack_require__(78296);
// EXTERNAL MODULE: ./build/generated/version.js
var version = __webpack_require__(22469);
// EXTERNAL MODULE: ./build/model/engine.js
var engine = __webpack_require__(25487);
;// CONCATENATED MODULE: ./build/cli/arguments.js







const only = (...names) => (command) => names.includes(command);
const usesDatabase = (command) => (0,catalog/* commandNamed */.v)(command).usesDatabase === true;
function choice(name, choices, help, on) {
    return { flag: `${name} <${choices.join('|')}>`, help, on, parse: (value) => (0,options/* parseChoice */.HU)(name, value, choices) };
}
function whole(flag, least, help, on) {
    return { flag, help, on, parse: (value) => (0,options/* parseWholeNumber */.oA)(flag.split(' ')[0], value, least) };
}
const FLAGS = [
    { flag: '--root <dir>', help: "the project's folder (default: the current one)" },
    choice('--format', FORMATS, 'the form of the result (default: text)'),
    { flag: '--output <file>', help: 'write the result to a file instead of standard output' },
    choice('--fail-on', options/* FAIL_ON */.d$, 'the findings that give exit code 1 (default: error)'),
    choice('--engine', engine/* ENGINES */.u, 'the database you run; overrides schemagate.yml'),
    { flag: '--base <ref>', help: 'the git revision to compare with', on: only('diff') },
    choice('--fail-on-change', options/* FAIL_ON_CHANGE */.IP, 'the least risk that gives exit code 1 (default: never)', only('diff')),
    {
        flag: '--database <url>',
        help: 'sqlite:FILE, postgres://... or mysql://... (default: DATABASE_URL, else DB_*)',
        on: usesDatabase,
    },
    {
        flag: '--connection <name=url>',
        help: 'a named connection; repeatable (default: NAME_DATABASE_URL)',
        on: usesDatabase,
        parse: (value, previous = []) => [...previous, value],
    },
    { flag: '--allow-destructive', help: 'allow what loses data; it is backed up first', on: usesDatabase },
    { flag: '--dry-run', help: 'show what would be done, and change nothing', on: usesDatabase },
    { flag: '--seed', help: 'run the seeds afterwards', on: only('migrate', 'reset') },
    whole('--random-seed <n>', 0, 'generate the same seed rows on every run', only('migrate', 'reset', 'seed')),
    whole('--steps <n>', 1, `how many batches to undo (default: ${options/* DEFAULTS */.zY.steps})`, only('rollback')),
    whole('--older-than <days>', 0, `the age from which backups are deleted (default: ${options/* DEFAULTS */.zY.olderThan})`, only('prune')),
    whole('--lock-timeout <seconds>', 1, `how long to wait for a busy table (default: ${options/* DEFAULTS */.zY.lockTimeout})`, usesDatabase),
    whole('--connect-timeout <seconds>', 0, `how long to wait for a server to start (default: ${options/* DEFAULTS */.zY.connectTimeout})`, usesDatabase),
];
/** Gives nothing when the arguments only ask for help or the version, which are then printed. */
function parseArguments(args, print) {
    let invocation;
    const program = new esm/* Command */.uB('schemagate')
        .description('Checks YAML table schemas and CSV data, shows what a change risks, and migrates the database.')
        .version(version/* VERSION */.x)
        .exitOverride()
        .configureOutput({ writeOut: print, writeErr: () => { } });
    for (const name of catalog/* COMMAND_NAMES */.nZ) {
        const { summary, alias, operands } = (0,catalog/* commandNamed */.v)(name);
        const command = program.command(name).description(summary);
        if (alias)
            command.alias(alias);
        if (operands)
            command.argument(operands);
        for (const { flag, help, parse = (value) => value } of FLAGS.filter(({ on }) => on?.(name) ?? true)) {
            if (flag.includes('<'))
                command.option(flag, help, parse);
            else
                command.option(flag, help);
        }
        command.action(() => {
            const { format = 'text', connection: connections = [], ...given } = command.opts();
            invocation = {
                command: name,
                format,
                options: { ...options/* DEFAULTS */.zY, ...given, connections, tables: command.args },
            };
        });
    }
    try {
        program.parse(withCommandFirst(args), { from: 'user' });
    }
    catch (error) {
        if (!(error instanceof esm/* CommanderError */.b7))
            throw error;
        if (error.exitCode !== 0)
            throw new errors/* CannotRun */.zm(`${error.message.replace(/^error: /, '')}\nRun "schemagate --help" for the usage.`);
    }
    return invocation;
}
/** Flags may come before the command, and with flags alone the command is `check`. */
function withCommandFirst(args) {
    const takesValue = (arg = '') => /^--[^=]+$/.test(arg) && !FLAGS.some(({ flag }) => flag === arg);
    const position = args.findIndex((arg, index) => !arg.startsWith('-') && !takesValue(args[index - 1]));
    if (position >= 0)
        return [args[position], ...args.toSpliced(position, 1)];
    return args.some((arg) => ['-h', '--help', '-V', '--version'].includes(arg)) ? args : ['check', ...args];
}

;// CONCATENATED MODULE: ./build/cli/main.js










/** Runs one command line and returns its exit code. Results go to standard output, all else to standard error. */
async function runCli(args, { stdout, stderr, env }) {
    const secrets = (0,commands_secrets/* secretsOf */.F)({ connections: args, env });
    const say = (message) => void stderr.write(`${(0,printable/* printableLines */.fk)((0,commands_secrets/* mask */.d)(message, secrets))}\n`);
    let invocation;
    try {
        invocation = parseArguments(args, (text) => stdout.write(text));
        if (!invocation)
            return 0;
        const { command, format } = invocation;
        const options = { ...invocation.options, env, progress: say };
        const result = await (await (0,catalog/* commandNamed */.v)(command).load())(options);
        // What stops a document must not take its place in the file.
        const output = (0,catalog/* commandNamed */.v)(command).makesDocument && result.kind !== 'output' ? undefined : options.output;
        const useColour = !output && !env.NO_COLOR && env.TERM !== 'dumb' && stdout.isTTY === true;
        const text = await render(result, format, { useColour, prefix: prefixOf(options.root) });
        if (output)
            (0,write/* writeOutput */.z)(output, text);
        else
            stdout.write(text);
        const failure = (0,commands_result/* failureOf */.g)(result, options);
        if (failure)
            say(failure);
        return failure ? 1 : 0;
    }
    catch (error) {
        say(env.SCHEMAGATE_DEBUG && error instanceof Error ? String(error.stack) : (0,errors/* messageOf */.bD)(error));
        if (error instanceof errors/* Refusal */.P_ && invocation?.format === 'json') {
            stdout.write((await __webpack_require__.e(/* import() */ 522).then(__webpack_require__.bind(__webpack_require__, 57522))).toJson({ refused: error.summary, reasons: error.reasons }));
        }
        return (0,errors/* exitCodeFor */.Rr)(error);
    }
}
/** Code scanning wants paths from the repository, which is where a workflow runs the command. */
function prefixOf(root) {
    const path = (0,external_node_path_.relative)(process.cwd(), (0,external_node_path_.resolve)(root)).replaceAll(external_node_path_.sep, '/');
    return (0,files/* leavesRoot */.h)(path) ? '' : path;
}


/***/ })

};
;