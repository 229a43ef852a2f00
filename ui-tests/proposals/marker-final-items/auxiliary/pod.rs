#![feature(marker_trait_final_items)]

#[marker]
pub trait Pod {
    final fn byte_len(&self) -> usize {
        std::mem::size_of_val(self)
    }
}

impl<T: Copy> Pod for T {}
