"use strict";
exports.id = 8295;
exports.ids = [8295];
exports.modules = {

/***/ 88295:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  preview: () => (/* binding */ preview)
});

// EXTERNAL MODULE: ./build/js/core/directives.js
var directives = __webpack_require__(63844);
// EXTERNAL MODULE: ./build/js/core/errors.js
var errors = __webpack_require__(39429);
// EXTERNAL MODULE: ./build/js/core/migration.js
var core_migration = __webpack_require__(21348);
// EXTERNAL MODULE: ./build/js/deploy/ancestry.js
var deploy_ancestry = __webpack_require__(10331);
// EXTERNAL MODULE: ./build/js/deploy/guards.js + 2 modules
var guards = __webpack_require__(79283);
// EXTERNAL MODULE: ./build/js/deploy/plan-result.js
var plan_result = __webpack_require__(70551);
// EXTERNAL MODULE: ./build/js/deploy/planning.js
var planning = __webpack_require__(81695);
// EXTERNAL MODULE: ./build/js/deploy/request.js
var deploy_request = __webpack_require__(37225);
// EXTERNAL MODULE: ./build/js/drift/check.js + 4 modules
var check = __webpack_require__(72285);
// EXTERNAL MODULE: ./build/js/engine/context.js + 1 modules
var context = __webpack_require__(39061);
// EXTERNAL MODULE: ./build/js/rehearsal/checks.js
var checks = __webpack_require__(58653);
// EXTERNAL MODULE: ./build/js/rehearsal/scratch-options.js
var scratch_options = __webpack_require__(51055);
// EXTERNAL MODULE: ./build/js/rehearsal/work.js
var work = __webpack_require__(57145);
;// CONCATENATED MODULE: ./build/js/rehearsal/early-start.js


/** Lets the plan's scratch database be created while the target is still read. The result removes it if it is not used. */
async function startScratchEarly(context, plan, target) {
    if (!target || !(0,work/* needsRehearsal */.vV)(plan))
        return undefined;
    const { scratchTemplate: template } = context.project.settings;
    const request = { __proto__: Object.prototype, ...(0,scratch_options/* scratchPlace */.gf)(context), template, target: target.session, history: [], pending: [] };
    return context.runtime.dialect.prepareScratch?.(request, (0,scratch_options/* scratchOptions */.n7)(context));
}

// EXTERNAL MODULE: ./build/js/rehearsal/new-database.js
var new_database = __webpack_require__(68860);
// EXTERNAL MODULE: ./build/js/rehearsal/probes.js
var probes = __webpack_require__(90163);
// EXTERNAL MODULE: ./build/js/rehearsal/rehearse.js + 17 modules
var rehearse = __webpack_require__(22883);
// EXTERNAL MODULE: ./build/js/engine/tenants.js
var tenants = __webpack_require__(59712);
// EXTERNAL MODULE: ./build/js/rehearsal/report.js + 1 modules
var report = __webpack_require__(97267);
// EXTERNAL MODULE: ./build/js/tenants/results.js
var results = __webpack_require__(36602);
// EXTERNAL MODULE: ./build/js/tenants/states.js
var states = __webpack_require__(75168);
// EXTERNAL MODULE: ./build/js/tenants/tenant-run.js + 1 modules
var tenant_run = __webpack_require__(51409);
;// CONCATENATED MODULE: ./build/js/tenants/preview.js





const PREVIEWS = {
    __proto__: Object.prototype, ...results/* PLANS */.NB,
    key: (result) => result,
    none: (context) => ({ __proto__: Object.prototype, ...results/* PLANS */.NB.none(context), ...report/* NOT_NEEDED */.EC, ...results/* DRIFTS */.ts.none(context), hasTarget: true }),
};
/** A preview of the database, or one for each distinct state of its tenants. Without a target there are no tenants. */
async function previewAll(context, request, options, preview) {
    if (!(0,tenants/* hasTenants */.Ij)(context) || !context.project.hasTarget())
        return preview(context);
    const run = await tenant_run/* TenantRun */.I.start(context, PREVIEWS);
    await (0,states/* runOncePerState */.R)(run, () => request, options, preview);
    return run.finish();
}

;// CONCATENATED MODULE: ./build/js/commands/preview.js
















const NO_TARGET = { drift: [], driftNote: 'There is no target to compare.', comparison: undefined };
async function checkAndRehearse(context, options, { request, plan, database }) {
    const { comparison, drift, driftNote } = database
        ? await (0,check/* checkDrift */.o4)(context, database, plan.ledger.exists)
        : NO_TARGET;
    const ancestry = new deploy_ancestry/* CommitAncestry */.H(context, options);
    const live = comparison?.live;
    const refusal = await (0,guards/* firstRefusal */.J)({ context, options, request, plan, ancestry, database, drift, live });
    for (const { migration } of plan.apply)
        (0,core_migration/* scriptsOf */.Sf)(migration.steps).forEach(directives/* checkAllowedRules */.q2);
    const target = database && comparison && { database, live: comparison.live, mask: comparison.masking.mask };
    const squash = target && (await (0,new_database/* squashToCompare */.I)(request.goal.repository, plan, options.changedFiles));
    const report = await (0,rehearse.rehearse)(context, { plan, refusal, target, squash });
    // A plan that is refused outright will not run, so its probes would only load the target.
    const isProbed = context.project.settings.probe && !(refusal && report.rehearsal.status === 'not-rehearsed');
    const rehearsed = isProbed ? (0,probes/* withProbes */.mJ)(report, await (0,probes/* probePlan */.Im)(context, database, plan)) : report;
    return { __proto__: Object.prototype, ...(0,plan_result/* reportPlan */._)(context, plan, refusal), ...rehearsed, drift, driftNote, hasTarget: target !== undefined };
}
async function planAndRehearse(context, options, goal, database) {
    const request = { command: 'preview', goal };
    const plan = database
        ? await (0,deploy_request/* planRequest */.NX)(context, database, await database.ledger.state(), request)
        : (0,planning/* planWithoutTarget */.hJ)(context, goal, (await options.changedFiles?.()) ?? null);
    const endEarlyStart = await startScratchEarly(context, plan, database);
    return checkAndRehearse(context, options, { request, plan, database }).finally(endEarlyStart);
}
async function previewGoal(context, options, goal) {
    const { project } = context;
    const result = project.hasTarget()
        ? await context.readOnly((database) => planAndRehearse(context, options, goal, database))
        : await planAndRehearse(context, options, goal);
    const { failOn } = project.settings;
    const failing = (0,checks/* firstFailing */.jQ)((0,checks/* checkFindingsOf */.y0)(result), failOn);
    // If a branch is behind, the findings in its plan do not show what its merge would do.
    const fails = failOn.includes('refused') || (failing !== null && result.refusal?.code === 'behind');
    const problem = (fails ? result.refusal : null) ?? failing;
    if (problem)
        throw new errors/* CommandFailure */.qi(problem, result);
    return result;
}
/** The plan, rehearsed on a scratch database. The target is only read. It fails on what `failOn` names. */
function preview(options = {}) {
    return (0,context/* withContext */.eQ)(options, async (context) => {
        const goal = await (0,planning/* readGoal */.SP)(context, options.to);
        return previewAll(context, { command: 'preview', goal }, options, (each) => previewGoal(each, options, goal));
    });
}


/***/ })

};
;