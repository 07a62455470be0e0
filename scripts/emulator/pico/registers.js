// Stand-ins for the registers that rp2040js lacks or simplifies. The keys are offsets.

/**
 * @param {{ readUint32(offset: number): number }} peripheral
 * @param {Record<number, (() => number) | undefined>} registers
 */
export function overrideReads(peripheral, registers) {
  const read = peripheral.readUint32.bind(peripheral);
  peripheral.readUint32 = (offset) => registers[offset]?.() ?? read(offset);
}

/**
 * @param {{ writeUint32(offset: number, value: number): void }} peripheral
 * @param {Record<number, ((value: number) => void) | undefined>} registers
 */
export function overrideWrites(peripheral, registers) {
  const write = peripheral.writeUint32.bind(peripheral);
  peripheral.writeUint32 = (offset, value) => {
    const register = registers[offset];
    if (register) register(value);
    else write(offset, value);
  };
}
