// What the buses share.

import assert from "node:assert";
import { GPIOPinState } from "rp2040js";

/** @import { GPIOPin, RP2040 } from "rp2040js" */

/** The values of FUNCSEL, from section 2.19.2 of the RP2040 datasheet. */
const FUNCTIONS = { SPI: 1, UART: 2, I2C: 3 };

/**
 * Fails unless a peripheral reaches the pins that the module is wired to.
 * @param {RP2040} chip
 * @param {keyof typeof FUNCTIONS} peripheral
 * @param {...number} pins
 */
export function requireFunction(chip, peripheral, ...pins) {
  for (const pin of pins) {
    const selected = chip.gpio[pin].functionSelect === FUNCTIONS[peripheral];
    assert(selected, `GP${pin} is not set to ${peripheral}`);
  }
}

/**
 * The level of a line, which is high until the Pico drives it.
 * @param {GPIOPin} pin
 * @returns {0 | 1}
 */
export function level(pin) {
  return pin.value === GPIOPinState.Low ? 0 : 1;
}

/**
 * @param {GPIOPin} pin
 * @param {(level: 0 | 1) => void} changed
 */
export function watch(pin, changed) {
  let last = level(pin);
  pin.addListener(() => {
    if (level(pin) === last) return;
    last = level(pin);
    changed(last);
  });
}
