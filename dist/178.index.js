"use strict";
exports.id = 178;
exports.ids = [178,522,690,375];
exports.modules = {

/***/ 48178:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAction: () => (/* binding */ runAction)
});

// EXTERNAL MODULE: ./build/commands/catalog.js
var catalog = __webpack_require__(66589);
// EXTERNAL MODULE: ./build/commands/result.js
var commands_result = __webpack_require__(4721);
// EXTERNAL MODULE: ./build/commands/secrets.js
var secrets = __webpack_require__(94915);
// EXTERNAL MODULE: ./build/model/errors.js
var errors = __webpack_require__(38182);
// EXTERNAL MODULE: ./build/report/markdown/escape.js
var markdown_escape = __webpack_require__(68811);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./build/action/event.js

function readEvent(env) {
    const [owner = '', repo = ''] = env.GITHUB_REPOSITORY?.split('/') ?? [];
    const path = env.GITHUB_EVENT_PATH;
    return {
        name: env.GITHUB_EVENT_NAME ?? '',
        repository: { owner, repo },
        serverUrl: env.GITHUB_SERVER_URL || 'https://github.com',
        sha: env.GITHUB_SHA ?? '',
        ref: env.GITHUB_REF ?? '',
        payload: path && (0,external_node_fs_.existsSync)(path) ? JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8')) : {},
    };
}
function isPullRequest({ name }) {
    return name.startsWith('pull_request');
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(96421);
// EXTERNAL MODULE: ./build/commands/options.js
var options = __webpack_require__(78296);
// EXTERNAL MODULE: ./build/model/engine.js
var engine = __webpack_require__(25487);
// EXTERNAL MODULE: ./build/project/files.js
var files = __webpack_require__(27758);
// EXTERNAL MODULE: ./build/project/work-tree.js
var work_tree = __webpack_require__(9541);
;// CONCATENATED MODULE: ./build/action/inputs.js









/** An explicit empty string overrides a default in action.yml, so every default is applied here as well. */
function optional(name, parse) {
    const value = (0,core/* getInput */.V4)(name);
    return value === '' ? undefined : parse(value);
}
const choice = (name, choices) => optional(name, (value) => (0,options/* parseChoice */.HU)(name, value, choices));
const whole = (name, least) => optional(name, (value) => (0,options/* parseWholeNumber */.oA)(name, value, least));
const flag = (name) => optional(name, (value) => (0,options/* parseChoice */.HU)(name, value.toLowerCase(), ['true', 'false']) === 'true');
const items = (name, separator) => (0,core/* getInput */.V4)(name)
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
/** The inputs that may hold a password. They are read first, so that it is masked before anything can fail. */
function readAddresses() {
    return { database: optional('database-url', String), connections: items('connections', /\n/) };
}
function readInputs() {
    const workspace = (0,external_node_fs_.realpathSync)(process.env.GITHUB_WORKSPACE || '.');
    const written = (0,core/* getInput */.V4)('root') || options/* DEFAULTS */.zY.root;
    const { root } = new work_tree/* WorkTree */.W((0,external_node_path_.resolve)(workspace, written));
    const rootInWorkspace = (0,external_node_path_.relative)(workspace, root).replaceAll(external_node_path_.sep, '/');
    // A pull request could have turned the folder into a link.
    if (!(0,external_node_path_.isAbsolute)(written) && (0,files/* leavesRoot */.h)(rootInWorkspace))
        throw new errors/* CannotRun */.zm(`The root ${written} is outside the workspace.`);
    return {
        command: (0,catalog/* parseCommand */.RM)((0,core/* getInput */.V4)('command') || 'check'),
        options: {
            ...readAddresses(),
            root,
            // One per line if a name may hold spaces; on a single line, spaces separate too.
            tables: items('tables', (0,core/* getInput */.V4)('tables').includes('\n') ? /\n/ : /[\s,]+/),
            engine: choice('engine', engine/* ENGINES */.u),
            base: optional('base', String),
            output: optional('output', (path) => (0,external_node_path_.resolve)(workspace, path)),
            failOn: choice('fail-on', options/* FAIL_ON */.d$) ?? options/* DEFAULTS */.zY.failOn,
            failOnChange: choice('fail-on-change', options/* FAIL_ON_CHANGE */.IP) ?? options/* DEFAULTS */.zY.failOnChange,
            allowDestructive: flag('allow-destructive') ?? options/* DEFAULTS */.zY.allowDestructive,
            dryRun: flag('dry-run') ?? options/* DEFAULTS */.zY.dryRun,
            seed: flag('seed') ?? options/* DEFAULTS */.zY.seed,
            randomSeed: whole('random-seed', 0),
            steps: whole('steps', 1) ?? options/* DEFAULTS */.zY.steps,
            olderThan: whole('older-than', 0) ?? options/* DEFAULTS */.zY.olderThan,
            lockTimeout: whole('lock-timeout', 1) ?? options/* DEFAULTS */.zY.lockTimeout,
            connectTimeout: whole('connect-timeout', 0) ?? options/* DEFAULTS */.zY.connectTimeout,
        },
        rootInWorkspace: (0,files/* leavesRoot */.h)(rootInWorkspace) ? '' : rootInWorkspace,
        token: (0,core/* getInput */.V4)('github-token'),
        comment: flag('comment') ?? true,
        commentKey: (0,core/* getInput */.V4)('comment-key'),
        allowPullRequest: flag('allow-pull-request') ?? false,
        sarifFile: optional('sarif-file', (path) => (0,external_node_path_.resolve)(workspace, path)),
    };
}

// EXTERNAL MODULE: ./build/project/git.js
var project_git = __webpack_require__(79781);
// EXTERNAL MODULE: ./build/report/sarif.js
var sarif = __webpack_require__(85375);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(92413);
;// CONCATENATED MODULE: ./build/action/github.js



const ATTEMPTS = 4;
const REQUEST_TIMEOUT_MS = 60_000;
/** A job should not hang on a comment. Past this, we warn instead of waiting. */
const LONGEST_WAIT_MS = 65_000;
function statusOf(error) {
    return error?.status;
}
function isRateLimit(error) {
    const headers = error.response?.headers ?? {};
    const isThrottled = headers['retry-after'] !== undefined ||
        headers['x-ratelimit-remaining'] === '0' ||
        /rate limit/i.test((0,errors/* messageOf */.bD)(error));
    return statusOf(error) === 429 || (statusOf(error) === 403 && isThrottled);
}
/** How long GitHub asks us to wait, or nothing if asking again cannot help. */
function delayAfter(error, attempt) {
    if (!isRateLimit(error))
        return (statusOf(error) ?? 0) >= 500 ? 500 * 2 ** (attempt - 1) : undefined;
    const headers = error.response?.headers ?? {};
    if (headers['retry-after'] !== undefined)
        return Number(headers['retry-after']) * 1000;
    if (headers['x-ratelimit-remaining'] === '0')
        return Math.max(Number(headers['x-ratelimit-reset']) * 1000 - Date.now(), 1000);
    return 60_000;
}
/** GitHub's API for the workflow's repository, on github.com or an Enterprise Server. */
class GitHub {
    repository;
    octokit;
    waited = 0;
    constructor(token, repository) {
        this.repository = repository;
        this.octokit = (0,github/* getOctokit */.Q)(token, { log: { debug() { }, info() { }, warn() { }, error() { } } });
        this.octokit.hook.before('request', (request) => {
            request.request = { ...request.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
        });
    }
    /** Runs `work` again after a server error or a rate limit. It must be safe to repeat as a whole. */
    async retrying(work) {
        for (let attempt = 1;; attempt++) {
            try {
                return await work();
            }
            catch (error) {
                const delay = delayAfter(error, attempt);
                if (delay === undefined || attempt === ATTEMPTS || !(this.waited + delay <= LONGEST_WAIT_MS))
                    throw error;
                this.waited += delay;
                await (0,promises_.setTimeout)(delay);
            }
        }
    }
    /** The token's own login, without `[bot]`. REST's `/user` is closed to app tokens; GraphQL answers for all. */
    async login() {
        const url = process.env.GITHUB_GRAPHQL_URL || '/graphql';
        const ask = async () => (await this.octokit.request(`POST ${url}`, { query: '{ viewer { login } }' })).data.data.viewer.login;
        const login = await this.retrying(ask)
            .catch(async () => (await this.octokit.rest.users.getAuthenticated()).data.login)
            .catch(() => undefined);
        return login?.replace(/\[bot\]$/, '');
    }
}

;// CONCATENATED MODULE: ./build/action/job.js





function openJob(inputs, log) {
    const event = readEvent(process.env);
    const git = new project_git/* Git */.T(inputs.options.root);
    const prefix = git.try('rev-parse', '--show-prefix')?.replace(/\/$/, '') ?? inputs.rootInWorkspace;
    return {
        inputs,
        event,
        log,
        git,
        prefix,
        github: inputs.token ? new GitHub(inputs.token, event.repository) : undefined,
    };
}
/** Links go to the commit that was checked out, because that is the one whose line numbers we report. */
function linkerFor({ event, git, prefix }, base) {
    const commits = { base, head: git.commitOf('HEAD') ?? event.sha };
    const { owner, repo } = event.repository;
    return (file, line, side) => {
        // GitHub shows a CSV file as a table, without line anchors, unless it is asked for plain text.
        const query = /\.[ct]sv$/i.test(file) ? '?plain=1' : '';
        const path = (0,sarif.toUri)(external_node_path_.posix.join(commits[side] ?? '', prefix, file));
        return commits[side] && repo ? `${event.serverUrl}/${owner}/${repo}/blob/${path}${query}#L${line}` : undefined;
    };
}

// EXTERNAL MODULE: ./build/text/printable.js
var printable = __webpack_require__(8372);
;// CONCATENATED MODULE: ./build/action/log.js



/** The runner's log. Whatever passes through here is text: it holds no command, escape or password. */
class Log {
    secrets;
    constructor(secrets) {
        this.secrets = secrets;
        for (const secret of secrets)
            core/* setSecret */.Pq(secret);
    }
    clean(message) {
        return (0,printable/* printableLines */.fk)((0,secrets/* mask */.d)(message, this.secrets));
    }
    info = (message) => core/* info */.pq(this.clean(message));
    warn = (message) => core/* warning */.$e(this.clean(message));
    fail = (message) => core/* error */.z3(this.clean(message));
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/model/change.js
var change = __webpack_require__(64857);
// EXTERNAL MODULE: ./build/model/finding.js
var finding = __webpack_require__(96528);
// EXTERNAL MODULE: ./build/project/write.js
var write = __webpack_require__(44678);
// EXTERNAL MODULE: ./build/report/json.js
var json = __webpack_require__(57522);
// EXTERNAL MODULE: ./build/report/markdown/report.js + 2 modules
var report = __webpack_require__(34690);
// EXTERNAL MODULE: ./build/report/text.js
var report_text = __webpack_require__(8203);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(20042);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./build/action/comment.js



/** Below GitHub's 65,536 characters, with room for the marker. Counted in bytes, which are never fewer. */
const COMMENT_BYTES = 65_000;
/** Creates or updates the comment. Returns a warning if that fails; it never throws. */
async function postComment(github, comment) {
    const marker = `<!-- schemagate:${(0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(comment.identity)).digest('hex').slice(0, 16)} -->`;
    const author = new Author(github);
    for (let bytes = COMMENT_BYTES;; bytes /= 4) {
        try {
            // The search is repeated with each attempt: a POST that answers 500 may still have created the comment.
            await github.retrying(() => upsert(github, comment, marker, comment.render(bytes), author));
            return undefined;
        }
        catch (error) {
            const isTooLong = statusOf(error) === 422 && /too long/i.test((0,errors/* messageOf */.bD)(error));
            if (!isTooLong || bytes < 2000)
                return `The pull request comment was not written: ${explain(error)} The report is in the job summary.`;
        }
    }
}
async function upsert(github, comment, marker, report, author) {
    const { octokit, repository } = github;
    const body = `${marker}<!-- run ${comment.run} -->\n${report}`;
    const target = { ...repository, issue_number: comment.pullRequest };
    for await (const page of octokit.paginate.iterator(octokit.rest.issues.listComments, { ...target, per_page: 100 })) {
        for (const existing of page.data) {
            if (!existing.body?.startsWith(marker) || !(await author.wrote(existing.user)))
                continue;
            // Runs can end out of order, and an earlier push's verdict must not replace a later one's.
            const writtenBy = Number(/^<!-- run (\d+)/.exec(existing.body.slice(marker.length))?.[1]);
            if (writtenBy > comment.run || existing.body.trimEnd() === body.trimEnd())
                return;
            try {
                await octokit.rest.issues.updateComment({ ...repository, comment_id: existing.id, body });
                return;
            }
            catch (error) {
                // Someone has deleted it since we listed it.
                if (statusOf(error) !== 404)
                    throw error;
            }
        }
    }
    if (comment.isNews)
        await octokit.rest.issues.createComment({ ...target, body });
}
/** Tells our comments from those in which someone has copied the marker. */
class Author {
    github;
    login;
    constructor(github) {
        this.github = github;
    }
    async wrote(user) {
        this.login ??= this.github.login();
        const login = await this.login;
        if (login === undefined)
            return user?.login.endsWith('[bot]') ?? false;
        return user?.login.replace(/\[bot\]$/, '') === login;
    }
}
function explain(error) {
    const status = statusOf(error);
    if (isRateLimit(error))
        return "GitHub's rate limit is reached.";
    if (status === 401)
        return 'GitHub does not accept the github-token.';
    if (status === 403 || status === 404) {
        return 'the token lacks the permission "pull-requests: write". Add it under permissions; pull requests from forks never have it.';
    }
    return `GitHub answered ${status ?? 'nothing'} (${(0,errors/* messageOf */.bD)(error).slice(0, 200)}).`;
}

;// CONCATENATED MODULE: ./build/action/publish.js
















/** GitHub shows no more than this per severity and step. */
const ANNOTATIONS = 10;
/** GitHub discards a summary above 1 MiB. */
const SUMMARY_BYTES = 1_000_000;
/** Gives the result to the log, annotations, files, outputs and summary, and last to the comment, which can fail. */
async function publish(result, failure, job) {
    const { inputs, prefix } = job;
    const text = (0,report_text/* renderText */.S)(result, false);
    const { output } = inputs.options;
    if (output && (result.kind === 'output' || !(0,catalog/* commandNamed */.v)(inputs.command).makesDocument))
        (0,write/* writeOutput */.z)(output, text);
    core/* info */.pq((0,printable/* printableLines */.fk)(text.trimEnd()));
    annotate(result.findings, prefix);
    if (inputs.sarifFile)
        (0,write/* writeOutput */.z)(inputs.sarifFile, (0,sarif.renderSarif)(result.findings, prefix));
    setOutputs(result);
    const base = result.kind === 'review' ? result.comparison?.base : undefined;
    const markdown = { link: linkerFor(job, base), root: prefix, failure };
    const elsewhere = "The step's log and the file in its report-file output have everything.";
    if (result.kind !== 'output' || !result.isDocument)
        writeSummary((0,report.renderMarkdown)(result, { ...markdown, limit: { bytes: SUMMARY_BYTES, elsewhere } }));
    if (result.kind === 'review' && (inputs.command === 'check' || inputs.command === 'diff'))
        await comment(result, markdown, job);
}
function annotate(findings, prefix) {
    const ranked = (0,finding/* mostImportantFirst */.ef)(findings);
    for (const severity of ['error', 'warning']) {
        for (const finding of ranked.filter((candidate) => candidate.severity === severity).slice(0, ANNOTATIONS)) {
            const { file, line, column, length } = finding.at;
            (severity === 'error' ? core/* error */.z3 : core/* warning */.$e)((0,printable/* withoutCommands */.Df)((0,printable/* printable */.g$)((0,wording/* fullMessage */.P8)(finding))), {
                title: finding.rule,
                file: (0,printable/* withoutCommands */.Df)((0,printable/* printable */.g$)(external_node_path_.posix.join(prefix, file))),
                startLine: line,
                endLine: line,
                startColumn: column,
                endColumn: column + Math.max(length - 1, 0),
            });
        }
    }
}
function setOutputs(result) {
    const reportFile = (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(process.env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(), 'schemagate-')), 'report.json');
    (0,write/* writeOutput */.z)(reportFile, (0,json.renderJson)(result));
    const comparison = result.kind === 'review' ? result.comparison : undefined;
    const outputs = {
        ...(0,finding/* totalsOf */.vA)(result.findings),
        changed: result.kind === 'database' ? result.databases.some(({ actions }) => actions.length > 0) : (0,change/* hasChanges */.ik)(comparison),
        risk: (0,change/* worstRisk */.Ly)(comparison?.changes ?? []),
        applied: (0,json.appliedCount)(result),
        'report-file': reportFile,
    };
    for (const [name, value] of Object.entries(outputs))
        core/* setOutput */.uH(name, value);
}
function writeSummary(markdown) {
    if (process.env.GITHUB_STEP_SUMMARY)
        (0,external_node_fs_.appendFileSync)(process.env.GITHUB_STEP_SUMMARY, markdown);
}
async function comment(review, markdown, job) {
    const { comparison, findings, notice, stopped } = review;
    await commentWith(job, {
        isNews: (0,change/* hasChanges */.ik)(comparison) || findings.length > 0 || Boolean(notice ?? stopped ?? comparison?.notes[0]),
        render: (bytes) => (0,report.renderMarkdown)(review, { ...markdown, limit: { bytes, elsewhere: 'The job summary has more.' } }),
    });
}
async function commentWith({ inputs, event, github, prefix, log }, content) {
    const pullRequest = event.payload.pull_request?.number;
    if (!inputs.comment || pullRequest === undefined)
        return;
    if (!github) {
        if (content.isNews)
            log.warn('The pull request comment was not written: the input github-token is empty.');
        return;
    }
    const { GITHUB_WORKFLOW = '', GITHUB_JOB = '', GITHUB_RUN_ID } = process.env;
    const identity = [GITHUB_WORKFLOW, GITHUB_JOB, prefix, inputs.commentKey, ...inputs.options.tables.toSorted()];
    const warning = await postComment(github, { pullRequest, identity, run: Number(GITHUB_RUN_ID) || 0, ...content });
    if (warning)
        log.warn(warning);
}

// EXTERNAL MODULE: ./build/commands/check.js
var check = __webpack_require__(85482);
// EXTERNAL MODULE: ./build/commands/diff.js + 9 modules
var diff = __webpack_require__(39389);
// EXTERNAL MODULE: ./build/project/revision.js
var revision = __webpack_require__(4840);
;// CONCATENATED MODULE: ./build/action/api-revision.js



/** A commit's files through GitHub's API, for checkouts in which git cannot fetch. `prefix` leads to the root. */
async function apiRevision(github, commit, prefix) {
    const { octokit, repository } = github;
    const root = prefix ? `${prefix}/` : '';
    const blobs = new Map();
    async function collect(tree, folder) {
        const read = (extra) => github.retrying(() => octokit.rest.git.getTree({ ...repository, tree_sha: tree, ...extra }));
        const whole = (await read({ recursive: '1' })).data;
        // GitHub cuts off a large tree. It is then read a level at a time.
        for (const { path: name, type, mode, sha } of whole.truncated ? (await read({})).data.tree : whole.tree) {
            const path = folder + name;
            if (type === 'blob' && path.startsWith(root))
                blobs.set(path.slice(root.length), { id: sha, isLink: mode === project_git/* LINK_MODE */.B });
            const isOnTheWay = path.startsWith(root) || root.startsWith(`${path}/`);
            if (type === 'tree' && whole.truncated && isOnTheWay)
                await collect(sha, `${path}/`);
        }
    }
    await collect(commit, '');
    const verdicts = new Map();
    return {
        commit,
        blobs,
        isUnchanged(path, diskPath) {
            if (!verdicts.has(path))
                verdicts.set(path, blobIdOf((0,external_node_fs_.readFileSync)(diskPath)) === blobs.get(path)?.id);
            return verdicts.get(path);
        },
        async download(path, destination) {
            const { data } = await github.retrying(() => octokit.rest.git.getBlob({ ...repository, file_sha: blobs.get(path)?.id }));
            (0,external_node_fs_.writeFileSync)(destination, Buffer.from(data.content, 'base64'));
        },
    };
}
function blobIdOf(content) {
    return (0,external_node_crypto_.createHash)('sha1').update(`blob ${content.length}\0`).update(content).digest('hex');
}

;// CONCATENATED MODULE: ./build/action/fork.js
/** How far back both branches are fetched when the API cannot say where they part. */
const DEPTH = 500;
/** Where `commit` left the branch `target`, so that what has landed there since is not counted. */
async function findFork(target, commit, git, github) {
    return (fromHistory(target, commit, git) ??
        (github && (await fromApi(target, commit, github))) ??
        byDeepening(target, commit, git));
}
function fromHistory(target, commit, git) {
    const tip = git.isShallow ? undefined : (git.commitOf(`origin/${target}`) ?? git.commitOf(target));
    return tip && git.try('merge-base', tip, commit);
}
async function fromApi(target, commit, github) {
    const request = { ...github.repository, basehead: `${target}...${commit}`, per_page: 1 };
    return github
        .retrying(() => github.octokit.rest.repos.compareCommitsWithBasehead(request))
        .then(({ data }) => data.merge_base_commit.sha)
        .catch(() => undefined);
}
function byDeepening(target, commit, git) {
    git.fetch(commit, DEPTH);
    const tip = git.fetch(target, DEPTH);
    return tip && git.try('merge-base', tip, commit);
}

;// CONCATENATED MODULE: ./build/action/base.js


class BaseFinder {
    event;
    git;
    github;
    head;
    /** The commit whose files are checked, even where there is no repository. */
    checkout;
    constructor(event, git, github) {
        this.event = event;
        this.git = git;
        this.github = github;
        this.head = git.commitOf('HEAD');
        this.checkout = this.head ?? event.sha;
    }
    /** Gives nothing for an event that brings no changes, such as a schedule. */
    async find() {
        const { name, payload } = this.event;
        if (payload.pull_request)
            return this.ofPullRequest(payload.pull_request);
        if (payload.merge_group?.base_sha)
            return { kind: 'ref', ref: payload.merge_group.base_sha };
        if (name !== 'push' || !payload.before)
            return undefined;
        return /^0+$/.test(payload.before) ? this.ofNewBranch() : { kind: 'ref', ref: payload.before };
    }
    /** `pull_request_target` checks out the target branch by default. A report on that would pass any pull request. */
    requirePullRequestTree() {
        const { name, payload } = this.event;
        if (name !== 'pull_request_target')
            return;
        const tip = payload.pull_request?.head?.sha;
        if (this.head && tip && (this.head === tip || this.git.parentsOf(this.head)[1] === tip))
            return;
        throw new errors/* CannotRun */.zm('On pull_request_target, the checkout holds the target branch and not this pull request, so nothing was checked. ' +
            `Use the pull_request event, or give actions/checkout the ref refs/pull/${payload.pull_request?.number}/merge.`);
    }
    async ofPullRequest({ base, head }) {
        const { checkout, event, git } = this;
        const [first, second] = this.head ? git.parentsOf(this.head) : await this.parentsFromApi();
        const isTip = checkout === head?.sha;
        // The payload's base.sha can lag. The first parent of GitHub's merge commit is the target as it was merged.
        if (first && second && !isTip && (second === head?.sha || checkout === event.sha))
            return { kind: 'ref', ref: first };
        const fork = base?.ref && (await this.forkFrom(base.ref));
        if (fork && fork !== checkout)
            return { kind: 'ref', ref: fork };
        // Past here, a fork means that the target contains the checkout: it is merged, or it is not the pull request.
        if (fork && !isTip && checkout !== event.sha && git.try('diff', '--quiet', 'HEAD') !== undefined) {
            const reason = `the checkout holds ${base?.ref} and not this pull request. Remove the ref from actions/checkout.`;
            return { kind: 'unknown', reason };
        }
        const target = base?.sha ?? base?.ref;
        return target ? this.ofBranchFrom(target) : { kind: 'unknown', reason: 'the event names no base.' };
    }
    async ofNewBranch() {
        const main = this.event.payload.repository?.default_branch;
        if (main && this.event.ref !== `refs/heads/${main}`)
            return this.ofBranchFrom(main);
        if (main || this.git.parentsOf(this.checkout).length === 0)
            return { kind: 'empty' };
        return { kind: 'unknown', reason: 'the event names no default branch.' };
    }
    async ofBranchFrom(target) {
        const ref = await this.forkFrom(target);
        if (ref)
            return { kind: 'ref', ref };
        return { kind: 'unknown', reason: `neither git nor the API can tell where this branch left ${target}.` };
    }
    forkFrom(target) {
        return findFork(target, this.checkout, this.git, this.github);
    }
    async parentsFromApi() {
        const { github, checkout } = this;
        const response = await github
            ?.retrying(() => github.octokit.rest.git.getCommit({ ...github.repository, commit_sha: checkout }))
            .catch(() => undefined);
        return response?.data.parents.map(({ sha }) => sha) ?? [];
    }
}

;// CONCATENATED MODULE: ./build/action/review.js






/** `check`, with the changes since the event's base wherever that can be found. */
async function review(job, options) {
    const finder = new BaseFinder(job.event, job.git, job.github);
    finder.requirePullRequestTree();
    const base = options.base ? { kind: 'ref', ref: options.base } : await finder.find();
    if (!base && job.inputs.command === 'diff')
        throw new errors/* CannotRun */.zm(`The event ${job.event.name} has no base to compare with. Set the input base.`);
    if (!base)
        return (0,check/* check */.z)(options);
    const attempt = await compare(base, job, options);
    if (attempt.kind === 'review')
        return attempt;
    const result = await (0,check/* check */.z)(options);
    const problem = `Changes are not reported, because ${attempt.reason}`;
    // A gate that cannot see the changes must not let them through.
    if (job.inputs.command === 'diff' || options.failOnChange !== 'never')
        return { ...result, stopped: problem };
    job.log.warn(problem);
    return { ...result, notice: problem };
}
async function compare(base, job, options) {
    if (base.kind === 'empty')
        return (0,diff.diffAgainst)(revision/* NO_REVISION */.U, options);
    if (base.kind === 'unknown')
        return base;
    const { git, github, prefix } = job;
    const commit = git.commitOf(base.ref) ?? git.fetch(base.ref.replace(/^origin\//, ''));
    const sources = [];
    if (commit)
        sources.push(async () => git.revision(commit));
    if (github)
        sources.push(() => apiRevision(github, commit ?? base.ref, prefix));
    let problem = 'git cannot fetch it';
    for (const open of sources) {
        try {
            return await (0,diff.diffAgainst)(await open(), options);
        }
        catch (error) {
            // If the fault is the head's, the plain check that follows meets it again and fails properly.
            problem = (0,errors/* messageOf */.bD)(error).replace(/\.$/, '');
        }
    }
    const advice = options.base
        ? 'Check the name: one such as HEAD~1 needs a larger fetch-depth. The token also needs'
        : 'The token needs';
    const reason = `the base ${base.ref} cannot be read (${problem}). ${advice} the permission "contents: read".`;
    return { kind: 'unknown', reason };
}

;// CONCATENATED MODULE: ./build/action/main.js











/** Runs the Action from the runner's environment, and returns its exit code. */
async function runAction() {
    const log = new Log((0,secrets/* secretsOf */.F)({ ...readAddresses(), env: process.env }));
    let job;
    try {
        job = openJob(readInputs(), log);
        const options = { ...job.inputs.options, env: process.env, progress: log.info };
        const result = await run(job, options);
        const failure = (0,commands_result/* failureOf */.g)(result, options);
        await publish(result, failure, job);
        // Errors in the files have their own annotations, and GitHub shows only ten.
        const isAnnotated = result.findings.some((finding) => finding.severity === 'error');
        if (failure)
            (isAnnotated ? log.info : log.fail)(failure);
        return failure ? 1 : 0;
    }
    catch (error) {
        log.fail((0,errors/* messageOf */.bD)(error));
        const report = `### Schemagate\n\n**❌ ${error instanceof errors/* Refusal */.P_ ? 'Refused' : 'Could not run'}.**\n\n${(0,markdown_escape/* fenced */.OF)('text', log.clean((0,errors/* messageOf */.bD)(error)).slice(0, 10_000))}\n`;
        writeSummary(report);
        // An earlier verdict must not stay up as if it were this run's.
        if (job && isReview(job))
            await commentWith(job, { isNews: false, render: () => report });
        return (0,errors/* exitCodeFor */.Rr)(error);
    }
}
function isReview({ inputs }) {
    return inputs.command === 'check' || inputs.command === 'diff';
}
async function run(job, options) {
    if (isReview(job))
        return review(job, options);
    const { command, allowPullRequest } = job.inputs;
    const writes = (0,catalog/* commandNamed */.v)(command).usesDatabase && command !== 'status' && !options.dryRun;
    if (writes && (isPullRequest(job.event) || job.event.name === 'merge_group') && !allowPullRequest) {
        throw new errors/* Refusal */.P_(`${command} does not change a database on the event ${job.event.name}, because the code is not merged yet. ` +
            'For a throwaway database such as a service container, set allow-pull-request: true. dry-run: true works anyway.');
    }
    return (await (0,catalog/* commandNamed */.v)(command).load())(options);
}


/***/ }),

/***/ 57522:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   appliedCount: () => (/* binding */ appliedCount),
/* harmony export */   renderJson: () => (/* binding */ renderJson),
/* harmony export */   toJson: () => (/* binding */ toJson)
/* harmony export */ });
/* harmony import */ var _model_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64857);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96528);


