// Overridable hooks call final methods that do the walking.
//@ check-pass
#![feature(final_associated_functions)]

enum Expr {
    Number(i64),
    Sum(Vec<Expr>),
}

trait Visitor {
    fn visit_number(&mut self, _value: i64) {}

    fn visit_expr(&mut self, expr: &Expr) {
        self.super_expr(expr);
    }

    final fn super_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Number(value) => self.visit_number(*value),
            Expr::Sum(terms) => terms.iter().for_each(|term| self.visit_expr(term)),
        }
    }
}

struct Total(i64);

impl Visitor for Total {
    fn visit_number(&mut self, value: i64) {
        self.0 += value;
    }
}

fn main() {
    let mut total = Total(0);
    total.visit_expr(&Expr::Sum(vec![Expr::Number(1), Expr::Number(2)]));
    println!("{}", total.0);
}
