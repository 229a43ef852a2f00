// Only the trait's own crate may write one.
impl dyn std::error::Error + '_ {
    fn headline(&self) -> String {
        self.to_string()
    }
}

fn main() {}
