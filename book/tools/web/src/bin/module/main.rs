//! The WebAssembly module. JavaScript passes a request through one buffer, and gets the reply there.

#![expect(unsafe_code, reason = "an export needs `no_mangle`")]

use std::cell::RefCell;

#[cfg(target_family = "wasm")]
#[macro_use]
#[allow(unused_macros, reason = "a snippet may use any of them")]
mod macros;

/// The book's snippets, which `cargo book` writes out before the module is built.
#[cfg(target_family = "wasm")]
#[allow(warnings, reason = "the pages have had them")]
mod snippets {
    include!(env!("BOOK_SNIPPETS"));
}

#[cfg(not(target_family = "wasm"))]
mod snippets {
    pub const ALL: &[book_web::snippets::Compiled] = &[];
}

#[cfg(target_family = "wasm")]
use book_web::snippets::given;

thread_local!(static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) });

/// Makes room for a request, and says where to write it.
#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) -> *mut u8 {
    BUFFER.set(vec![0; length]);
    BUFFER.with_borrow_mut(|buffer| buffer.as_mut_ptr())
}

/// Answers the request.
#[unsafe(no_mangle)]
extern "C" fn respond() -> *const u8 {
    std::panic::set_hook(Box::new(book_web::snippets::transcript::note_panic));
    deliver(book_web::respond(&BUFFER.take(), snippets::ALL))
}

/// After a trap in `respond`, tells what is known of it.
#[unsafe(no_mangle)]
extern "C" fn last_words() -> *const u8 {
    deliver(book_web::last_words())
}

/// Says where a reply is. Its length comes first, in four bytes.
fn deliver(reply: String) -> *const u8 {
    BUFFER.set([&(reply.len() as u32).to_le_bytes(), reply.as_bytes()].concat());
    BUFFER.with_borrow(|buffer| buffer.as_ptr())
}

/// JavaScript calls the exports, and never this.
fn main() {}
