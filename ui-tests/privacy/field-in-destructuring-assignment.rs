// The left side of an assignment may not name a private field either.
mod account {
    #[derive(Default)]
    pub struct Account {
        balance: u64,
    }
}

fn main() {
    let _stolen;
    account::Account { balance: _stolen } = Default::default();
    //~^ ERROR field `balance` of struct `Account` is private [E0451]
}
