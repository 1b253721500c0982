"use strict";
exports.id = 3813;
exports.ids = [3813];
exports.modules = {

/***/ 83813:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   promote: () => (/* binding */ promote)
/* harmony export */ });
/* harmony import */ var _deploy_notify_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89662);
/* harmony import */ var _deploy_promotion_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25528);
/* harmony import */ var _tenants_deploy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63045);



/** Brings an environment to exactly what its predecessor runs, and no further. */
function promote(options = {}) {
    return (0,_deploy_notify_js__WEBPACK_IMPORTED_MODULE_0__/* .withReporters */ .P)('promote', options, async (context) => (0,_tenants_deploy_js__WEBPACK_IMPORTED_MODULE_2__/* .deployToAll */ .Q)(context, { command: 'promote', ...(await (0,_deploy_promotion_js__WEBPACK_IMPORTED_MODULE_1__/* .readPromotion */ .e$)(context, options)) }, options));
}


/***/ })

};
;