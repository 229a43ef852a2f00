// A keyword that is used as a name is shown with its `r#`.
mod r#async {
    pub struct r#loop;
    //~^ WARN type `loop` should have an upper camel case name [non_camel_case_types]
}

fn r#match() {}
fn r#match() {} //~ ERROR the name `r#match` is defined multiple times [E0428]

fn main() {
    let _ = r#loop; //~ ERROR cannot find value `r#loop` in this scope [E0425]
}
