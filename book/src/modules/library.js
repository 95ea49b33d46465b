// `cargo book` replaces this file with the WebAssembly module. Other builds of the book have none.
