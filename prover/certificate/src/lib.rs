//! Turns zfprove's proof terms into packs and stores.
