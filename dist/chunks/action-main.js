"use strict";
const require_core = require("./core.js");
const require_mermaid = require("./report-mermaid.js");
let node_crypto = require("node:crypto");
let node_timers_promises = require("node:timers/promises");
const require_vendor_github = require("../vendor/github.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_diff = require("./commands-diff.js");
const require_sarif = require("./report-sarif.js");
let node_os = require("node:os");
const require_migrations = require("./migrations.js");
const require_json = require("./report-json.js");
const require_report = require("./report-markdown-report.js");
// src/action/github.ts
const ATTEMPTS = 4;
const REQUEST_TIMEOUT_MS = 6e4;
/** A job should not hang on a comment. Past this, we warn instead of waiting. */
const LONGEST_WAIT_MS = 65e3;
function statusOf(error) {
	return error?.status;
}
function isRateLimit(error) {
	const headers = error.response?.headers ?? {};
	const isThrottled = headers["retry-after"] !== void 0 || headers["x-ratelimit-remaining"] === "0" || /rate limit/i.test(require_core.messageOf(error));
	return statusOf(error) === 429 || statusOf(error) === 403 && isThrottled;
}
/** How long GitHub asks us to wait, or nothing if asking again cannot help. */
function delayAfter(error, attempt) {
	if (!isRateLimit(error)) return (statusOf(error) ?? 0) >= 500 ? 500 * 2 ** (attempt - 1) : void 0;
	const headers = error.response?.headers ?? {};
	if (headers["retry-after"] !== void 0) return Number(headers["retry-after"]) * 1e3;
	if (headers["x-ratelimit-remaining"] === "0") return Math.max(Number(headers["x-ratelimit-reset"]) * 1e3 - Date.now(), 1e3);
	return 6e4;
}
/** GitHub's API for the workflow's repository, on github.com or an Enterprise Server. */
var GitHub = class {
	repository;
	octokit;
	waited = 0;
	constructor(token, repository) {
		this.repository = repository;
		this.octokit = require_vendor_github.getOctokit(token, { log: {
			debug() {},
			info() {},
			warn() {},
			error() {}
		} });
		this.octokit.hook.before("request", (request) => {
			request.request = {
				...request.request,
				signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS)
			};
		});
	}
	/** Runs `work` again after a server error or a rate limit. It must be safe to repeat as a whole. */
	async retrying(work) {
		for (let attempt = 1;; attempt++) try {
			return await work();
		} catch (error) {
			const delay = delayAfter(error, attempt);
			if (delay === void 0 || attempt === ATTEMPTS || !(this.waited + delay <= LONGEST_WAIT_MS)) throw error;
			this.waited += delay;
			await (0, node_timers_promises.setTimeout)(delay);
		}
	}
	/** The token's own login, without `[bot]`. REST's `/user` is closed to app tokens; GraphQL answers for all. */
	async login() {
		const url = process.env.GITHUB_GRAPHQL_URL || "/graphql";
		const ask = async () => (await this.octokit.request(`POST ${url}`, { query: "{ viewer { login } }" })).data.data.viewer.login;
		return (await this.retrying(ask).catch(async () => (await this.octokit.rest.users.getAuthenticated()).data.login).catch(() => void 0))?.replace(/\[bot\]$/, "");
	}
};
// src/action/comment.ts
/** Below GitHub's 65,536 characters, with room for the marker. Counted in bytes, which are never fewer. */
const COMMENT_BYTES = 65e3;
/** The one comment that this step keeps on a pull request. */
var StickyComment = class {
	github;
	pullRequest;
	marker;
	author;
	/** Later runs have higher ids, and a repeated run keeps its own. */
	run = Number(process.env.GITHUB_RUN_ID) || 0;
	constructor(github, pullRequest, identity) {
		this.github = github;
		this.pullRequest = pullRequest;
		this.marker = `<!-- schemagate:${(0, node_crypto.createHash)("sha256").update(JSON.stringify(identity)).digest("hex").slice(0, 16)} -->`;
		this.author = new Author(github);
	}
	/** Replaces the report in an existing comment that `isStale`. Returns whether there is a comment. */
	async update(report, isStale = () => true) {
		const { octokit, repository } = this.github;
		const body = this.bodyOf(report);
		for await (const existing of ownComments(this.github, this.pullRequest.number, this.marker, this.author)) {
			if (Number(/^<!-- run (\d+)/.exec(existing.body.slice(this.marker.length))?.[1]) > this.run || existing.body.trimEnd() === body.trimEnd() || !isStale(existing.body)) return true;
			try {
				await octokit.rest.issues.updateComment({
					...repository,
					comment_id: existing.id,
					body
				});
				return true;
			} catch (error) {
				if (statusOf(error) !== 404) throw error;
			}
		}
		return false;
	}
	async create(report) {
		const { octokit, repository } = this.github;
		await octokit.rest.issues.createComment({
			...repository,
			issue_number: this.pullRequest.number,
			body: this.bodyOf(report)
		});
	}
	/** Says which commit the comment is about. */
	get stamp() {
		return ` of ${this.pullRequest.head?.sha} -->`;
	}
	bodyOf(report) {
		return `${this.marker}<!-- run ${this.run}${this.stamp}\n${report}`;
	}
};
function commentOf({ event, github, commentIdentity }) {
	const { pull_request: pullRequest } = event.payload;
	return github && pullRequest && commentIdentity && new StickyComment(github, pullRequest, commentIdentity);
}
const PENDING = "### Schemagate\n\n**\u23f3 Not checked yet.** A check of the latest commit has started. If this stays, it was cut short: run it again.\n";
/** Takes down the verdict on an earlier commit first, because a step that is killed cannot do so afterwards. */
async function outdateComment(job) {
	const comment = commentOf(job);
	await comment?.update(PENDING, (body) => !body.split("\n")[0]?.includes(comment.stamp)).catch(() => {});
}
/** Creates or updates the comment. It warns if that fails, and never throws. */
async function postComment(job, { isNews, render }) {
	const { github, event, commentIdentity, log } = job;
	if (!github && isNews && commentIdentity && event.payload.pull_request) log.warn("The pull request comment was not written: the input github-token is empty.");
	const comment = commentOf(job);
	if (!github || !comment) return;
	for (let bytes = COMMENT_BYTES;; bytes /= 4) {
		const report = render(bytes);
		try {
			return await github.retrying(async () => {
				if (!await comment.update(report) && isNews) await comment.create(report);
			});
		} catch (error) {
			if (!(statusOf(error) === 422 && /too long/i.test(require_core.messageOf(error))) || bytes < 2e3) return log.warn(`The pull request comment was not written: ${explain(error)} The report is in the job summary.`);
		}
	}
}
async function* ownComments({ octokit, repository }, pullRequest, marker, author) {
	const request = {
		...repository,
		issue_number: pullRequest,
		per_page: 100
	};
	for await (const page of octokit.paginate.iterator(octokit.rest.issues.listComments, request)) for (const { id, body, user } of page.data) if (body?.startsWith(marker) && await author.wrote(user)) yield {
		id,
		body
	};
}
/** Tells our comments from those in which someone has copied the marker. */
var Author = class {
	github;
	login;
	constructor(github) {
		this.github = github;
	}
	async wrote(user) {
		this.login ??= this.github.login();
		const login = await this.login;
		if (login === void 0) return user?.login.endsWith("[bot]") ?? false;
		return user?.login.replace(/\[bot\]$/, "") === login;
	}
};
function explain(error) {
	const status = statusOf(error);
	if (isRateLimit(error)) return "GitHub's rate limit is reached.";
	if (status === 401) return "GitHub does not accept the github-token.";
	if (status === 403 || status === 404) return "the token lacks the permission \"pull-requests: write\". Add it under permissions; for pull requests from forks, use the event pull_request_target.";
	return `GitHub answered ${status ?? "nothing"} (${require_core.messageOf(error).slice(0, 200)}).`;
}
// src/action/event.ts
function readEvent(env) {
	const [owner = "", repo = ""] = env.GITHUB_REPOSITORY?.split("/") ?? [];
	const path = env.GITHUB_EVENT_PATH;
	return {
		name: env.GITHUB_EVENT_NAME ?? "",
		repository: {
			owner,
			repo
		},
		serverUrl: env.GITHUB_SERVER_URL || "https://github.com",
		sha: env.GITHUB_SHA ?? "",
		ref: env.GITHUB_REF ?? "",
		payload: path && (0, node_fs.existsSync)(path) ? JSON.parse((0, node_fs.readFileSync)(path, "utf8")) : {}
	};
}
/** Whether the job runs for code that nobody has merged yet. */
function isUnmerged({ name, payload }) {
	return name === "merge_group" || name.startsWith("pull_request") && payload.pull_request?.merged !== true;
}
// src/action/checkout.ts
function pathBetween(from, to) {
	return (0, node_path.relative)(from, to).replaceAll(node_path.sep, "/");
}
function realPathOf(path) {
	return (0, node_fs.existsSync)(path) ? (0, node_fs.realpathSync)(path) : (0, node_path.join)(realPathOf((0, node_path.dirname)(path)), (0, node_path.basename)(path));
}
/** It cannot fail, because a step that does has to find its comment all the same. */
function findCheckout(writtenRoot) {
	const workspace = realPathOf((0, node_path.resolve)(process.env.GITHUB_WORKSPACE || "."));
	const root = realPathOf((0, node_path.resolve)(workspace, writtenRoot));
	const top = repositoryAround(root, workspace);
	const prefix = pathBetween(top ?? workspace, root);
	const written = pathBetween(top ?? workspace, (0, node_path.resolve)(workspace, writtenRoot));
	const isPrefixKnown = top !== void 0 || root === workspace;
	return {
		workspace,
		root,
		git: new require_diff.Git(top ?? workspace, true),
		prefix: require_core.leavesRoot(prefix) ? "" : prefix,
		linkedPrefix: written === prefix ? void 0 : written,
		isPrefixKnown
	};
}
/** The event's commits are those of the outer repository, also when the root lies in a submodule. */
function repositoryAround(folder, workspace) {
	const outer = folder === workspace || (0, node_path.dirname)(folder) === folder ? void 0 : repositoryAround((0, node_path.dirname)(folder), workspace);
	if (!(0, node_fs.existsSync)((0, node_path.join)(folder, ".git"))) return outer;
	return (outer && new require_diff.Git(outer, true).try("ls-files", "--stage", "--", `:(literal)${pathBetween(outer, folder)}`))?.startsWith("160000 ") ? outer : folder;
}
/**
* actions/checkout leaves no repository where git is missing. The folders above the root may then be the
* repository's or the `path` of the checkout, and only the commit's own files can tell.
*/
async function findPrefix({ prefix, root }, revisionAt) {
	const folders = prefix.split("/");
	for (let skipped = 0; skipped <= folders.length; skipped++) {
		const candidate = folders.slice(skipped).join("/");
		const names = await revisionAt(candidate).list(".") ?? [];
		if (names.filter((name) => (0, node_fs.existsSync)((0, node_path.join)(root, name))).length * 2 > names.length) return candidate;
	}
	throw new require_diff.UnreadableRevision("the root is in no git repository, and matches no folder of the commit.");
}
// src/action/inputs.ts
/** An explicit empty string overrides a default in action.yml, so every default is applied here as well. */
function readOptions(inputs) {
	const given = inputs.filter(({ name }) => require_vendor_github.getInput(name) !== "");
	return require_core.withDefaults(Object.fromEntries(given.map(({ key, name, type }) => [key, type.parse(require_vendor_github.getInput(name), name)])));
}
/** The inputs that may hold a password. They are read first, so that it is masked before anything can fail. */
function readAddresses() {
	return readOptions(require_core.optionsOf("input").filter(({ key }) => key === "database" || key === "connections"));
}
/** One per line if a name may hold spaces. On a single line, spaces separate too. */
function readTables() {
	const written = require_vendor_github.getInput("tables");
	return written.split(written.includes("\n") ? "\n" : /[\s,]+/).map((name) => name.trim()).filter(Boolean);
}
/** The inputs that tell which comment is this step's. None of them can be wrong. */
function readIdentity() {
	const keys = [
		"root",
		"githubToken",
		"commentKey"
	];
	return {
		...readOptions(require_core.optionsOf("input").filter(({ key }) => keys.includes(key))),
		tables: readTables()
	};
}
/** Whether the step has a comment to keep true. In doubt it has, since only an existing one is ever touched for it. */
function mayHaveComment() {
	const command = require_core.COMMAND_NAMES.find((name) => [name, require_core.commandNamed(name).alias].includes(require_vendor_github.getInput("command") || "check"));
	return require_vendor_github.getInput("comment").toLowerCase() !== "false" && (!command || require_core.commandNamed(command).reviews === true);
}
function readInputs({ workspace, root }) {
	const options = readOptions(require_core.optionsOf("input"));
	const inWorkspace = (path) => path && (0, node_path.resolve)(workspace, path);
	if (!(0, node_path.isAbsolute)(options.root) && require_core.leavesRoot(pathBetween(workspace, root))) throw new require_core.CannotRun(`The root ${options.root} is outside the workspace.`);
	const command = require_core.parseCommand(require_vendor_github.getInput("command") || "check");
	if (require_core.commandNamed(command).keepsRunning) throw new require_core.CannotRun(`${command} never ends, so only the CLI has it. To publish from a workflow, use site.`);
	return {
		command,
		options: {
			...options,
			root,
			tables: readTables(),
			output: inWorkspace(options.output),
			dotenv: inWorkspace(options.dotenv),
			sarifFile: inWorkspace(options.sarifFile)
		}
	};
}
// src/action/job.ts
/** Needs none of the inputs that can be wrong. */
function openJob(log) {
	const event = readEvent(process.env);
	const { root, githubToken, commentKey = "", tables } = readIdentity();
	const checkout = findCheckout(root);
	const { GITHUB_WORKFLOW = "", GITHUB_JOB = "" } = process.env;
	return {
		event,
		log,
		checkout,
		github: githubToken ? new GitHub(githubToken, event.repository) : void 0,
		commentIdentity: mayHaveComment() ? [
			GITHUB_WORKFLOW,
			GITHUB_JOB,
			checkout.prefix,
			commentKey,
			...tables.toSorted()
		] : void 0
	};
}
function checkedOut({ checkout, event }) {
	return {
		prefix: checkout.prefix,
		commit: checkout.git.commitOf("HEAD") ?? event.sha
	};
}
function linkerFor({ event }, { prefix, commit }, base) {
	const commits = {
		base,
		head: commit
	};
	const { owner, repo } = event.repository;
	return (file, line, side) => {
		const query = /\.[ct]sv$/i.test(file) ? "?plain=1" : "";
		const path = require_sarif.toUri(node_path.posix.join(commits[side] ?? "", prefix, file));
		return commits[side] && repo ? `${event.serverUrl}/${owner}/${repo}/blob/${path}${query}#L${line}` : void 0;
	};
}
// src/action/log.ts
/** The runner's log. Whatever passes through here is text: it holds no command, escape or password. */
var Log = class {
	secrets;
	constructor(secrets) {
		this.secrets = secrets;
		for (const secret of secrets) require_vendor_github.setSecret(secret);
	}
	clean(message) {
		return require_core.printableLines(require_core.mask(message, this.secrets));
	}
	info = (message) => require_vendor_github.info(this.clean(message));
	warn = (message) => require_vendor_github.warning(this.clean(message));
	fail = (message) => require_vendor_github.error(this.clean(message));
};
// src/action/publish.ts
/** GitHub shows no more than this per severity and step. */
const ANNOTATIONS = 10;
const ANNOTATE = {
	error: require_vendor_github.error,
	warning: require_vendor_github.warning,
	notice: require_vendor_github.notice
};
/** GitHub discards a summary above 1 MiB. */
const SUMMARY_BYTES = 1e6;
/** Gives the result to the log, annotations, files, outputs and summary, and last to the comment, which can fail. */
async function publish({ command, options, result, subject, failure }, job) {
	const { prefix } = subject;
	const text = require_core.renderText(result, false);
	const { output, sarifFile } = options;
	if (output && require_core.goesToOutput(command, result)) require_core.writeOutput(output, text);
	require_vendor_github.info(require_core.printableLines(text.trimEnd()));
	annotate(result.findings, prefix, options);
	if (sarifFile) require_core.writeOutput(sarifFile, require_sarif.renderSarif(result.findings, prefix));
	setOutputs(result);
	const markdown = {
		link: linkerFor(job, subject, result.kind === "review" ? result.comparison?.base : void 0),
		root: prefix,
		failure,
		gate: options
	};
	const within = (bytes, elsewhere) => require_report.renderMarkdown(result, {
		...markdown,
		limit: {
			bytes,
			elsewhere
		}
	});
	if (result.kind !== "output" || !result.isDocument) writeSummary(within(SUMMARY_BYTES, "The step's log and the file in its report-file output have everything."));
	if (result.kind === "review") await postComment(job, {
		isNews: isNews(result, failure),
		render: (bytes) => within(bytes, "The job summary has more.")
	});
}
/** Old findings that fail nothing are no reason to comment on every pull request. */
function isNews({ comparison, findings, notice }, failure) {
	const remarks = [
		failure,
		notice,
		comparison?.notes[0],
		comparison?.weakenings[0],
		comparison?.leafHazards[0]
	];
	return require_core.hasChanges(comparison) || !findings.every(require_core.isOld) || remarks.some(Boolean);
}
function annotate(findings, prefix, { onlyNew }) {
	const levelOf = (finding) => onlyNew && require_core.isOld(finding) ? "notice" : finding.severity;
	for (const [level, ranked] of require_core.groupBy(require_core.mostImportantFirst(findings), levelOf)) for (const finding of ranked.slice(0, ANNOTATIONS)) {
		const { file, line, column, length } = finding.at;
		ANNOTATE[level](require_core.withoutCommands(require_core.printable(require_core.fullMessage(finding))), {
			title: require_core.isOld(finding) ? `${finding.rule} (already in the base)` : finding.rule,
			file: require_core.withoutCommands(require_core.printable(node_path.posix.join(prefix, file))),
			startLine: line,
			endLine: line,
			startColumn: column,
			endColumn: column + Math.max(length - 1, 0)
		});
	}
}
function setOutputs(result) {
	const reportFile = (0, node_path.join)((0, node_fs.mkdtempSync)((0, node_path.join)(process.env.RUNNER_TEMP || (0, node_os.tmpdir)(), "schemagate-")), "report.json");
	require_core.writeOutput(reportFile, require_json.renderJson(result));
	const comparison = result.kind === "review" ? result.comparison : void 0;
	const outputs = {
		...require_core.totalsOf(result.findings),
		changed: result.kind === "database" ? result.databases.some(({ actions }) => actions.length > 0) : require_core.hasChanges(comparison),
		risk: require_core.worstRisk(comparison?.changes ?? []),
		applied: require_json.appliedCount(result),
		batch: result.kind === "database" && result.batch || "none",
		"report-file": reportFile
	};
	for (const [name, value] of Object.entries(outputs)) require_vendor_github.setOutput(name, value);
}
/** A run that fails may have committed a part of its work, which a later step can undo by its batch. */
function publishFailure(error) {
	require_vendor_github.setOutput("batch", require_migrations.batchOfFailure(error));
}
function writeSummary(markdown) {
	if (process.env.GITHUB_STEP_SUMMARY) (0, node_fs.appendFileSync)(process.env.GITHUB_STEP_SUMMARY, markdown);
}
// src/action/api-revision.ts
/** A commit's files through GitHub's API, for checkouts in which git cannot fetch. */
function apiRevision(github, commit, prefix) {
	return {
		commit,
		prefix,
		top: treeOf(github, commit, "")
	};
}
async function ask(github, path, request) {
	try {
		return (await github.retrying(request)).data;
	} catch (error) {
		const advice = [
			401,
			403,
			404
		].includes(statusOf(error) ?? 0) ? " The token needs the permission \"contents: read\"." : "";
		throw new require_diff.UnreadableRevision(`GitHub does not give ${path || "the commit"}: ${require_core.messageOf(error).slice(0, 200)}.${advice}`);
	}
}
function treeOf(github, sha, folder) {
	return require_diff.lazyFolder(async () => {
		const { tree, truncated } = await ask(github, folder, () => github.octokit.rest.git.getTree({
			...github.repository,
			tree_sha: sha
		}));
		if (truncated) throw new require_diff.UnreadableRevision(`${folder || "The repository"} has more entries than GitHub lists.`);
		return new Map(tree.map((entry) => [entry.path, entryAt(github, node_path.posix.join(folder, entry.path), entry)]));
	});
}
function entryAt(github, path, { mode, type, sha }) {
	if (type === "tree") return treeOf(github, sha, path);
	if (type === "commit") return require_diff.lazyFolder(() => Promise.reject(require_diff.unreadableSubmodule(path, sha)));
	return {
		kind: mode === "120000" ? "link" : "file",
		id: sha,
		async download(destination) {
			const { content, size } = await ask(github, path, () => github.octokit.rest.git.getBlob({
				...github.repository,
				file_sha: sha
			}));
			const bytes = Buffer.from(content, "base64");
			if (bytes.length !== (size ?? bytes.length)) throw new require_diff.UnreadableRevision(`GitHub gives only a part of ${path}.`);
			(0, node_fs.writeFileSync)(destination, bytes);
		}
	};
}
// src/action/approval.ts
/** Whether the pull request has the label. GitHub takes letter case in labels for no difference. */
async function hasLabel(label, job) {
	return (job.event.payload.pull_request?.labels ?? await labelsInQueue(job)).some(({ name }) => name.toLowerCase() === label.toLowerCase());
}
/** A merge queue's event names its pull request only in the branch. Without this, an approved one could never land. */
async function labelsInQueue({ event, github, log }) {
	const [, number] = /\/pr-(\d+)-[\da-f]+$/.exec(event.payload.merge_group?.head_ref ?? "") ?? [];
	if (!number || !github) return [];
	try {
		const request = {
			...github.repository,
			pull_number: Number(number)
		};
		return (await github.retrying(() => github.octokit.rest.pulls.get(request))).data.labels;
	} catch (error) {
		log.warn(`The labels of the pull request cannot be read (${require_core.messageOf(error)}). The token needs "pull-requests: read".`);
		return [];
	}
}
// src/action/merge-base.ts
/** How far back both branches are fetched when the API cannot say where they part. */
const DEPTH = 500;
/** Where `commit` left the branch `target`, so that what has landed there since is not counted. */
async function findMergeBase(target, commit, git, github) {
	return fromHistory(target, commit, git) ?? (github && await fromApi(target, commit, github)) ?? byDeepening(target, commit, git);
}
function fromHistory(target, commit, git) {
	const tip = git.isShallow ? void 0 : git.commitOf(`origin/${target}`) ?? git.commitOf(target);
	return tip && git.try("merge-base", tip, commit);
}
async function fromApi(target, commit, github) {
	const request = {
		...github.repository,
		basehead: `${target}...${commit}`,
		per_page: 1
	};
	return github.retrying(() => github.octokit.rest.repos.compareCommitsWithBasehead(request)).then(({ data }) => data.merge_base_commit.sha).catch(() => void 0);
}
function byDeepening(target, commit, git) {
	git.fetch(commit, DEPTH);
	const tip = git.fetch(target, DEPTH);
	return tip && git.try("merge-base", tip, commit);
}
// src/action/base.ts
const NO_BASE = {
	kind: "unknown",
	reason: "the event names no base."
};
var BaseFinder = class {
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
		this.head = git.commitOf("HEAD");
		this.checkout = this.head ?? event.sha;
	}
	/** The base that the input names, for the checkout or for this commit. */
	async named(base, commit) {
		const target = require_diff.mergeBaseTarget(base);
		return target === void 0 ? {
			kind: "ref",
			ref: base
		} : this.ofBranchFrom(target, commit);
	}
	/** Gives nothing for an event that brings no changes, such as a schedule. */
	async find() {
		const { name, payload } = this.event;
		if (payload.pull_request) return this.ofPullRequest(payload.pull_request);
		if (payload.merge_group?.base_sha) return {
			kind: "ref",
			ref: payload.merge_group.base_sha
		};
		if (name === "merge_group" || name.startsWith("pull_request")) return NO_BASE;
		if (name !== "push") return void 0;
		if (!payload.before) return NO_BASE;
		return /^0+$/.test(payload.before) ? this.ofNewBranch() : {
			kind: "ref",
			ref: payload.before
		};
	}
	/** `pull_request_target` checks out the target branch by default. A report on that would pass any pull request. */
	get lacksPullRequest() {
		const { name, payload } = this.event;
		if (name !== "pull_request_target") return false;
		const tip = payload.pull_request?.head?.sha;
		return !(this.head && tip && (this.head === tip || this.git.parentsOf(this.head)[1] === tip));
	}
	/**
	* The commit that stands for a pull request which is not checked out, and its base. That is GitHub's merge commit
	* if it is up to date, since a fault may lie only in what both sides make together. Else it is the head.
	*/
	async findPullRequest() {
		const { number, head, base, merge_commit_sha: announced } = this.event.payload.pull_request ?? {};
		if (!head?.sha) throw new require_core.CannotRun("The event names no pull request, so nothing was checked.");
		const merge = this.git.fetch(`refs/pull/${number}/merge`) ?? announced;
		const [first, second] = merge ? await this.parentsOf(merge) : [];
		if (merge && first && second === head.sha) return {
			commit: merge,
			base: {
				kind: "ref",
				ref: first
			}
		};
		const target = base?.sha ?? base?.ref;
		return {
			commit: head.sha,
			base: target ? await this.ofBranchFrom(target, head.sha) : NO_BASE
		};
	}
	async ofPullRequest({ base, head }) {
		const { checkout, event, git } = this;
		const [first, second] = await this.parentsOf(checkout);
		const isTip = checkout === head?.sha;
		if (first && second && !isTip && (second === head?.sha || checkout === event.sha)) return {
			kind: "ref",
			ref: first
		};
		const mergeBase = base?.ref && await findMergeBase(base.ref, checkout, git, this.github);
		if (mergeBase && mergeBase !== checkout) return {
			kind: "ref",
			ref: mergeBase
		};
		if (mergeBase && !isTip && checkout !== event.sha && git.try("diff", "--quiet", "HEAD") !== void 0) return {
			kind: "unknown",
			reason: `the checkout holds ${base?.ref} and not this pull request. Remove the ref from actions/checkout.`
		};
		const target = base?.sha ?? base?.ref;
		return target ? this.ofBranchFrom(target) : NO_BASE;
	}
	async ofNewBranch() {
		const main = this.event.payload.repository?.default_branch;
		if (main && this.event.ref !== `refs/heads/${main}`) return this.ofBranchFrom(main);
		if (main || this.head && this.git.parentsOf(this.head).length === 0) return { kind: "empty" };
		return {
			kind: "unknown",
			reason: "the event names no default branch."
		};
	}
	async ofBranchFrom(target, commit = this.checkout) {
		const ref = await findMergeBase(target, commit, this.git, this.github);
		if (ref) return {
			kind: "ref",
			ref
		};
		return {
			kind: "unknown",
			reason: `neither git nor the API can tell where this branch left ${target}.`
		};
	}
	async parentsOf(commit) {
		const { github, git } = this;
		if (git.commitOf(commit)) return git.parentsOf(commit);
		return (await github?.retrying(() => github.octokit.rest.git.getCommit({
			...github.repository,
			commit_sha: commit
		})).catch(() => void 0))?.data.parents.map(({ sha }) => sha) ?? [];
	}
};
// src/action/review.ts
/** `check`, with the changes since the event's base wherever that can be found. */
async function review(command, options, job) {
	const store = new require_diff.BlobStore();
	try {
		return await new Reviewer(command, options, job, store).run();
	} finally {
		store.close();
	}
}
var Reviewer = class {
	command;
	options;
	job;
	store;
	subject;
	workTree;
	isPrefixKnown;
	constructor(command, options, job, store) {
		this.command = command;
		this.options = options;
		this.job = job;
		this.store = store;
		this.subject = checkedOut(job);
		this.workTree = (0, node_fs.existsSync)(options.root) ? new require_core.WorkTree(options.root) : void 0;
		this.isPrefixKnown = job.checkout.isPrefixKnown || !this.workTree;
	}
	async run() {
		const { event, checkout, github } = this.job;
		const finder = new BaseFinder(event, checkout.git, github);
		const input = this.options.base;
		if (!finder.lacksPullRequest) {
			const base = await (input ? finder.named(input) : finder.find());
			return {
				result: await this.against(base, this.options),
				subject: this.subject
			};
		}
		const { commit, base: own } = await finder.findPullRequest();
		const base = input ? await finder.named(input, commit) : own;
		return {
			result: await this.withRevision(commit, (files) => this.against(base, {
				...this.options,
				files
			})),
			subject: {
				...this.subject,
				commit
			}
		};
	}
	async against(base, options) {
		if (!base && this.command === "diff") throw new require_core.CannotRun(`The event ${this.job.event.name} has no base to compare with. Set the input base.`);
		if (!base) return require_core.check(options);
		const attempt = await this.compare(base, options);
		if (attempt.kind === "review") return {
			...attempt,
			approval: require_core.changeFailureOf(attempt, options) && await this.approval()
		};
		const result = await require_core.check(options);
		const problem = `Changes are not reported, because ${attempt.reason}`;
		const isGated = options.failOnChange !== "never";
		const approval = isGated ? await this.approval() : void 0;
		if (this.command === "diff" || isGated && !approval) return {
			...result,
			stopped: problem
		};
		this.job.log.warn(problem);
		return {
			...result,
			notice: problem,
			approval
		};
	}
	async approval() {
		const { approveLabel } = this.options;
		return approveLabel && await hasLabel(approveLabel, this.job) ? approveLabel : void 0;
	}
	async compare(base, options) {
		if (base.kind === "empty") return require_diff.diffAgainst(this.filesOf(require_diff.NO_REVISION), options);
		if (base.kind === "unknown") return base;
		try {
			return await this.withRevision(base.ref, (files) => require_diff.diffAgainst(files, options));
		} catch (error) {
			if (!(error instanceof require_diff.UnreadableRevision)) throw error;
			const advice = options.base ? " Check the name: one such as HEAD~1 needs a larger fetch-depth." : "";
			return {
				kind: "unknown",
				reason: `the base ${base.ref} cannot be read: ${error.message}${advice}`
			};
		}
	}
	/** Works on a commit's files from git or, where that fails, from the API. */
	async withRevision(ref, work) {
		const { checkout, github } = this.job;
		const commit = checkout.git.commitOf(ref) ?? checkout.git.fetch(ref.replace(/^origin\//, ""));
		try {
			if (commit) return await work(this.filesOf(require_diff.gitRevision(checkout.git, commit, this.subject.prefix)));
		} catch (error) {
			if (!github || !(error instanceof require_diff.UnreadableRevision)) throw error;
		}
		if (!github) throw new require_diff.UnreadableRevision(`git cannot fetch ${ref}, and the input github-token is empty.`);
		if (!this.isPrefixKnown) {
			const { sha } = this.job.event;
			this.subject.prefix = await findPrefix(checkout, (prefix) => this.filesOf(apiRevision(github, sha, prefix)));
			this.isPrefixKnown = true;
		}
		return work(this.filesOf(apiRevision(github, commit ?? ref, this.subject.prefix)));
	}
	filesOf(revision) {
		return new require_diff.RevisionFiles({
			...revision,
			linkedPrefix: this.job.checkout.linkedPrefix
		}, this.store, this.workTree);
	}
};
// src/action/main.ts
/** Runs the Action from the runner's environment, and returns its exit code. */
async function runAction() {
	const log = new Log(require_core.secretsOf({
		...readAddresses(),
		env: process.env
	}));
	let job;
	try {
		job = openJob(log);
		await outdateComment(job);
		const { command, options: inputs } = readInputs(job.checkout);
		const options = {
			...inputs,
			env: process.env,
			progress: log.info
		};
		require_core.meter.display = require_core.progressLines(log.info);
		if (require_core.commandNamed(command).database) options.interruption = require_core.watchSignals(log.fail);
		const { result, subject } = require_core.commandNamed(command).reviews ? await review(command, options, job) : {
			result: await runOnCheckout(command, options, job),
			subject: checkedOut(job)
		};
		const failure = require_core.failureOf(result, options);
		await publish({
			command,
			options,
			result,
			subject,
			failure
		}, job);
		const isAnnotated = result.findings.some((finding) => finding.severity === "error" && require_core.isFailing(finding, options));
		if (failure) (isAnnotated ? log.info : log.fail)(failure);
		return failure ? 1 : 0;
	} catch (error) {
		log.fail(require_core.messageOf(error));
		publishFailure(error);
		const report = `### Schemagate\n\n**\u274c ${error instanceof require_core.Refusal ? "Refused" : "Could not run"}.**\n\n${require_mermaid.fenced("text", log.clean(require_core.messageOf(error)).slice(0, 1e4))}\n`;
		if (job) await postComment(job, {
			isNews: false,
			render: () => report
		});
		writeSummary(report);
		return require_core.exitCodeFor(error);
	}
}
async function runOnCheckout(command, options, { event }) {
	if (require_core.writesToDatabase(command) && !options.dryRun && isUnmerged(event) && !options.allowPullRequest) throw new require_core.Refusal(`${command} does not change a database on the event ${event.name}, because the code is not merged yet. For a throwaway database such as a service container, set allow-pull-request: true. dry-run: true works anyway.`);
	return require_core.runCommand(command, options);
}
exports.runAction = runAction;
