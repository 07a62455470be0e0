//! What differs when the user sits at a terminal.

use std::{
    fs::File,
    io::{Read, Write},
};

use serialport::{SerialPort, TTYPort};

use crate::{pictures::*, run::*};

/// The user's end of a terminal, and the program's.
fn terminal() -> (TTYPort, File) {
    let (user, program) = TTYPort::pair().unwrap();
    let flags = rustix::fs::OFlags::RDWR | rustix::fs::OFlags::NOCTTY;
    let program = rustix::fs::open(program.name().unwrap(), flags, rustix::fs::Mode::empty());
    (user, program.unwrap().into())
}

#[test]
fn store_goes_ahead_only_after_a_yes() {
    for (answer, status) in [("\n", 2), ("no\n", 2), ("Y\n", 0)] {
        let desk = Desk::with("a.png", png(8, 8, pattern));
        let (mut user, program) = terminal();
        user.write_all(answer.as_bytes()).unwrap();
        let mut command = desk.command(&format!("store -m {GU} a.png --out sent"));
        let ran = Ran(command.stdin(program).output().unwrap());
        ran.says(&["bank 0", "[y/N]"]).exits(status);
        assert_eq!(desk.path("sent").exists(), status == 0);
    }
}

#[test]
fn bytes_for_the_module_are_not_written_to_a_terminal() {
    let (mut user, program) = terminal();
    let desk = Desk::new();
    let mut command = desk.command(&format!("text -m {GU} Hi --out -"));
    Ran(command.stdout(program).output().unwrap()).refused(&["terminal"]);
    assert!(user.read(&mut [0]).is_err());
}
