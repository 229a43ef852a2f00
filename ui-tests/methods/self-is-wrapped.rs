// The method takes `self` in a box, a counted pointer or a pin.
use std::pin::Pin;
use std::rc::Rc;

struct Task;

impl Task {
    fn finish(self: Box<Self>) {}
    fn share(self: Rc<Self>) {}
    fn step(self: Pin<&mut Self>) {}
}

trait Job {
    fn cancel(self: Box<Self>);
}

impl Job for Task {
    fn cancel(self: Box<Self>) {}
}

fn main() {
    Task.finish();
    //~^ ERROR no method named `finish` found for struct `Task` in the current scope [E0599]
    Task.share();
    //~^ ERROR no method named `share` found for struct `Task` in the current scope [E0599]
    Task.step();
    //~^ ERROR no method named `step` found for struct `Task` in the current scope [E0599]
    Task.cancel();
    //~^ ERROR no method named `cancel` found for struct `Task` in the current scope [E0599]
}
