// A module's own name is not in scope inside it, and importing it there is not suggested.
mod parser {
    pub fn parse() {
        parser::skip_spaces(); //~ ERROR cannot find module or crate `parser` in this scope [E0433]
    }

    fn skip_spaces() {}
}

fn main() {}
