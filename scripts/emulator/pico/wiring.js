// The pins of each example, as in the table at its top. `../src/case.rs` has the modules.

/**
 * @typedef {{ kind: "uart", tx: number, inverted: boolean }} Uart
 * @typedef {{ kind: "spi", sck: number, mosi: number, select: number }} Spi
 * @typedef {{ kind: "i2c", sda: number, scl: number }} I2c
 * @typedef {{ kind: "parallel", d0: number, write: number }} Parallel
 * @typedef {{ bus: Uart | Spi | I2c | Parallel, busy: number, reset?: number }} Wiring
 */

/** @type {Record<string, Wiring | undefined>} */
export const WIRING = {
  gu7900_uart: { bus: { kind: "uart", tx: 0, inverted: true }, busy: 2, reset: 3 },
  k610_spi: { bus: { kind: "spi", sck: 18, mosi: 19, select: 17 }, busy: 20 },
  k610_i2c_keypad: { bus: { kind: "i2c", sda: 4, scl: 5 }, busy: 6 },
  ssvd_parallel: { bus: { kind: "parallel", d0: 0, write: 8 }, busy: 9 },
  cu_t_parallel: { bus: { kind: "parallel", d0: 0, write: 8 }, busy: 9 },
  cu_y_queued: { bus: { kind: "uart", tx: 0, inverted: true }, busy: 2 },
};
