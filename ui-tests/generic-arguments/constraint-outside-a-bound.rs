// `Name = Type` constrains a bound, and means nothing on a type or in an impl's header.
struct Countdown(u32);
struct Queue<Job>(Vec<Job>);

impl Iterator<Item = u32> for Countdown {
//~^ ERROR associated item constraints are not allowed here [E0229]
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        None
    }
}

fn drain(_jobs: Queue<String, Order = u8>) {}
//~^ ERROR associated item constraints are not allowed here [E0229]

fn main() {}
