// Defining an unstable method of a stable trait needs its gate.
struct Countdown(u8);

impl Iterator for Countdown {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        None
    }

    fn advance_by(&mut self, _steps: usize) -> Result<(), std::num::NonZeroUsize> {
    //~^ ERROR use of unstable library feature `iter_advance_by` [E0658]
        Ok(())
    }
}

fn main() {}
