//! Random drawing and random failures, for every frame, model and sender.

use embedded_vfd::frame::{Graphic, Picture, Tracker};
use embedded_vfd::{Error, Frame, LeanFrame, Marquee, Vfd};
use embedded_vfd_sim::{Fault, Module};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::glass::{assert_shows, awaited, each_graphic, each_gu7000, noise};
use crate::seeded::for_all;
use crate::support::{Sender, polled, twin, uart};

#[derive(Clone, Copy, Debug)]
enum Step {
    Rectangle {
        x: u16,
        y: u16,
        width: u16,
        height: u16,
        lit: bool,
    },
    Fill(bool),
    Noise(u32),
    Scroll(i16),
    Print,
    Flush,
    FaultyFlush(Fault),
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let size = || prop_oneof![1..4_u16, 1..40_u16, 1..300_u16];
    let rectangle = (0..170_u16, 0..20_u16, size(), size(), any::<bool>()).prop_map(
        |(x, y, width, height, lit)| Step::Rectangle {
            x,
            y,
            width,
            height,
            lit,
        },
    );
    let after = || prop_oneof![3 => 0..40_usize, 1 => 0..400_usize];
    let fault = prop_oneof![
        3 => (after(), any::<bool>()).prop_map(|(after, delivered)| Fault::BusError { after, delivered }),
        1 => after().prop_map(|after| Fault::StuckBusy { after }),
    ];
    let step = prop_oneof![
        10 => rectangle,
        1 => any::<bool>().prop_map(Step::Fill),
        1 => any::<u32>().prop_map(Step::Noise),
        3 => (-80..80_i16).prop_map(Step::Scroll),
        1 => Just(Step::Print),
        3 => Just(Step::Flush),
        4 => fault.prop_map(Step::FaultyFlush),
    ];
    vec(step, 1..30)
}

fn play<M: Graphic, T: Tracker<M>>(
    mut vfd: impl Sender<M>,
    module: &Module,
    mut frame: Picture<M, T>,
    scroll: fn(&mut Picture<M, T>, i16),
    steps: &[Step],
) {
    vfd.init().unwrap();
    for step in steps.iter().chain([&Step::Flush]) {
        match *step {
            Step::Rectangle {
                x,
                y,
                width,
                height,
                lit,
            } => frame.fill_rectangle(x, y, width, height, lit),
            Step::Fill(lit) => frame.fill(lit),
            Step::Noise(seed) => noise(&mut frame, seed),
            Step::Scroll(dots) => scroll(&mut frame, dots),
            Step::Print => vfd.print("Text").unwrap(),
            Step::Flush => {
                vfd.flush(&mut frame).unwrap();
                assert_shows(module, &frame);
            }
            Step::FaultyFlush(fault) => {
                module.inject(fault);
                let outcome = vfd.flush(&mut frame);
                module.clear_faults();
                match outcome {
                    Ok(()) => assert_shows(module, &frame),
                    Err(error) => assert!(matches!(error, Error::Link(_)), "{error:?}"),
                }
                // A cut in a command that sets a mode or scrolls asks for this.
                if matches!(vfd.send(&[][..]), Err(Error::Interrupted)) {
                    vfd.recover().unwrap();
                }
            }
        }
    }
}

/// A test that plays random steps through the sender `$vfd`.
macro_rules! through {
    ($name:ident, |$model:ident, $module:ident| $vfd:expr) => {
        #[test]
        fn $name() {
            for_all(6, steps(), |steps| {
                each_graphic!(|$model| {
                    let $module = &Module::new(twin($model));
                    play($vfd, $module, Frame::new($model), |_, _| {}, &steps);
                    let $module = &Module::new(twin($model));
                    play($vfd, $module, LeanFrame::new($model), |_, _| {}, &steps);
                });
                each_gu7000!(|$model| {
                    let $module = &Module::new(twin($model));
                    play($vfd, $module, Marquee::new($model), Marquee::scroll, &steps);
                });
            });
        }
    };
}

through!(
    the_blocking_sender_always_ends_with_the_frame_on_the_glass,
    |model, module| Vfd::new(model, uart(model, module), module.delay())
);
through!(
    the_async_sender_always_ends_with_the_frame_on_the_glass,
    |model, module| awaited(model, module)
);
through!(
    the_queued_sender_always_ends_with_the_frame_on_the_glass,
    |model, module| polled(model, uart(model, module), module)
);