/** JSON that is also safe to print: what a terminal or a runner's log would act on is written as an escape. */
function toJson(value, replacer) {
    const asEscape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return `${JSON.stringify(value, replacer, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#\[)/g, asEscape)}\n`;
}
/** The field names here are a promise to users' scripts. */
function renderJson(result) {
    const findings = { ...(0,_model_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .totalsOf */ .vA)(result.findings), findings: result.findings.map(findingJson) };
    switch (result.kind) {
        case 'review': {
            const { checked, comparison, stopped } = result;
            return toJson({ ...(comparison && comparisonJson(comparison)), ...findings, checked, stopped });
        }
        case 'database': {
            const { command, dryRun, databases, stopped } = result;
            return toJson({ command, dryRun, applied: appliedCount(result), databases, ...findings, stopped });
        }
        case 'output':
            return result.isDocument ? result.text : toJson({ message: result.text, ...findings });
    }
}
function appliedCount(result) {
    if (result.kind !== 'database' || result.dryRun || result.command === 'status')
        return 0;
    return result.databases.reduce((sum, { actions }) => sum + actions.length, 0);
}
function findingJson({ rule, severity, at, message, help, more }) {
    return { rule, severity, file: at.file, line: at.line, column: at.column, message, help, more };
}
function comparisonJson(comparison) {
    const { base, changes, rows, notes, sql } = comparison;
    return {
        base,
        changed: (0,_model_change_js__WEBPACK_IMPORTED_MODULE_1__/* .hasChanges */ .ik)(comparison),
        risk: (0,_model_change_js__WEBPACK_IMPORTED_MODULE_1__/* .worstRisk */ .Ly)(changes),
        changes: changes.map(({ at, ...change }) => ({ ...change, file: at.file, line: at.line })),
        rows: rows.map(({ table, files, ...counts }) => ({ table, file: files.head, ...counts })),
        notes,
        sql,
    };
}


