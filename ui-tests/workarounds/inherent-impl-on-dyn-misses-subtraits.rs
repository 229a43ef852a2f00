// Nor on a subtrait's `dyn` type, or with an auto trait added, without a cast.
trait Task {}
trait Urgent: Task {}

impl dyn Task + '_ {
    fn cancel(&self) {}
}

fn stop(urgent: &dyn Urgent, shared: &(dyn Task + Send)) {
    urgent.cancel();
    //~^ ERROR no method named `cancel` found for reference `&dyn Urgent` in the current scope [E0599]
    shared.cancel();
    //~^ ERROR no method named `cancel` found for reference `&dyn Task + Send` in the current scope [E0599]
    (urgent as &dyn Task).cancel();
}

fn main() {}
