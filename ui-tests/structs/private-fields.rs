// A struct with private fields is built and read through its functions.
mod bank {
    pub struct Vault {
        gold: u32,
    }

    impl Vault {
        pub fn new() -> Self {
            Vault { gold: 0 }
        }

        pub fn gold(&self) -> u32 {
            self.gold
        }
    }
}

fn main() {
    let vault = bank::Vault {};
    //~^ ERROR cannot construct `Vault` with struct literal syntax due to private fields
    let gold = bank::Vault::new().gold; //~ ERROR field `gold` of struct `Vault` is private [E0616]
}
