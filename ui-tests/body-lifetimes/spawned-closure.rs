// A closure outlives a lifetime only if all that it captures does.
fn discard_elsewhere<T: Send>(value: T) {
    std::thread::spawn(move || drop(value));
    //~^ ERROR the parameter type `T` may not live long enough [E0310]
}

fn main() {}
