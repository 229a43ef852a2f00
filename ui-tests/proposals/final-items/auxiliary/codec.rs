#![feature(final_associated_items)]

pub trait Codec {
    type Error;
    final type Outcome = Result<Vec<u8>, Self::Error>;
    final const VERSION: u8 = 2;
    fn encode(&self) -> Self::Outcome;
}
