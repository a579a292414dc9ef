// An LZMA decoder, after Igor Pavlov's specification of the format. The release packs its program with LZMA,
// which browsers cannot undo themselves, since that makes the download a fifth smaller than gzip does.
/* exported unpackLzma */
"use strict";

/**
 * @param {Uint8Array} input In the .lzma format, with pb = 0, lp = 0 and the size in its header.
 * @returns {Uint8Array<ArrayBuffer>}
 */
function unpackLzma(input) {
  const header = new DataView(input.buffer, input.byteOffset);
  const [contextBits, output] = [input[0], new Uint8Array(header.getUint32(5, true))];
  // Where each adaptive model starts among the probabilities.
  const [IS_MATCH, IS_REPEAT, IS_FIRST, IS_SECOND, IS_THIRD, IS_LONG] = [0, 12, 24, 36, 48, 60];
  const [SLOT, NEAR, ALIGN, MATCH_LENGTH, REPEAT_LENGTH, LITERAL] = [72, 328, 456, 472, 746, 1020];
  const probabilities = new Uint16Array(LITERAL + (0x300 << contextBits)).fill(1024);
  // The range coder's two unsigned words, held as signed ones so that the arithmetic stays on integers.
  const coder = Int32Array.of(-1, header.getInt32(14));
  let read = 18;

  /** @type {(range: number, code: number) => void} */
  function keep(range, code) {
    coder[0] = range >>> 24 ? range : range << 8;
    coder[1] = range >>> 24 ? code : (code << 8) | input[read++];
  }

  /** @type {(model: number) => number} */
  function bit(model) {
    const probability = probabilities[model];
    const bound = Math.imul(coder[0] >>> 11, probability);
    if (coder[1] >>> 0 < bound >>> 0) {
      probabilities[model] = probability + ((2048 - probability) >> 5);
      keep(bound, coder[1]);
      return 0;
    }
    probabilities[model] = probability - (probability >> 5);
    keep((coder[0] - bound) | 0, (coder[1] - bound) | 0);
    return 1;
  }

  /** @type {(model: number, bits: number, lowestFirst?: boolean) => number} */
  function tree(model, bits, lowestFirst = false) {
    let node = 1;
    let reversed = 0;
    for (let place = 0; place < bits; place++) {
      node = 2 * node + bit(model + node);
      reversed |= (node & 1) << place;
    }
    return lowestFirst ? reversed : node - (1 << bits);
  }

  /** @type {(model: number) => number} */
  function length(model) {
    if (!bit(model)) return 2 + tree(model + 2, 3);
    return bit(model + 1) ? 18 + tree(model + 18, 8) : 10 + tree(model + 10, 3);
  }

  /** @type {(matched: number) => number} */
  function distance(matched) {
    const slot = tree(SLOT + 64 * Math.min(matched - 2, 3), 6);
    if (slot < 4) return slot + 1;
    const bits = (slot >> 1) - 1;
    let base = (2 | (slot & 1)) << bits;
    if (slot < 14) return base + tree(NEAR + base - slot, bits, true) + 1;
    for (let place = bits - 1; place >= 4; place--) {
      const half = coder[0] >>> 1;
      const digit = coder[1] >>> 0 < half ? 0 : 1;
      base += digit << place;
      keep(half, (coder[1] - digit * half) | 0);
    }
    return base + tree(ALIGN, 4, true) + 1;
  }

  /**
   * After a match, the byte that would have continued it guides the bits until one differs.
   * @type {(previous: number, guide: number) => number}
   */
  function literal(previous, guide) {
    const model = LITERAL + 0x300 * (previous >> (8 - contextBits));
    let node = 1;
    for (let place = 7; place >= 0; place--) {
      const expected = (guide >> place) & 1;
      node = 2 * node + bit(model + node + (guide < 0 ? 0 : (1 + expected) << 8));
      if ((node & 1) !== expected) guide = -1;
    }
    return node;
  }

  const recent = [1, 1, 1, 1];
  for (let at = 0, state = 0; at < output.length; ) {
    const afterMatch = state >= 7;
    if (!bit(IS_MATCH + state)) {
      output[at] = literal(at ? output[at - 1] : 0, afterMatch ? output[at - recent[0]] : -1);
      at++;
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }
    let count = 1;
    let rank = 3;
    let back;
    if (bit(IS_REPEAT + state)) {
      rank = bit(IS_FIRST + state) ? (bit(IS_SECOND + state) ? 2 + bit(IS_THIRD + state) : 1) : 0;
      const isLong = rank > 0 || bit(IS_LONG + state);
      if (isLong) count = length(REPEAT_LENGTH);
      back = recent[rank];
      state = afterMatch ? 11 : isLong ? 8 : 9;
    } else {
      count = length(MATCH_LENGTH);
      back = distance(count);
      state = afterMatch ? 10 : 7;
    }
    for (; rank > 0; rank--) recent[rank] = recent[rank - 1];
    recent[0] = back;
    for (; count > 0; count--, at++) output[at] = output[at - back];
  }
  return output;
}
