"use strict";
exports.id = 4673;
exports.ids = [4673];
exports.modules = {

/***/ 54673:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   apply: () => (/* binding */ apply)
/* harmony export */ });
/* harmony import */ var _deploy_notify_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89662);
/* harmony import */ var _deploy_planning_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81695);
/* harmony import */ var _tenants_deploy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63045);



/** Brings the database to the repository's state. */
function apply(options = {}) {
    return (0,_deploy_notify_js__WEBPACK_IMPORTED_MODULE_0__/* .withReporters */ .P)('apply', options, async (context) => (0,_tenants_deploy_js__WEBPACK_IMPORTED_MODULE_2__/* .deployToAll */ .Q)(context, { command: 'apply', goal: await (0,_deploy_planning_js__WEBPACK_IMPORTED_MODULE_1__/* .readGoal */ .SP)(context, options.to) }, options));
}


/***/ })

};
;