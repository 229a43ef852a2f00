// Once a body has an error, a goal that overflows there is not reported.
struct Nest<T>(T, Option<Box<Nest<Nest<T>>>>);

fn spawn<T: Send>() {}

fn main() {
    spawn::<*const u8>(); //~ ERROR cannot be sent between threads safely
    spawn::<Nest<u8>>();
}
