//! The classical reasoner of zfprove.
