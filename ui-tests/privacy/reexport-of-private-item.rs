// An import cannot be more visible than what it imports.
mod engine {
    pub(crate) fn start() {}
    pub(crate) mod parts {}
}

pub use engine::parts;
//~^ ERROR `parts` is only public within the crate, and cannot be re-exported outside [E0365]
pub use engine::start;
//~^ ERROR `start` is only public within the crate, and cannot be re-exported outside [E0364]

fn main() {}
