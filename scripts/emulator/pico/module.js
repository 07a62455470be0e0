// The simulated module, at the other end of standard input and output. See `../src/event.rs`.

import { readSync, writeSync } from "node:fs";

/** @import { RP2040 } from "rp2040js" */

const STDIN = 0;
const STDOUT = 1;

export class Module {
  #chip;
  #busyPin;
  /** @type {boolean | undefined} */
  #busyPinIsHigh;
  #buffer = Buffer.alloc(64);

  /**
   * @param {RP2040} chip
   * @param {number} busyPin
   */
  constructor(chip, busyPin) {
    this.#chip = chip;
    this.#busyPin = chip.gpio[busyPin];
  }

  /**
   * Tells the module what the Pico does at this instant, and brings the BUSY pin up to date.
   * @param {string} event
   * @param {...number} numbers
   * @returns {{ nanos: number, byte: number }} How long the event lasts, and the module's reply.
   */
  play(event, ...numbers) {
    const now = this.#chip.clock.nanos;
    writeSync(STDOUT, `${event} ${[now, ...numbers].map(Math.round).join(" ")}\n`);
    const [end, high, byte] = this.#readLine().split(" ").map(Number);
    // rp2040js takes every call for an edge.
    if (this.#busyPinIsHigh !== (high === 1)) {
      this.#busyPinIsHigh = high === 1;
      this.#busyPin.setInputValue(this.#busyPinIsHigh);
    }
    return { nanos: Math.max(end - now, 0), byte };
  }

  /**
   * Plays a transfer on a clocked bus, and calls `done` with the reply once it has had its time.
   * @param {string} event
   * @param {number[]} numbers
   * @param {(byte: number) => void} done
   */
  transfer(event, numbers, done) {
    const { nanos, byte } = this.play(event, ...numbers);
    this.#chip.clock.createAlarm(() => done(byte)).schedule(nanos);
  }

  /** @returns {string} */
  #readLine() {
    let line = "";
    while (!line.endsWith("\n")) {
      const count = readSync(STDIN, this.#buffer);
      if (count === 0) throw new Error("the module has gone");
      line += this.#buffer.toString("ascii", 0, count);
    }
    return line;
  }
}
