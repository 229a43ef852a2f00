// A struct literal with a base has its base labelled, even if each private field is written out.
mod account {
    #[derive(Default)]
    pub struct Account {
        pub owner: String,
        balance: u32,
    }
}

fn main() {
    let _ = account::Account { balance: 5, ..Default::default() };
    //~^ ERROR field `balance` of struct `Account` is private [E0451]
}
