// A where-clause without bounds asks that its type be well-formed, even under `for<..>`.
struct Cell<T: Copy>(T);

fn inspect()
where
    for<'a> Cell<&'a mut u8>:,
    for<'a> (&'a u8, Cell<String>):,
    //~^ ERROR the trait bound `String: Copy` is not satisfied [E0277]
{
}

fn main() {}