/***/ }),

/***/ 68811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   MZ: () => (/* binding */ codeCell),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   PP: () => (/* binding */ tableHead),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   jD: () => (/* binding */ tableRow)
/* harmony export */ });
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8372);

const BREAK = '\u200b';
/** Each matches the start of something that GitHub would link or replace. */
const AUTOLINKS = {
    '@name and #12': /[@#]/,
    'https://example.com': /:(?=\/\/)/,
    'www.example.com': /www(?=\.)/,
    ':smile:': /:(?=[\w+-]+:)/,
    'GH-12': /\bGH(?=-\d)/,
    'a commit, a5c3785': /\b[\da-f](?=(?=\d*[a-f])[\da-f]{6,39}\b)/,
};
const ANY_AUTOLINK = new RegExp(Object.values(AUTOLINKS)
    .map(({ source }) => source)
    .join('|'), 'gi');
/** Users' text as prose. Backslashes stop Markdown; only an invisible break stops GitHub's mentions and links. */
function prose(text) {
    return (0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)
        .replace(/[\\`*[\]|~$!]|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, '\\$&')
        .replace(/[&<>]/g, (char) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[char])
        .replace(ANY_AUTOLINK, `$&${BREAK}`)
        .replace(/^\s*([-+=]|\d+[.)])/, `${BREAK}$1`);
}
/** Users' text as a code span, in which nothing is interpreted. */
function code(text) {
    const flat = (0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replaceAll('##[', `##${BREAK}[`);
    const fence = '`'.repeat(longestBacktickRun(flat) + 1);
    const padding = /^[` ]|[` ]$|^$/.test(flat) ? ' ' : '';
    return fence + padding + flat + padding + fence;
}
/** A code span for a table cell, where a pipe ends the cell even inside code. */
function codeCell(text) {
    // A backslash right before the pipe would take its escape away.
    return code(text).replaceAll('\\|', `\\${BREAK}|`).replaceAll('|', '\\|');
}
function fenced(language, text) {
    const fence = '`'.repeat(Math.max(3, longestBacktickRun(text) + 1));
    const lines = text.split('\n').map((line) => (0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line).replace(/^(\s*:)(?=:)|##(?=\[)/g, `$&${BREAK}`));
    return [fence + language, ...lines, fence].join('\n');
}
/** `title` is ours. `body` is Markdown. */
function folded(title, body) {
    return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
function tableRow(cells) {
    return `| ${cells.join(' | ')} |`;
}
function tableHead(titles) {
    return `${tableRow(titles)}\n${tableRow(titles.map(() => '---'))}`;
}
function longestBacktickRun(text) {
    return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}


/***/ }),

/***/ 34690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderMarkdown: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./build/model/engine.js
var engine = __webpack_require__(25487);
// EXTERNAL MODULE: ./build/report/database-text.js
var database_text = __webpack_require__(17341);
// EXTERNAL MODULE: ./build/report/sarif.js
var sarif = __webpack_require__(85375);
// EXTERNAL MODULE: ./build/report/markdown/escape.js
var markdown_escape = __webpack_require__(68811);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
;// CONCATENATED MODULE: ./build/report/markdown/fit.js

const NOTICE_BYTES = 400;
/** Joins the sections, in their order, within `limit` bytes, and says what it has left out and where that is. */
function fitSections(lead, sections, limit, elsewhere) {
    let room = limit - Buffer.byteLength(lead) - NOTICE_BYTES;
    const shown = new Set();
    const headings = new Set([undefined]);
    for (const section of sections.toSorted((a, b) => a.priority - b.priority)) {
        const size = Buffer.byteLength(`${headings.has(section.heading) ? '' : section.heading}\n\n\n${section.text}`);
        if (size > room)
            continue;
        room -= size;
        shown.add(section);
        headings.add(section.heading);
    }
    let body = lead;
    let previous;
    for (const section of sections.filter((candidate) => shown.has(candidate))) {
        const continues = section.heading !== undefined && section.heading === previous?.heading;
        body += continues ? `\n${section.text}` : `\n\n${section.heading ? `${section.heading}\n` : ''}${section.text}`;
        previous = section;
    }
    const omitted = describeOmitted(sections.filter((section) => !shown.has(section)));
    return omitted ? `${body}\n\n> Left out to fit GitHub's size limit: ${omitted}. ${elsewhere}\n` : `${body}\n`;
}
function describeOmitted(sections) {
    const counts = new Map();
    const names = new Set();
    for (const { omitted } of sections) {
        if (typeof omitted === 'string')
            names.add(omitted);
        else
            counts.set(omitted.noun, (counts.get(omitted.noun) ?? 0) + omitted.count);
    }
    return (0,words/* list */.p_)([...[...counts].map(([noun, number]) => (0,words/* count */.U9)(number, noun)), ...names]);
}

// EXTERNAL MODULE: ./build/model/change.js
var model_change = __webpack_require__(64857);
// EXTERNAL MODULE: ./build/model/finding.js
var finding = __webpack_require__(96528);
// EXTERNAL MODULE: ./build/report/mermaid.js
var mermaid = __webpack_require__(11161);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(20042);
;// CONCATENATED MODULE: ./build/report/markdown/review.js







const RISK_LABELS = {
    safe: '🟢 safe',
    risky: '🟡 risky',
    breaking: '🟠 breaking',
    destructive: '🔴 destructive',
};
const VERDICTS = {
    destructive: '🔴 Loses data',
    breaking: '🟠 Breaks readers or writers',
    risky: '🟡 Can fail on existing rows',
    safe: '🟢 Safe',
    none: '🟢 Passed',
};
/** The findings that get their room before anything else does. */
const LEADING_FINDINGS = 10;
const CELLS_PER_EXAMPLE = 8;
/** `failure` is why the command fails, if it does. */
function verdictLine({ findings, comparison, stopped, notice }, failure) {
    const totals = (0,finding/* totalsOf */.vA)(findings);
    const risk = (0,model_change/* worstRisk */.Ly)(comparison?.changes ?? []);
    const isHarmless = risk === 'none' || risk === 'safe';
    let verdict = VERDICTS[risk];
    if (totals.errors > 0) {
        verdict = isHarmless ? '❌ Has errors' : `❌ Has errors, and ${verdict.replace(/^\S+ /, '').toLowerCase()}`;
    }
    else if (isHarmless && (failure || stopped))
        verdict = '❌ Failed';
    else if (isHarmless && (notice || comparison?.notes[0]))
        verdict = '⚠️ Not everything is compared';
    const remark = [notice, stopped ?? (totals.errors > 0 ? undefined : failure)].filter(Boolean).join(' ');
    const facts = [comparison && (0,wording/* describeChanges */.DT)(comparison), (0,wording/* describeTotals */.xJ)(totals)].filter(Boolean).join('; ');
    return `**${verdict}.** ${facts[0]?.toUpperCase()}${facts.slice(1)}.${remark ? ` ${(0,markdown_escape/* prose */.CS)(remark)}` : ''}`;
}
function reviewSections({ findings, comparison }, link) {
    if (!comparison)
        return findingSections(findings, link);
    const notes = comparison.notes.map((note) => ({ text: `> ⚠️ ${(0,markdown_escape/* prose */.CS)(note)}`, priority: 1, omitted: { noun: 'note', count: 1 } }));
    return [
        ...notes,
        ...[...(0,wording/* byTable */.UN)(comparison.changes).values()].flat().map((change) => changeSection(change, link)),
        ...comparison.rows.map((rows) => rowSection(rows, link)),
        ...findingSections(findings, link),
        ...((0,model_change/* hasChanges */.ik)(comparison) ? foldedSections(comparison) : []),
    ];
}
function linked(label, url) {
    return url ? `[${label}](${url})` : label;
}
function changeSection(change, link) {
    const { table, risk, column, summary, reason, evidence, hint, at, side } = change;
    const why = [(0,markdown_escape/* prose */.CS)(reason), evidence && `**CSV: ${(0,markdown_escape/* prose */.CS)(evidence)}.**`, hint && `💡 ${(0,markdown_escape/* prose */.CS)(hint)}`];
    return {
        heading: `#### ${(0,markdown_escape/* code */.aY)(table)}\n\n${(0,markdown_escape/* tableHead */.PP)(['Risk', 'Where', 'Change', 'Why'])}`,
        text: (0,markdown_escape/* tableRow */.jD)([
            RISK_LABELS[risk].replace(' ', '&nbsp;'),
            linked(column === undefined ? 'table' : (0,markdown_escape/* codeCell */.MZ)(column), link(at.file, at.line, side)),
            (0,markdown_escape/* prose */.CS)(summary),
            why.filter(Boolean).join(' '),
        ]),
        // All changes come between the notes and the rows, and the worst come first.
        priority: 2.5 - (0,model_change/* riskRank */.wv)(risk) / 10,
        omitted: { noun: 'schema change', count: 1 },
    };
}
function rowSection(changes, link) {
    const rows = changes.examples.map(({ kind, line, key, cells }) => {
        const side = kind === 'removed' ? 'base' : 'head';
        const shown = cells
            .slice(0, CELLS_PER_EXAMPLE)
            .map((cell) => `${(0,markdown_escape/* prose */.CS)(cell.column)}: ${(0,wording/* describeCell */.AR)(cell, markdown_escape/* codeCell */.MZ)}`);
        if (cells.length > shown.length)
            shown.push(`and ${(0,words/* count */.U9)(cells.length - shown.length, 'more cell')}`);
        return (0,markdown_escape/* tableRow */.jD)([
            kind,
            linked(key === undefined ? `line ${line}` : (0,markdown_escape/* codeCell */.MZ)(key.slice(0, 80)), link(changes.files[side], line, side)),
            shown.join(', '),
        ]);
    });
    const total = changes.added + changes.removed + changes.changed;
    const title = `#### ${(0,markdown_escape/* code */.aY)(changes.table)} rows: ${(0,wording/* describeRowCounts */.c1)(changes)}`;
    const table = rows.length > 0 ? ['', (0,markdown_escape/* tableHead */.PP)([rows.length < total ? 'Example' : 'Change', 'Row', 'Cells']), ...rows] : [];
    return { text: [title, ...table].join('\n'), priority: 3, omitted: { noun: 'row change', count: total } };
}
function findingSections(findings, link) {
    const heading = `#### Findings\n\n${(0,markdown_escape/* tableHead */.PP)(['', 'Where', 'What is wrong, and how to mend it', 'Rule'])}`;
    return (0,finding/* mostImportantFirst */.ef)(findings).map((finding, index) => {
        const { severity, at, rule, more = 0 } = finding;
        const where = linked((0,markdown_escape/* codeCell */.MZ)(`${at.file}:${at.line}`), link(at.file, at.line, 'head'));
        const text = (0,markdown_escape/* tableRow */.jD)([severity === 'error' ? '❌' : '⚠️', where, (0,markdown_escape/* prose */.CS)((0,wording/* fullMessage */.P8)(finding)), (0,markdown_escape/* code */.aY)(rule)]);
        return { heading, text, priority: index < LEADING_FINDINGS ? 0 : 4, omitted: { noun: 'finding', count: 1 + more } };
    });
}
function foldedSections({ changes, tables, sql }) {
    const changed = new Set(changes.map((change) => change.table));
    const diagram = changed.size > 0 ? (0,mermaid/* renderDiagram */.E)((0,mermaid/* neighbourhood */.Y)(tables, changed), changed) : undefined;
    const sections = [];
    if (changed.size > 0) {
        const body = diagram ? (0,markdown_escape/* fenced */.OF)('mermaid', diagram) : 'Too many tables change for one diagram.';
        sections.push({
            text: (0,markdown_escape/* folded */.TM)('Diagram of the changed tables and their neighbours', body),
            priority: 6,
            omitted: 'the diagram',
        });
    }
    if (sql && sql.statements.length > 0) {
        sections.push({
            text: (0,markdown_escape/* folded */.TM)(`SQL for ${sql.engine}`, (0,markdown_escape/* fenced */.OF)('sql', (0,database_text/* asScript */.gO)(sql.statements))),
            priority: 5,
            omitted: 'the SQL',
        });
    }
    return sections;
}

;// CONCATENATED MODULE: ./build/report/markdown/report.js






const relativeLink = (file, line, side) => (side === 'head' ? `${(0,sarif.toUri)(file)}#L${line}` : undefined);
/** The one report behind the pull request comment, the job summary and `--format markdown`. */
function renderMarkdown(result, options = {}) {
    const { link = relativeLink, root, failure, limit } = options;
    if (result.kind === 'output' && result.isDocument)
        return result.text;
    const title = `### Schemagate${result.kind === 'database' ? ` ${result.command}` : ''}${root ? ` in ${(0,markdown_escape/* code */.aY)(root)}` : ''}`;
    const [lead, sections] = result.kind === 'review'
        ? [verdictLine(result, failure), reviewSections(result, link)]
        : result.kind === 'database'
            ? [
                result.stopped && `**❌ ${(0,markdown_escape/* prose */.CS)(result.stopped)}**`,
                [...databaseSections(result), ...findingSections(result.findings, link)],
            ]
            : [(0,markdown_escape/* fenced */.OF)('text', result.text), findingSections(result.findings, link)];
    return fitSections(lead ? `${title}\n\n${lead}` : title, sections, limit?.bytes ?? Number.POSITIVE_INFINITY, limit?.elsewhere ?? '');
}
function databaseSections(result) {
    return result.databases.flatMap((report) => {
        const outcome = `${(0,markdown_escape/* code */.aY)(report.database)} (${engine/* ENGINE_NAMES */.G[report.engine]}): **${(0,database_text/* describeOutcome */.SS)(result, report)}.**`;
        const actions = report.actions.map(({ table, description, losesData }) => ({
            heading: (0,markdown_escape/* tableHead */.PP)(['Table', 'Change']),
            text: (0,markdown_escape/* tableRow */.jD)([(0,markdown_escape/* codeCell */.MZ)(table), `${losesData ? '🔴 ' : ''}${(0,markdown_escape/* prose */.CS)(description)}`]),
            priority: losesData ? 1 : 2,
            omitted: { noun: 'change', count: 1 },
        }));
        const lists = (0,database_text/* listsOf */.fO)(report).flatMap(([heading, items]) => items.map((item) => ({
            heading: `#### ${heading}\n`,
            text: `- ${(0,markdown_escape/* prose */.CS)(item)}`,
            priority: 3,
            omitted: { noun: 'list item', count: 1 },
        })));
        const sql = {
            text: (0,markdown_escape/* folded */.TM)('SQL', (0,markdown_escape/* fenced */.OF)('sql', (0,database_text/* asScript */.gO)(report.statements))),
            priority: 5,
            omitted: 'the SQL',
        };
        return [
            { text: outcome, priority: 0, omitted: { noun: 'database', count: 1 } },
            ...actions,
            ...lists,
            ...(report.statements.length > 0 ? [sql] : []),
        ];
    });
}


/***/ }),

/***/ 11161:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ renderDiagram),
/* harmony export */   Y: () => (/* binding */ neighbourhood)
/* harmony export */ });
/* harmony import */ var _model_column_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16996);
/* harmony import */ var _model_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95937);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10830);



