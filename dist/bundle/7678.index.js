"use strict";
exports.id = 7678;
exports.ids = [7678];
exports.modules = {

/***/ 27678:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitHub: () => (/* binding */ GitHub)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92413);
/* harmony import */ var _rate_limit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49057);



const REQUEST_TIMEOUT_MS = 15_000;
const ATTEMPTS = 3;
const MAX_WAIT_MS = 60_000;
/** The API lists no more files than this, however many changed. */
const MAX_FILES = 3000;
/** How long to wait before trying again, or null if that would not help. */
function retryDelay(error, method, attempt) {
    const limit = (0,_rate_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .rateLimitOf */ .t)(error);
    if (limit)
        return limit.waitMs;
    const { status = 0 } = error;
    // A POST may have succeeded although its response failed, so a retry could create a second comment.
    return status >= 500 && method !== 'POST' ? 250 * attempt : null;
}
/** A rate limit must not be mistaken for the answer "no". */
function unlessRateLimited(error) {
    if ((0,_rate_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .rateLimitOf */ .t)(error))
        throw error;
}
/** The few calls that smt makes to GitHub's API. */
class GitHub {
    #octokit;
    #repository;
    constructor(token, repository) {
        const [owner = '', repo = ''] = repository.split('/');
        this.#repository = { owner, repo };
        const quiet = () => { };
        this.#octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_1__/* .getOctokit */ .Q)(token, { log: { debug: quiet, info: quiet, warn: quiet, error: quiet } });
        this.#octokit.hook.wrap('request', async (request, options) => {
            for (let attempt = 1;; attempt++) {
                try {
                    options.request = { __proto__: Object.prototype, ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
                    return await request(options);
                }
                catch (error) {
                    const delay = retryDelay(error, options.method, attempt);
                    if (delay === null || !(delay <= MAX_WAIT_MS) || attempt === ATTEMPTS)
                        throw error;
                    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(delay);
                }
            }
        });
    }
    async comments(pull) {
        const { rest, paginate } = this.#octokit;
        const all = await paginate(rest.issues.listComments, { __proto__: Object.prototype, ...this.#repository, issue_number: pull, per_page: 100 });
        return all.map(({ id, user, body = '', html_url: url }) => ({ id, author: user?.login, body, url }));
    }
    /** Returns the comment's URL. */
    async createComment(pull, body) {
        return (await this.#octokit.rest.issues.createComment({ __proto__: Object.prototype, ...this.#repository, issue_number: pull, body })).data
            .html_url;
    }
    async updateComment(id, body) {
        return (await this.#octokit.rest.issues.updateComment({ __proto__: Object.prototype, ...this.#repository, comment_id: id, body })).data.html_url;
    }
    /** Whose token this is. A user's is known to the REST API, and an app's only to GraphQL. */
    async login() {
        const user = await this.#octokit.rest.users.getAuthenticated().catch(unlessRateLimited);
        if (user)
            return user.data.login;
        const asked = this.#octokit.graphql('query { viewer { login } }');
        return asked.then(({ viewer }) => viewer.login.replace(/(\[bot\])?$/, '[bot]')).catch(unlessRateLimited);
    }
    /** The old and the new paths of what a pull request changes; null when the list is not complete. */
    async changedFiles(pull) {
        const { rest, paginate } = this.#octokit;
        const files = await paginate(rest.pulls.listFiles, { __proto__: Object.prototype, ...this.#repository, pull_number: pull, per_page: 100 });
        if (files.length >= MAX_FILES)
            return null;
        return new Map([
            ...files.flatMap(({ previous_filename: old, status }) => old && status !== 'copied' ? [[old, null]] : []),
            ...files.map(({ filename, status, sha }) => [filename, status === 'removed' ? null : (sha ?? undefined)]),
        ]);
    }
    /** Whether `head` is ahead of or behind `base`. */
    async compare(base, head) {
        const { repos } = this.#octokit.rest;
        return (await repos.compareCommitsWithBasehead({ __proto__: Object.prototype, ...this.#repository, basehead: `${base}...${head}`, per_page: 1 }))
            .data.status;
    }
    /** The last commit up to `head` that changed the file. */
    async lastCommitOf(path, head) {
        return (await this.#octokit.rest.repos.listCommits({ __proto__: Object.prototype, ...this.#repository, path, sha: head, per_page: 1 })).data[0]
            ?.sha;
    }
    async mergedPullRequests(commit) {
        const { repos } = this.#octokit.rest;
        const { data } = await repos.listPullRequestsAssociatedWithCommit({ __proto__: Object.prototype, ...this.#repository, commit_sha: commit });
        return data.filter((pull) => pull.merged_at).map((pull) => pull.number);
    }
}


/***/ })

};
;