// The scanner, in AssemblyScript. It splits records and matches cells against what it has been told. It knows no type
// and no rule: src/data/rows/fast/ teaches it, from what the ordinary readers say.
export { addToDigest, digestRow, endDigest, startDigest } from './digest';
export { addRange, clearRanges } from './ranges';
export { scan, setFirstName, setSyntax } from './records';
