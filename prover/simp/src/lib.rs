//! The simplifier of zfprove.
