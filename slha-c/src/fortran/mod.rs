//! What the Fortran module needs beyond the header. Programs link these functions, so they never change.
//!
//! A Fortran compiler copies and forgets variables where no library can see it, so a variable cannot own
//! anything of ours. It holds a `record` instead, in memory that the compiler manages: the text that was
//! read, and the edits since. From that the document can be built again at any time, and each thread keeps
//! those that it used last in a `cache`. A *version* numbers each state of a document, and joins the two.
//!
//! So a copy is as good as its original, nothing needs freeing, and threads share nothing.
//!
//! | File | Job |
//! |---|---|
//! | `variable` | The steps of a read and of an edit |
//! | `record` | The bytes in a variable, and which of them it may change |
//! | `cache` | The built documents |
//! | `calls` | Setting an array of members, and messages |
//! | `released` | For programs whose module held a ticket |

mod cache;
mod calls;
mod record;
mod released;
mod variable;
