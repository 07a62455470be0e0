//! From the buffer through the firmware into the log.

use super::{Device, Waiting};
use crate::{
    Command, CommandKind, ViolationKind,
    firmware::{Reader, Step, Stop},
};

/// The command that is arriving.
#[derive(Clone, Debug, Default)]
pub(super) struct Partial {
    offset: usize,
    sent: Vec<u8>,
    /// Without hex prefixes.
    decoded: Vec<u8>,
}

impl Device {
    pub(super) fn execute_next(&mut self) {
        let Some(Waiting { offset, byte, .. }) = self.buffer.pop_front() else {
            return;
        };
        if self.partial.sent.is_empty() {
            self.partial.offset = offset;
        }
        self.partial.sent.push(byte);

        let mut step = Step::new(self.now, self.bus);
        step.meaning = (!self.log.off).then(String::new);
        let outcome = self.firmware.unescape(byte, &mut step).and_then(|decoded| {
            self.partial.decoded.push(decoded);
            self.firmware
                .run(&mut Reader(&self.partial.decoded), &mut step)
        });

        self.execution_time += step.time;
        self.busy_until = self.now + step.time + self.faults.stall();
        for reply in step.replies {
            self.reply(self.busy_until, reply);
        }
        match outcome {
            Err(Stop::Incomplete) => {}
            Ok(kind) => self.finish(kind, step.meaning, step.complaint),
            Err(Stop::Invalid(problem)) => {
                let meaning = step.meaning.map(|_| problem.to_string());
                self.finish(CommandKind::Invalid, meaning, Some(problem));
            }
        }
    }

    fn finish(
        &mut self,
        kind: CommandKind,
        meaning: Option<String>,
        problem: Option<ViolationKind>,
    ) {
        let offset = self.partial.offset;
        if let Some(problem) = problem {
            self.violation(offset, problem);
        }
        if let Some(meaning) = meaning {
            let bytes = self.partial.sent.clone();
            self.log.commands.push(Command {
                offset,
                bytes,
                kind,
                meaning,
                problem,
            });
        }
        self.partial.sent.clear();
        self.partial.decoded.clear();
    }

    /// The command, or else the packet, that has begun but not ended.
    pub fn unfinished_command(&self) -> Option<Command> {
        let Partial { offset, sent, .. } = &self.partial;
        let command = (!sent.is_empty()).then(|| (*offset, sent.clone()));
        let (offset, bytes) = command.or_else(|| self.deframer.unfinished())?;
        Some(Command::invalid(offset, bytes, ViolationKind::CutShort))
    }
}
