mod private {
    pub trait Sealed {}

    impl Sealed for i64 {}
    impl Sealed for String {}

    pub struct Internal;
}

pub trait Column: private::Sealed {
    fn sql_type() -> &'static str;
}

impl Column for i64 {
    fn sql_type() -> &'static str {
        "BIGINT"
    }
}

impl Column for String {
    fn sql_type() -> &'static str {
        "TEXT"
    }
}

pub struct Permit(());

pub trait Migration {
    fn apply(&self, permit: Permit);

    fn fingerprint(&self, _: private::Internal) -> u64 {
        0
    }
}

pub fn migrate(migration: &dyn Migration) {
    migration.apply(Permit(()));
}

pub trait MigrationExt: Migration {
    fn dry_run(&self) {}
}

impl<M: Migration + ?Sized> MigrationExt for M {}
