#![feature(marker_trait_defaults)]

#[marker]
pub trait Cheap {
    type Cost = u32;
    fn cost(&self) -> Self::Cost {
        1
    }
}

impl<T: Copy> Cheap for T {}
