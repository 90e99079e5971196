//! The tests of this lesson alone.
