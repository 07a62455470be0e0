// SPI0, I2C0 and the parallel bus.

import assert from "node:assert";
import { level, requireFunction, watch } from "./pins.js";
import { overrideWrites } from "./registers.js";

/**
 * @import { RP2040 } from "rp2040js"
 * @import { Module } from "./module.js"
 * @import { I2c, Parallel, Spi } from "./wiring.js"
 */

/** Section 4.3.17 of the RP2040 datasheet. */
const I2C_INTERRUPT_MASK = 0x30;

/**
 * @param {RP2040} chip
 * @param {Module} module
 * @param {Spi} wiring
 */
export function connectSpi(chip, module, { sck, mosi, select }) {
  const [spi] = chip.spi;
  const requireSelected = () => assert(!level(chip.gpio[select]), "/SS is high during a byte");
  spi.onTransmit = (byte) => {
    requireFunction(chip, "SPI", sck, mosi);
    requireSelected();
    assert(spi.spiMode === 0 && spi.dataBits === 8, "SPI is not set to mode 0 and eight bits");
    module.transfer("spi", [byte, spi.clockFrequency], (reply) => {
      requireSelected();
      spi.completeTransmit(reply);
    });
  };
}

/**
 * The module takes each byte as a transfer of its own, address included, as the driver sends them.
 * @param {RP2040} chip
 * @param {Module} module
 * @param {I2c} wiring
 */
export function connectI2c(chip, module, { sda, scl }) {
  const [i2c] = chip.i2c;
  const hz = () => chip.clkSys / (i2c.sclLowPeriod + i2c.sclHighPeriod);
  let address = 0;
  i2c.onConnect = (target) => {
    requireFunction(chip, "I2C", sda, scl);
    address = target;
    // If the module refuses the address, the first byte ends the run.
    i2c.completeConnect(true);
  };
  i2c.onWriteByte = (byte) =>
    module.transfer("i2c-write", [address, byte, hz()], () => i2c.completeWrite(true));
  i2c.onReadByte = () =>
    module.transfer("i2c-read", [address, hz()], (reply) => i2c.completeRead(reply));
  overrideWrites(i2c, {
    [I2C_INTERRUPT_MASK]: (mask) => {
      i2c.intEnable = mask;
      i2c.checkInterrupts();
    },
  });
}

/**
 * @param {RP2040} chip
 * @param {Module} module
 * @param {Parallel} wiring
 */
export function connectParallel(chip, module, { d0, write }) {
  for (let line = 0; line < 8; line++) {
    watch(chip.gpio[d0 + line], (high) => module.play("data", line, high));
  }
  watch(chip.gpio[write], (high) => module.play("write", high));
}
