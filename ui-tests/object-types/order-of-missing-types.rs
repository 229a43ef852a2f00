// Missing types are listed as their names were first met, which for `Err` is before the source is read.
trait Repository {
    type Id;
    type Record;
    type Err;
}

struct Service {
    users: Box<dyn Repository>,
    //~^ ERROR the value of the associated types `Err`, `Id` and `Record` in `Repository` must be specified [E0191]
}

fn main() {}
