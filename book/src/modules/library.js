// A build replaces this file with the WebAssembly module, if Rust can make one.
