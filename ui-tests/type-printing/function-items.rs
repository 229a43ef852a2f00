// A function item is shown as its signature and its path.
trait Task {}
fn run(_task: impl Task) {}

struct Queue<T>(Vec<T>);

impl<T> Queue<T> {
    fn push_from<U: Into<T>>(&mut self, _item: U) {}
}

extern "C" {
    fn printf(format: *const u8, ...) -> i32;
}

fn main() {
    run(Queue::<u8>);
    //~^ ERROR the trait bound `fn(Vec<u8>) -> Queue<u8> {Queue::<u8>}: Task` is not satisfied [E0277]
    run(Queue::<u16>::push_from::<u8>);
    //~^ ERROR the trait bound `for<'a> fn(&'a mut Queue<u16>, u8) {Queue::<u16>::push_from::<u8>}: Task` is not satisfied [E0277]
    run(str::len);
    //~^ ERROR the trait bound `for<'a> fn(&'a str) -> usize {core::str::<impl str>::len}: Task` is not satisfied [E0277]
    run(u8::clone);
    //~^ ERROR the trait bound `for<'a> fn(&'a u8) -> u8 {<u8 as Clone>::clone}: Task` is not satisfied [E0277]
    run(printf);
    //~^ ERROR the trait bound `unsafe extern "C" fn(*const u8, ...) -> i32 {printf}: Task` is not satisfied [E0277]
}
