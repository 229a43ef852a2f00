#![feature(marker_trait_attr)]

#[marker]
pub trait Flat {}

impl<T: Copy> Flat for T {}
