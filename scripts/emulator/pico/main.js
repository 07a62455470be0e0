// Usage: node main.js EXAMPLE FIRMWARE.elf
//
// Runs firmware on an emulated Pico until the process is ended. `../src/main.rs` starts it.

import assert from "node:assert";
import { connectI2c, connectParallel, connectSpi } from "./buses.js";
import { boot } from "./chip.js";
import { Module } from "./module.js";
import { watch } from "./pins.js";
import { overrideReads } from "./registers.js";
import { connectUart } from "./uart.js";
import { WIRING } from "./wiring.js";

/**
 * @import { RP2040, Simulator } from "rp2040js"
 * @import { Wiring } from "./wiring.js"
 */

/** The module hears from the Pico at least this often, so that firmware that hangs times out. */
const TICK_NANOS = 2e6;
/** The offset of the register that holds the levels of the pins. */
const GPIO_IN = 0x004;

/**
 * @param {RP2040} chip
 * @param {Wiring} wiring
 * @returns {Module}
 */
function connect(chip, { bus, busy, reset }) {
  const module = new Module(chip, busy);
  if (bus.kind === "uart") connectUart(chip, module, bus);
  if (bus.kind === "spi") connectSpi(chip, module, bus);
  if (bus.kind === "i2c") connectI2c(chip, module, bus);
  if (bus.kind === "parallel") connectParallel(chip, module, bus);
  if (reset !== undefined) watch(chip.gpio[reset], (high) => module.play("reset", high));

  overrideReads(chip.sio, {
    [GPIO_IN]: () => {
      module.play("sample");
      return chip.gpioValues;
    },
  });
  return module;
}

/**
 * @param {Simulator} simulator
 * @param {Module} module
 * @returns {never}
 */
function run({ rp2040: chip, clock }, module) {
  const tick = clock.createAlarm(() => {
    module.play("tick");
    tick.schedule(TICK_NANOS);
  });
  tick.schedule(0);
  for (;;) {
    if (chip.core.waiting) {
      const longest = clock.nanosToNextAlarm;
      const { nanos } = module.play("sleep", Math.ceil(longest) + 1);
      clock.tick(Math.min(nanos, longest));
      // In rp2040js, SysTick does not wake the core by itself.
      if (chip.core.waiting && chip.core.checkForInterrupts()) chip.core.waiting = false;
    } else {
      // rp2040js keeps the Thumb bit of an interrupt vector, which sends `add r0, pc` astray.
      chip.core.PC &= ~1;
      clock.tick((chip.core.executeInstruction() * 1e9) / chip.clkSys);
    }
  }
}

try {
  const [example, firmware] = process.argv.slice(2);
  const wiring = WIRING[example];
  assert(wiring, `pico/wiring.js has no entry for ${example}`);
  const simulator = boot(firmware);
  run(simulator, connect(simulator.rp2040, wiring));
} catch (error) {
  // A failed assertion is the firmware's fault, and a stack trace of this script would not help.
  console.error(error instanceof assert.AssertionError ? error.message : error);
  process.exitCode = 1;
}
