//! The theory language of zfprove: reading, type inference and printing.
