// The type of a foreign static is checked where its block stands, before the items that follow.
struct Register<T: Copy>(T);

extern "C" {
    static STATUS: Register<String>;
    //~^ ERROR the trait bound `String: Copy` is not satisfied [E0277]
}

fn read(_: Register<Vec<u8>>) {} //~ ERROR the trait bound `Vec<u8>: Copy` is not satisfied [E0277]

fn main() {}
