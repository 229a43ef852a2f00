// Only the trait's own crate may write one.
impl dyn std::error::Error + '_ {
//~^ ERROR cannot define inherent `impl` for a type outside of the crate where the type is defined [E0116]
    fn headline(&self) -> String {
        self.to_string()
    }
}

fn main() {}
