// Nor on a subtrait's `dyn` type, or with an auto trait added, without a cast.
trait Task {}
trait Urgent: Task {}

impl dyn Task + '_ {
    fn cancel(&self) {}
}

fn stop(urgent: &dyn Urgent, shared: &(dyn Task + Send)) {
    urgent.cancel();
    shared.cancel();
    (urgent as &dyn Task).cancel();
}

fn main() {}
