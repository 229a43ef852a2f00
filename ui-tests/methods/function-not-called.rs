// The method belongs to what the function, the constructor or the future gives.
struct Name(String);

impl Name {
    fn initial(&self) {}
}

fn user() -> Name {
    Name(String::new())
}

async fn fetch() -> Name {
    user()
}

async fn greet() {
    fetch().initial();
    //~^ ERROR no method named `initial` found for opaque type `impl Future<Output = Name>` in the current scope [E0599]
}

fn main() {
    user.initial();
    //~^ ERROR no method named `initial` found for fn item `fn() -> Name {user}` in the current scope [E0599]
    Name.initial();
    //~^ ERROR no method named `initial` found for struct constructor `fn(String) -> Name {Name}` in the current scope [E0599]
    let make = || user();
    make.initial();
    //~^ ERROR no method named `initial` found for closure
}
