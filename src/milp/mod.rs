//! The problem as a mixed-integer linear program.
