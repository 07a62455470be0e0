//! Runs an example's firmware on an emulated Pico that is wired to a simulated module.
//!
//! `pico/main.js` emulates the Pico and reports what its pins do. This program plays that into the
//! module as it happens, and answers with the module's BUSY line and replies.

mod case;
mod event;
mod film;
mod pico;
mod wires;

use std::{env, error::Error, fs, path::Path, process::ExitCode, time::Duration};

use case::Case;
use film::Film;
use pico::Pico;
use wires::{BusyWire, SentWhileBusy, Wires};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

const USAGE: &str = "usage: emulator check|cut-busy|record FIRMWARE.elf";
const HOME: &str = env!("CARGO_MANIFEST_DIR");
/// On the emulated clock.
const TIME_LIMIT: Duration = Duration::from_secs(5);

fn main() -> ExitCode {
    match dispatch(&env::args().skip(1).collect::<Vec<_>>()) {
        Ok(summary) => {
            println!("{summary}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn dispatch(arguments: &[String]) -> Outcome<String> {
    let [action, firmware] = arguments else {
        return Err(USAGE.into());
    };
    let firmware = Path::new(firmware);
    let case = Case::of(firmware)?;
    let screens = format!("{HOME}/screens/{}.txt", case.name);
    match action.as_str() {
        "check" => {
            let expected = fs::read_to_string(&screens).map_err(|e| format!("{screens}: {e}"))?;
            let (film, summary) = run(case, firmware, BusyWire::Connected)?;
            film.compare(&expected)?;
            Ok(summary)
        }
        "record" => {
            let (film, summary) = run(case, firmware, BusyWire::Connected)?;
            fs::write(&screens, film.to_string())?;
            Ok(summary)
        }
        "cut-busy" => match run(case, firmware, BusyWire::Cut) {
            Err(error) if error.is::<SentWhileBusy>() => Ok(format!("caught: {error}")),
            Err(error) => Err(error),
            Ok(_) => Err("nothing went wrong without BUSY".into()),
        },
        _ => Err(USAGE.into()),
    }
}

/// Runs the firmware until it has shown all its pictures, or has broken a rule of the module.
fn run(case: &Case, firmware: &Path, busy_wire: BusyWire) -> Outcome<(Film, String)> {
    let module = case.module();
    let mut wires = Wires::new(&module, case.bus, busy_wire);
    let mut film = Film::new(&module);
    let mut keys = case.keys.iter();
    let mut pico = Pico::start(case.name, firmware)?;

    while film.len() < case.pictures && module.now() < TIME_LIMIT {
        let (time, event) = pico.next_event()?;
        pico.answer(wires.play(time, event)?)?;
        if wires.take_lull()
            && film.shoot()
            && let Some(&key) = keys.next()
        {
            module.release_keys();
            module.press_key(key);
        }
    }

    if let Some(violation) = module.violations().into_iter().next() {
        return Err(violation.into());
    }
    if film.len() < case.pictures {
        let (shown, wanted) = (film.len(), case.pictures);
        return Err(format!("{film}{shown} of {wanted} pictures in {TIME_LIMIT:?}").into());
    }
    let (pictures, bytes, held) = (film.len(), module.received().len(), wires.bytes_held());
    if held == 0 && busy_wire == BusyWire::Connected {
        return Err("BUSY never held the firmware up, so the run proves too little".into());
    }
    let summary = format!("{pictures} pictures, {bytes} bytes, {held} of them held up by BUSY");
    Ok((film, summary))
}
