"use strict";
exports.id = 9953;
exports.ids = [9953];
exports.modules = {

/***/ 79953:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rollback: () => (/* binding */ rollback)
/* harmony export */ });
/* harmony import */ var _deploy_notify_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89662);
/* harmony import */ var _deploy_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37225);
/* harmony import */ var _tenants_deploy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63045);



/** Reverts migrations with the down-scripts in the ledger. It reads no migration file. */
function rollback(options) {
    return (0,_deploy_notify_js__WEBPACK_IMPORTED_MODULE_0__/* .withReporters */ .P)('rollback', options, (context) => {
        (0,_deploy_request_js__WEBPACK_IMPORTED_MODULE_1__/* .checkExtent */ .$G)(options);
        return (0,_tenants_deploy_js__WEBPACK_IMPORTED_MODULE_2__/* .deployToAll */ .Q)(context, { command: 'rollback', extent: options, hold: options.hold === true }, options);
    });
}


/***/ })

};
;