// An impl may not ask for a longer lifetime than the trait's signature gives.

trait Sink {
    fn push(&mut self, line: &str);
}

struct Log(Vec<&'static str>);

impl Sink for Log {
    fn push(&mut self, line: &'static str) {
    //~^ ERROR method not compatible with trait
        self.0.push(line);
    }
}

fn main() {}
