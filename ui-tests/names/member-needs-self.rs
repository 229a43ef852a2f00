// Fields and associated items are not in scope by their bare names.
struct Account {
    balance: u64,
}

impl Account {
    const LIMIT: u64 = 500;

    fn fee() -> u64 {
        1
    }

    fn is_over(&self) -> bool {
        balance + fee() > LIMIT
        //~^ ERROR cannot find value `balance` in this scope [E0425]
        //~| ERROR cannot find value `LIMIT` in this scope [E0425]
        //~| ERROR cannot find function `fee` in this scope [E0425]
    }

    fn report() {
        println!("{}", balance); //~ ERROR cannot find value `balance` in this scope [E0425]
    }
}

fn main() {}
