// Without the proposal, a marker trait holds no item, final or not.
#![feature(marker_trait_attr, final_associated_functions)]

#[marker]
trait Printable {
    final fn kind(&self) {} //~ ERROR E0714
}

fn main() {}
