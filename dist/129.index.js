"use strict";
exports.id = 129;
exports.ids = [129];
exports.modules = {

/***/ 8129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   previewSql: () => (/* binding */ previewSql)
/* harmony export */ });
function previewSql(..._args) {
    return undefined;
}


/***/ })

};
;