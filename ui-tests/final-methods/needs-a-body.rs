// No impl may supply a final method, so the trait must.
#![feature(final_associated_functions)]

trait Checksum {
    fn bytes(&self) -> &[u8];

    final fn checksum(&self) -> u32;
    //~^ ERROR `final` is only allowed on associated functions if they have a body
}

fn main() {}
