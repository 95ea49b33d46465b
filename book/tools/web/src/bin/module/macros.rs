//! Within the snippets, these take the place of the standard macros. They write to the transcript,
//! and an assertion that is false lets the program go on.

macro_rules! print {
    ($($text:tt)*) => { book_web::snippets::transcript::print(format_args!($($text)*)) };
}

macro_rules! println {
    () => { print!("\n") };
    ($($text:tt)*) => { book_web::snippets::transcript::print_line(format_args!($($text)*)) };
}

macro_rules! assert {
    ($holds:expr $(, $($message:tt)*)?) => {
        book_web::snippets::transcript::assertion(line!(), $holds)
    };
}

macro_rules! assert_eq {
    ($left:expr, $right:expr $(, $($message:tt)*)?) => {
        match (&$left, &$right) {
            // The reader sees a value that is written out, and needs only the other.
            (left, right)
                if const {
                    matches!(stringify!($right).as_bytes(), [b'"' | b'[' | b'(' | b'0'..=b'9', ..])
                } =>
            {
                book_web::snippets::transcript::now(line!(), *left == *right, &left)
            }
            (left, right) => {
                book_web::snippets::transcript::sides(line!(), *left == *right, &left, &right)
            }
        }
    };
}

macro_rules! assert_ne {
    ($left:expr, $right:expr $(, $($message:tt)*)?) => {
        match (&$left, &$right) {
            (left, right) => book_web::snippets::transcript::now(line!(), *left != *right, &left),
        }
    };
}
