export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;

export function get(base: usize, word: i32): i32 {
  return load<i32>(base + word * 4);
}

export function set(base: usize, word: i32, value: i32): void {
  store<i32>(base + word * 4, value);
}

/** The first `length` bytes at `start`, eight at most. */
export function firstBytes(start: usize, length: i32): u64 {
  return load<u64>(start) & select<u64>(-1, (u64(1) << (length * 8)) - 1, length >= 8);
}
