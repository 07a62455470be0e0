//! Memory re-write mode (7.1.42 to 7.1.45).

use std::time::Duration;

use super::Gu7000;
use crate::{
    FlashImages,
    firmware::{Outcome, RESTART_TIME, Reader, Step, Stop},
};

const BANK_TIME: Duration = Duration::from_millis(500);
const WRONG_SUM_TIME: Duration = Duration::from_secs(2);

impl Gu7000 {
    pub(super) fn enter_rewrite_mode(&mut self, input: &mut Reader, step: &mut Step) -> Outcome {
        if input.byte()? != b'|' || input.byte()? != b'M' {
            return Err(Stop::UNKNOWN);
        }
        input.key(b"\xD0MODEIN")?;
        self.rewrite_sum = Some(0);
        done!(step, Other, "enter memory re-write mode")
    }

    pub(super) fn rewrite(
        &mut self,
        code: u8,
        sum: u32,
        input: &mut Reader,
        step: &mut Step,
    ) -> Outcome {
        match code {
            b'B' => {
                input.key(&[0xBD])?;
                let bank = input.within("bank", 0..=15)?;
                let data = input.take(FlashImages::BANK_SIZE)?;
                self.flash.write(bank, data);
                let added = data.iter().map(|&byte| u32::from(byte)).sum();
                self.rewrite_sum = Some(sum.wrapping_add(added));
                step.takes(BANK_TIME);
                done!(step, Store, "write FROM bank {bank}")
            }
            b'S' => {
                input.key(&[0xAC])?;
                let claimed = input
                    .take(4)?
                    .iter()
                    .fold(0, |sum, &byte| sum << 8 | u32::from(byte));
                let _dummy = input.byte()?;
                if claimed != sum {
                    step.takes(WRONG_SUM_TIME);
                    step.forbid("the sum is not that of the FROM data written");
                }
                done!(step, Other, "compare the FROM sum with {claimed:08X}h")
            }
            b'E' => {
                input.key(&[0xBA])?;
                self.initialise();
                step.takes(RESTART_TIME);
                done!(step, Other, "leave memory re-write mode")
            }
            _ => Err(Stop::UNKNOWN),
        }
    }
}
