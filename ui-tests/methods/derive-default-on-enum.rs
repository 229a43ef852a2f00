// An unmet `Default` bound of a method suggests the derive on an enum too.
struct Slot<T>(T);

impl<T: Default> Slot<T> {
    fn reset(&self) {}
}

enum Mode { Fast }

fn main() {
    Slot(Mode::Fast).reset();
    //~^ ERROR the method `reset` exists for struct `Slot<Mode>`, but its trait bounds were not satisfied [E0599]
}
