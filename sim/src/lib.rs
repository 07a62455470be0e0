//! Simulated vacuum fluorescent display modules.
