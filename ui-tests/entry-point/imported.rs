// It may come from a module, and return a `Result`.
//@ check-pass
mod app {
    pub fn main() -> Result<(), Box<dyn std::error::Error>> {
        let port: u16 = "80".parse()?;
        println!("{port}");
        Ok(())
    }
}

use app::main;
