// Two where-clauses that both fit leave an unknown argument undecided.

trait Log<Level> {
    fn flush(&self) {}
}

struct Info;
struct Debug;

fn finish<L: Log<Info> + Log<Debug>>(log: L) {
    log.flush();
    //~^ ERROR type annotations needed
}

fn main() {}
