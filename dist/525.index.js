"use strict";
exports.id = 525;
exports.ids = [525];
exports.modules = {

/***/ 16525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   scanPart: () => (/* binding */ scanPart)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52655);
/* harmony import */ var _key_set_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79214);
/* harmony import */ var _line_window_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79113);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36339);





/** The whole life of a thread that threads.ts has started. */
function scanPart() {
    const { file, offset, until, rules, plans, port, isDone } = node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.workerData;
    const window = new _line_window_js__WEBPACK_IMPORTED_MODULE_3__/* .LineWindow */ .T((0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .plainChunks */ .b)(file, offset));
    try {
        for (const check of [...rules.own, ...rules.parents])
            check.keys = _key_set_js__WEBPACK_IMPORTED_MODULE_2__/* .KeySet */ .w.revive(check.keys);
        const records = new _scanner_js__WEBPACK_IMPORTED_MODULE_4__/* .Scanner */ .L(rules).skipValidRecords(window, plans, until && until - offset);
        const keys = rules.own.map((check) => check.keys);
        const result = { records, bytes: window.offset, lines: window.line - 1, keys };
        port.postMessage(result, keys.flatMap((set) => set.buffers));
    }
    finally {
        window.close();
        Atomics.store(isDone, 0, 1);
        Atomics.notify(isDone, 0);
    }
}


/***/ })

};
;