//! The RAM budgets, checked as the crate compiles for its 32-bit target.

use embedded_vfd::frame::Graphic;
use embedded_vfd::{
    Cu20045scpbT31a, Cu24063Y100, Frame, Gu140x16g7900, Gu144x16dK610a8, LeanFrame, Marquee, Model,
    Ssvd160s321a1, Vfd,
};

const fn driver<M: Model>() -> usize {
    size_of::<Vfd<M, (), ()>>()
}

const fn frames_fit<M: Graphic>() -> bool {
    let buffer = size_of::<M::Dots>();
    size_of::<Frame<M>>() <= 2 * buffer + 32 && size_of::<LeanFrame<M>>() <= buffer + 32
}

const _: () = {
    assert!(driver::<Gu140x16g7900>() <= 48);
    assert!(driver::<Gu144x16dK610a8>() <= 48);
    assert!(driver::<Cu20045scpbT31a>() <= 48);
    assert!(driver::<Cu24063Y100>() <= 48);
    assert!(driver::<Ssvd160s321a1>() <= 48);

    assert!(frames_fit::<Gu140x16g7900>());
    assert!(frames_fit::<Gu144x16dK610a8>());
    assert!(frames_fit::<Ssvd160s321a1>());
    assert!(size_of::<Marquee<Gu140x16g7900>>() <= 2 * 280 + 32);
};
