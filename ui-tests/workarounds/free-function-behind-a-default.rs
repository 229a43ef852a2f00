// A default can forward to a free function, but an impl is still free to replace the default.
//@ check-pass
trait Report {
    fn rows(&self) -> Vec<String>;

    #[inline(always)]
    fn render(&self) -> String {
        render_rows(self)
    }
}

fn render_rows<R: Report + ?Sized>(report: &R) -> String {
    report.rows().join("\n")
}

struct Empty;

impl Report for Empty {
    fn rows(&self) -> Vec<String> {
        Vec::new()
    }

    fn render(&self) -> String {
        "nothing".to_string()
    }
}

fn main() {}
