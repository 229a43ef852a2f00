// Its arguments and result are checked as usual.
#![feature(final_associated_functions)]

trait Ledger {
    final fn fee(&self, amount: u64) -> u64 {
        amount / 100
    }
}

fn charge(ledger: &impl Ledger) -> u64 {
    ledger.fee("ten") //~ ERROR mismatched types [E0308]
}

fn main() {}