/** Mermaid's own limits, past which it draws an error. */
const MOST_CHARACTERS = 50_000;
const MOST_EDGES = 500;
/** The named tables, and those that are one relation away from them. */
function neighbourhood(tables, names) {
    const parents = new Set(tables.filter(({ name }) => names.has(name)).flatMap((table) => table.relations.map(({ parent }) => parent.table)));
    return tables.filter(({ name, relations }) => names.has(name) || parents.has(name) || relations.some(({ parent }) => names.has(parent.table)));
}
/**
 * An entity-relationship diagram. Tables in `detailed` show every column and the others their keys; if that is too
 * much, all show only their keys. Gives nothing if even that passes Mermaid's limits.
 */
function renderDiagram(tables, detailed) {
    const ids = new Map(tables.map((table, index) => [table.name, `t${index}`]));
    const edges = tables.flatMap((table) => table.relations.flatMap(({ column, parent, oneToOne }) => {
        if (!ids.has(parent.table))
            return [];
        const ends = `${(0,_model_table_js__WEBPACK_IMPORTED_MODULE_1__/* .columnOf */ .uV)(table, column)?.nullable ? '|o' : '||'}--${oneToOne || (0,_model_table_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnique */ .Gl)(table, column) ? 'o|' : 'o{'}`;
        return [`  ${ids.get(parent.table)} ${ends} ${ids.get(table.name)} : ${label(column)}`];
    }));
    const draw = (isDetailed) => [
        'erDiagram',
        ...tables.flatMap((table) => entity(table, ids.get(table.name), isDetailed(table))),
        ...edges,
    ].join('\n');
    if (edges.length > MOST_EDGES)
        return undefined;
    return [draw((table) => detailed.has(table.name)), draw(() => false)].find((text) => text.length <= MOST_CHARACTERS);
}
function entity(table, id, isDetailed) {
    const attributes = table.columns.flatMap((column) => {
        const keys = keysOf(table, column);
        if (!isDetailed && !/PK|FK/.test(keys))
            return [];
        const name = word(column.name);
        const type = 'values' in column.type ? column.type.kind : (0,_model_column_type_js__WEBPACK_IMPORTED_MODULE_0__/* .describeType */ .MF)(column.type).replace(',', '-').replace(' ', '_');
        return [`    ${[type, name, keys, name === column.name ? '' : label(column.name)].filter(Boolean).join(' ')}`];
    });
    const head = `  ${id}[${label(table.name)}]`;
    return attributes.length > 0 ? [`${head} {`, ...attributes, '  }'] : [head];
}
function keysOf(table, { name }) {
    const isPrimary = table.primaryKey.includes(name);
    const keys = [
        isPrimary && 'PK',
        table.relations.some(({ column }) => column === name) && 'FK',
        !isPrimary && (0,_model_table_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnique */ .Gl)(table, name) && 'UK',
    ];
    return keys.filter(Boolean).join(', ');
}
/** Mermaid has no quoting for an attribute's name, so an odd one is simplified and given in full beside it. */
function word(name) {
    return name.replace(/\W/g, '_').replace(/^(?=\d|$|(pk|fk|uk|direction)$)/i, '_');
}
/** Even in quotes, Mermaid acts on some characters and words. They give way to look-alikes. */
function label(text) {
    const tame = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(text)
        .replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
        .replace(/["%\\<>`~#&*$@:;[\]{}]/g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0))
        .replace(/(direction)(?=\s)/gi, '$1\u2060');
    return `"${tame.trim() || '_'}"`;
}


/***/ }),

