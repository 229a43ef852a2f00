#![feature(draft_spellings, final_associated_functions)]

pub trait Logger {
    #[no_override]
    fn info(&self) {}
}
