// An array may be sliced, a value wrapped in a tuple, and a reference cloned.
use std::io::Read;

trait Arguments {}
impl Arguments for (u8,) {}
impl Arguments for (u8, u8) {}

trait Job {}

fn parse(_input: impl Read) {}
fn call(_arguments: impl Arguments) {}
fn queue(_job: impl Job) {}

fn retry<J: Job>(job: &J) {
    queue(job); //~ ERROR the trait bound `&J: Job` is not satisfied [E0277]
    queue(job.clone()); //~ ERROR the trait bound `&J: Job` is not satisfied [E0277]
}

fn main() {
    parse([0_u8; 4]); //~ ERROR the trait bound `[u8; 4]: std::io::Read` is not satisfied [E0277]
    parse(&[0_u8; 4]); //~ ERROR the trait bound `&[u8; 4]: std::io::Read` is not satisfied [E0277]
    call(1_u8); //~ ERROR the trait bound `u8: Arguments` is not satisfied [E0277]
}
