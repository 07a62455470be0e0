use super::{Checked, Command, State};
use crate::{InputError, Micros, Model};

/// Anything that can be sent to the model `M`: a command, an array of them, text or an update.
///
/// A sequence does no I/O. The senders ask it for one command after another.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be sent to a `{M}`",
    label = "not a command of this model",
    note = "take the command from the module of the display's own family",
    note = "for a sibling of the K610, CU-T or CU-Y, take it from the family's `any` module",
    note = "in an array that mixes commands and `Result`s, put `?` after each `Result`"
)]
pub trait Sequence<'a, M: Model> {
    /// Refuses bad input. It is called once, before any byte is sent.
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        let _ = state;
        Ok(())
    }

    /// Returns command number `index`, counted from 0, or `None` after the last one.
    ///
    /// `state` already includes the effects of the commands before it.
    fn next(&mut self, index: usize, state: &mut State<M>) -> Option<Command<'a, M>>;

    /// Whether a command lasts longer than [`Micros`] can say.
    #[doc(hidden)]
    fn exceeds_max_time(&self) -> bool {
        false
    }

    /// For a flush that can be resumed: a hash of what the glass shows once every command that it
    /// has yielded is sent. Before the first command, it is the hash that a dropped flush left.
    ///
    /// The async sender keeps the hash in the [`State`]. If the next flush finds it there, all of
    /// those commands were sent, and an image that they began has to be continued first. If it
    /// finds the inverse, filler has completed the last command or image.
    #[doc(hidden)]
    fn progress(&self) -> Option<u32> {
        None
    }

    /// [`next`](Self::next) by reference, which spares a lone command from being copied.
    #[doc(hidden)]
    fn next_mut<'s>(
        &'s mut self,
        index: usize,
        state: &mut State<M>,
        room: &'s mut Option<Command<'a, M>>,
    ) -> Option<&'s mut Command<'a, M>> {
        Some(room.insert(self.next(index, state)?))
    }
}

/// Puts a command, if there is one, into the room of [`Sequence::next_mut`], and says so.
pub(crate) fn put<'a, M>(
    room: &mut Option<Command<'a, M>>,
    command: Option<Command<'a, M>>,
) -> bool {
    let is_some = command.is_some();
    if is_some {
        *room = command;
    }
    is_some
}

impl<'a, M: Model> Sequence<'a, M> for Command<'a, M> {
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        M::admit(self, state)
    }

    fn exceeds_max_time(&self) -> bool {
        self.last == Micros::MAX
    }

    fn next(&mut self, index: usize, _: &mut State<M>) -> Option<Command<'a, M>> {
        (index == 0).then_some(*self)
    }

    fn next_mut<'s>(
        &'s mut self,
        index: usize,
        _: &mut State<M>,
        _: &'s mut Option<Self>,
    ) -> Option<&'s mut Self> {
        (index == 0).then_some(self)
    }
}

impl<'a, M: Model, S: Sequence<'a, M>> Sequence<'a, M> for Result<S, InputError> {
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        self.as_mut().map_err(|error| *error)?.check(state)
    }

    fn exceeds_max_time(&self) -> bool {
        self.as_ref().is_ok_and(S::exceeds_max_time)
    }

    fn next(&mut self, index: usize, state: &mut State<M>) -> Option<Command<'a, M>> {
        self.as_mut().ok()?.next(index, state)
    }

    fn next_mut<'s>(
        &'s mut self,
        index: usize,
        state: &mut State<M>,
        room: &'s mut Option<Command<'a, M>>,
    ) -> Option<&'s mut Command<'a, M>> {
        self.as_mut().ok()?.next_mut(index, state, room)
    }
}

impl<'a, M: Model> Sequence<'a, M> for &[Command<'a, M>] {
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        admit_all(self.iter().map(Ok), state)
    }

    fn exceeds_max_time(&self) -> bool {
        self.iter().any(Command::exceeds_max_time)
    }

    fn next(&mut self, index: usize, _: &mut State<M>) -> Option<Command<'a, M>> {
        self.get(index).copied()
    }
}

impl<'a, M: Model, const N: usize> Sequence<'a, M> for [Command<'a, M>; N] {
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        self.as_slice().check(state)
    }

    fn exceeds_max_time(&self) -> bool {
        self.as_slice().exceeds_max_time()
    }

    fn next(&mut self, index: usize, _: &mut State<M>) -> Option<Command<'a, M>> {
        self.get(index).copied()
    }
}

impl<'a, M: Model, const N: usize> Sequence<'a, M> for [Checked<'a, M>; N] {
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        admit_all(self.iter().map(Result::as_ref), state)
    }

    fn exceeds_max_time(&self) -> bool {
        self.iter().flatten().any(Command::exceeds_max_time)
    }

    fn next(&mut self, index: usize, _: &mut State<M>) -> Option<Command<'a, M>> {
        self.get(index)?.ok()
    }
}

/// Checks each command in the modes that those before it leave.
fn admit_all<'c, 'a: 'c, M: Model>(
    commands: impl Iterator<Item = Result<&'c Command<'a, M>, &'c InputError>>,
    state: &State<M>,
) -> Result<(), InputError> {
    let mut trial = *state;
    for command in commands {
        let command = command.map_err(|error| *error)?;
        M::admit(command, &trial)?;
        trial.record(command);
    }
    Ok(())
}
