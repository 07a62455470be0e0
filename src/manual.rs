//! Makes the manual's samples doctests.

macro_rules! pages {
    ($($page:ident)*) => {$(
        #[doc = include_str!(concat!("../docs/", stringify!($page), ".md"))]
        mod $page {}
    )*};
}

pages!(architecture assumptions commands senders simulator testing troubleshooting wiring);
