// A parameter of the wrong type is mended in the signature, or by a closure around the function.
fn is_blank(line: String) -> bool {
    line.is_empty()
}

fn length(line: &str) -> usize {
    line.len()
}

fn double(n: &u32) -> u32 {
    n * 2
}

fn main() {
    let lines = vec![String::new()];
    let _ = lines.iter().any(is_blank); //~ ERROR type mismatch in function arguments [E0631]
    let _ = lines.iter().find(|line: &String| line.is_empty());
    //~^ ERROR type mismatch in closure arguments [E0631]
    let _ = Some(String::new()).map(length); //~ ERROR type mismatch in function arguments [E0631]
    let _ = Some(1_u32).map(double); //~ ERROR type mismatch in function arguments [E0631]
}
