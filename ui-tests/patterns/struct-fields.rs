// A struct pattern names each field once, and only those that exist.
struct Account {
    owner: String,
    balance: i64,
}

fn audit(account: &Account) {
    let Account { owner } = account; //~ ERROR pattern does not mention field `balance` [E0027]
    let Account { owner, balanse } = account;
    //~^ ERROR struct `Account` does not have a field named `balanse` [E0026]
    let Account { owner, funds } = account;
    //~^ ERROR struct `Account` does not have a field named `funds` [E0026]
    //~| ERROR pattern does not mention field `balance` [E0027]
    let Account { balance, balance: again, .. } = account;
    //~^ ERROR field `balance` bound multiple times in the pattern [E0025]
}

fn main() {}