/***/ 85375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderSarif: () => (/* binding */ renderSarif),
/* harmony export */   toUri: () => (/* binding */ toUri)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _generated_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22469);
/* harmony import */ var _rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13384);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57522);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20042);





function toUri(path) {
    return path
        .split('/')
        .map(encodeURIComponent)
        .join('/')
        .replace(/[()]/g, (char) => (char === '(' ? '%28' : '%29'));
}
/** SARIF 2.1.0. `prefix` leads from the repository to the project's root, as code scanning needs. */
function renderSarif(findings, prefix) {
    const ids = [...new Set(findings.map((finding) => finding.rule))].sort();
    const rules = ids.map((id) => ({
        id,
        shortDescription: { text: _rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y0[id].summary.replaceAll('`', '') },
        defaultConfiguration: { level: _rules_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y0[id].severity },
    }));
    const results = findings.map((finding) => {
        const { rule, severity, at, more = 0 } = finding;
        const region = { startLine: at.line, startColumn: at.column, endColumn: at.column + Math.max(at.length, 1) };
        return {
            ruleId: rule,
            ruleIndex: ids.indexOf(rule),
            level: severity,
            // In SARIF, square brackets make a link.
            message: { text: (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .fullMessage */ .P8)(finding).replace(/[[\]](?=.*\]\()|\](?=\()/g, '\\$&') },
            locations: [{ physicalLocation: { artifactLocation: { uri: toUri(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(prefix, at.file)) }, region } }],
            occurrenceCount: 1 + more,
        };
    });
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_3__.toJson)({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            { tool: { driver: { name: 'Schemagate', version: _generated_version_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSION */ .x, rules } }, columnKind: 'utf16CodeUnits', results },
        ],
    });
}


/***/ })

};
;