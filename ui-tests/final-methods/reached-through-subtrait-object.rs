// Unlike an inherent method of `dyn Base`, a final method is there on `dyn Sub` too.
//@ check-pass
#![feature(final_associated_functions)]

trait Named {
    fn name(&self) -> &str;

    final fn shout(&self) -> String {
        self.name().to_uppercase()
    }
}

trait Pet: Named {}

fn call(pet: &dyn Pet) -> String {
    pet.shout()
}

fn main() {}
